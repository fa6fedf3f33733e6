package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a copy of the launcher, beside a jar that looks built, with stand-ins for Java. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  private static final String CHECKOUT =
      "mkdir -p app/src/main app/target other/app; cp \"$ROOT/gaudin\" app; touch app/pom.xml"
          + " app/target/gaudin.jar; ";

  private static final String DOWNLOAD =
      "mkdir -p app/lib app/runtime/bin; cp \"$ROOT/gaudin\" app; touch app/lib/gaudin.jar; ";

  @TempDir Path folder;

  @BeforeEach
  void mockJava() throws IOException {
    Script.install(folder, "java", "echo 'openjdk version \"17.0.1\"' \"LC_ALL=$LC_ALL $*\"");
  }

  @Test
  void cdpathDoesNotMoveTheJar() throws Exception {
    assertThat(Script.run(folder, CHECKOUT + "CDPATH=other:. app/gaudin gap").output())
        .endsWith("-jar " + folder.toRealPath() + "/app/target/gaudin.jar gap\n");
  }

  /** A method that waits for the JIT as the archive is written would stay interpreted for good. */
  @ParameterizedTest
  @ValueSource(strings = {CHECKOUT, DOWNLOAD + "mv bin/java app/runtime/bin; "})
  void theClassArchiveIsWrittenOnceAndWithoutTheJit(String layout) throws Exception {
    Script.install(
        folder,
        "java",
        """
        echo "$*" >>calls
        for option; do
          [[ $option != -XX:ArchiveClassesAtExit=* ]] || touch -d tomorrow "${option#*=}"
        done
        echo 'openjdk version "17.0.1"'
        """);
    Script.run(folder, layout + "app/gaudin gap; app/gaudin gap");
    List<String> calls = Files.readAllLines(folder.resolve("calls"));
    assertThat(calls)
        .filteredOn(call -> call.contains("ArchiveClassesAtExit"))
        .singleElement(STRING)
        .startsWith("-Xint ");
    assertThat(calls)
        .filteredOn(call -> call.endsWith(" gap"))
        .hasSize(2)
        .allMatch(call -> call.contains("-XX:SharedArchiveFile=") && !call.contains("-Xint"));
  }

  @ParameterizedTest
  @CsvSource({"spectrum,spectrum", "prove,spectrum", "gap,usual", "'',usual"})
  void aDownloadRunsItsOwnJavaWithTheOptionsOfTheCommand(String command, String options)
      throws Exception {
    String lib = folder.toRealPath() + "/app/lib/";
    assertThat(
            Script.run(
                    folder,
                    DOWNLOAD
                        + "mv bin/java app/runtime/bin; ln -s app/gaudin link;"
                        + " DISPLAY= JAVA_HOME=/none ./link "
                        + command)
                .output())
        .contains("@" + lib + options + ".options -jar " + lib + "gaudin.jar");
    assertThat(Path.of("packaging/jvm", options + ".options")).exists();
  }

  @Test
  void aJavaThatFailsIsNamed() throws Exception {
    Script.install(folder, "java", "echo 'Unable to locate a runtime' >&2; exit 1");
    Script script = Script.run(folder, CHECKOUT + "app/gaudin gap");
    assertThat(script.status()).isOne();
    assertThat(script.output()).contains("Install a JDK", "Unable to locate a runtime");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=C", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"})
  void aLocaleWithoutUnicodeIsReplaced(String locale) throws Exception {
    assertThat(
            Script.run(folder, CHECKOUT + "unset LC_ALL LC_CTYPE; " + locale + " app/gaudin gap")
                .output())
        .contains("LC_ALL=C.UTF-8 ");
  }

  @Test
  void harfBuzzIsAskedForOnlyIfTheJdkLinksToIt() throws Exception {
    Script.install(folder, "ldconfig", "echo libfontconfig.so.1");
    Script.install(folder, "id", "echo 1000");
    Script.install(folder, "apt-get", "exit 1");
    assertThat(Script.run(folder, CHECKOUT + "app/gaudin figure").status()).isZero();
    assertThat(
            Script.run(
                    folder,
                    "mkdir lib; echo libharfbuzz.so.0 >lib/libfontmanager.so; app/gaudin figure")
                .output())
        .contains("apt-get install libharfbuzz0b");
  }
}
