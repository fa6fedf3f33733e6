package gaudin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
  private static final List<String> WORDS =
      List.of(
          "=ls",
          "a=b",
          "~",
          "",
          "it's $HOME `x` !1 \\",
          "a & b; c | d",
          "Lücke γ",
          "*",
          "$(echo run) @(1) “a” %PATH% \"b\" \\u{24} 𝓛",
          "-a.b",
          "--",
          "--%",
          "002",
          "1e3",
          "1,2",
          "\033[2Jred\n!!\r'\\7",
          "\u009b1m\u202Eabc");

  @ParameterizedTest
  @ValueSource(strings = {"bash", "zsh"})
  void aShellHandsEveryWordBack(String shell) throws Exception {
    assumeTrue(Files.exists(Path.of("/bin", shell)));
    String line = Shell.POSIX.line(WORDS);
    assertThat(line).doesNotContainPattern("[\\p{Cc}\\p{Cf}]");
    Process process = new ProcessBuilder(shell).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(("printf '%s\\0' " + line).getBytes(StandardCharsets.UTF_8));
    }
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualTo(String.join("\0", WORDS) + "\0");
  }

  /**
   * PowerShell parses alike on every system. packaging/windows/test.sh tries the command prompt.
   */
  @Test
  void powerShellHandsEveryWordBack() throws Exception {
    // .ci/run sets the property, so that a missing PowerShell is a failure there.
    assumeTrue(
        Boolean.getBoolean("requirePowerShell")
            || Pattern.compile(":")
                .splitAsStream(System.getenv("PATH"))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "pwsh"))));
    String line = Shell.WINDOWS.line(Stream.concat(Stream.of("NAME"), WORDS.stream()).toList());
    ProcessBuilder shell =
        new ProcessBuilder(
            "pwsh",
            "-NoProfile",
            "-Command",
            line.replaceFirst("NAME", "/usr/bin/printf '%s\\\\n'"));
    shell.environment().put("POWERSHELL_TELEMETRY_OPTOUT", "1");
    shell.environment().put("POWERSHELL_UPDATECHECK", "Off");
    Process process = shell.redirectErrorStream(true).start();
    String[] arguments = process.inputReader(StandardCharsets.UTF_8).lines().toArray(String[]::new);
    assertThat(Shell.received(arguments)).containsExactlyElementsOf(WORDS);
  }

  @Test
  void noCharacterThatWindowsActsOnReachesItsShells() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 500; i++) {
      String word =
          random
              .ints(i % 9, 0, i % 2 == 0 ? 128 : 0x2100)
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      String line = Shell.WINDOWS.line(List.of("gaudin", word));
      String[] arguments =
          Pattern.compile("\"([^\"]*)\"|([^ ]+)")
              .matcher(line)
              .results()
              .skip(1)
              .map(match -> match.group(1) != null ? match.group(1) : match.group(2))
              .toArray(String[]::new);
      assertThat(String.join("", arguments)).doesNotContainPattern("[^ -~]|[\"$`%!^&|<>*?@]");
      assertThat(Shell.received(arguments)).as(line).containsExactly(word);
    }
  }

  @Test
  void aPlainCommandForWindowsHasNoEscapes() {
    assertThat(Shell.WINDOWS.line(List.of("gaudin", "picket:8", "-g", "-0.5", "1,2", "a (b)")))
        .isEqualTo("gaudin picket:8 -g \"-0.5\" \"1,2\" \"a (b)\"");
    assertThat(Shell.WINDOWS.line(List.of("gaudin", "--title", "$(x)")))
        .isEqualTo("gaudin --escaped --title \"\\u{24}(x)\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C:\\users", "\\u{110000}", "\\u{24"})
  void aBrokenEscapeIsRefused(String word) {
    assertThat(Shell.received(new String[] {word})).containsExactly(word);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shell.received(new String[] {"--escaped", word}))
        .withMessageContaining("backslash");
  }
}
