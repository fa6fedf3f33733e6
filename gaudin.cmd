@echo off
rem Builds Gaudin Explorer when its sources have changed, and runs it.
rem GAUDIN_OPTS holds extra options for Java, such as -Xmx8g.
setlocal
set "ROOT=%~dp0"
set "JAR=%ROOT%target\gaudin.jar"
set "BUILT=%ROOT%target\built-from"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo gaudin: Java is missing. Install a JDK, version 17 or later. 1>&2
  exit /b 1
)
call :is_built
if errorlevel 1 call :build
if errorlevel 1 exit /b 1
rem JavaFX 21 draws shapes with sun.misc.Unsafe, which newer JDKs warn about.
set "QUIET=--sun-misc-unsafe-memory-access=allow"
"%JAVA%" %QUIET% -version >nul 2>&1
if errorlevel 1 set "QUIET="
set "TUNING=usual"
if "%~1"=="spectrum" set "TUNING=spectrum"
if "%~1"=="prove" set "TUNING=spectrum"
"%JAVA%" %QUIET% "@%ROOT%packaging\jvm\%TUNING%.options" %GAUDIN_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%

rem A batch file cannot compare times, but xcopy lists the files that are newer than a copy or not in it.
rem So the sources of the last build are kept, and compared both ways.
:is_built
if not exist "%JAR%" exit /b 1
if not exist "%BUILT%\pom.xml" exit /b 1
call :differs "%ROOT%pom.xml" "%BUILT%"
if errorlevel 1 exit /b 1
call :differs "%ROOT%src\main" "%BUILT%\main" /S
if errorlevel 1 exit /b 1
call :differs "%BUILT%\main" "%ROOT%src\main" /S
exit /b %errorlevel%

rem Only a line that names a file has a backslash.
:differs
for /f "tokens=2 delims=\" %%f in ('xcopy %1 %2 %3 /D /L /I /Y') do exit /b 1
exit /b 0

:build
echo gaudin: building, which takes about a minute the first time... 1>&2
if exist "%BUILT%" rmdir /S /Q "%BUILT%"
xcopy "%ROOT%src\main" "%BUILT%\main" /S /I /Q /Y >nul
call mvn -B -q -f "%ROOT%pom.xml" -Dmaven.test.skip package 1>&2
if errorlevel 1 (
  echo gaudin: the build failed. It needs a JDK, version 17 or later, and Maven on the PATH. 1>&2
  exit /b 1
)
xcopy "%ROOT%pom.xml" "%BUILT%" /Q /Y >nul
exit /b 0
