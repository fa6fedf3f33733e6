@echo off
rem Builds Gaudin Explorer if it has not been built, and runs it. After an update, run: mvn package
rem GAUDIN_OPTS holds extra options for Java, such as -Xmx8g.
setlocal
set "JAR=%~dp0target\gaudin.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo gaudin: Java is missing. Install a JDK, version 17 or later. 1>&2
  exit /b 1
)
if not exist "%JAR%" (
  echo gaudin: building, which takes about a minute the first time... 1>&2
  call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip package 1>&2
  if errorlevel 1 (
    echo gaudin: the build failed. It needs Maven on the PATH. 1>&2
    exit /b 1
  )
)
rem JavaFX 21 draws shapes with sun.misc.Unsafe, which newer JDKs warn about.
set "QUIET=--sun-misc-unsafe-memory-access=allow"
"%JAVA%" %QUIET% -version >nul 2>&1
if errorlevel 1 set "QUIET="
"%JAVA%" %QUIET% %GAUDIN_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%
