package gaudin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

  @Test
  void windowsKeepsOperatorsInsideQuotesAndVariablesEscaped() {
    assertThat(
            Shell.WINDOWS.line(
                List.of(
                    "picket:8", "1,2", "a & b", "say \"x\" & y", "%PATH%", "C:\\dir\\", "a\nb")))
        .isEqualTo(
            "picket:8 \"1,2\" \"a & b\" \"say \"\"x\"\" & y\" \"\"^%\"PATH\"^%\"\" \"C:\\dir\\\\\""
                + " \"a b\"");
  }
}
