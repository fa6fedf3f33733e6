package gaudin.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins words into a line that a shell hands back unchanged. */
public enum Shell {
  /** bash, zsh and their like. */
  POSIX {
    @Override
    String quoted(String word) {
      // zsh turns a leading = into the path of a program.
      if (word.matches("(?!=)[\\w.,:=+/-]+")) {
        return word;
      }
      if (!UNSEEN.matcher(word).find()) {
        return "'" + word.replace("'", "'\\''") + "'";
      }
      // An interactive bash would look ! up in its history.
      return "$'"
          + Pattern.compile("['\\\\!]|" + UNSEEN)
              .matcher(word)
              .replaceAll(
                  match ->
                      Matcher.quoteReplacement(
                          HexFormat.of()
                              .withPrefix("\\x")
                              .formatHex(match.group().getBytes(UTF_8))))
          + "'";
    }
  },

  /**
   * The command prompt and PowerShell at once. They share no way to quote $, % or a quote,
   * PowerShell drops quotes on the way to a batch file, and Java's launcher loses what the code
   * page lacks. So such characters never reach the shell: they are written as escapes that {@link
   * #received} undoes.
   */
  WINDOWS {
    @Override
    String quoted(String word) {
      // PowerShell splits a word such as -a.b, and takes 1,2 for an array.
      return word.matches("--?[a-z][a-z0-9-]*|\\w[\\w.:+/-]*") ? word : '"' + word + '"';
    }

    @Override
    String line(List<String> words) {
      List<String> written = new ArrayList<>(words.stream().map(Shell::escaped).toList());
      if (!written.equals(words)) {
        written.add(1, ESCAPED);
      }
      return super.line(written);
    }
  };

  /** As the first argument, this says that the others hold escapes. */
  private static final String ESCAPED = "--escaped";

  /** All but what both shells of Windows leave alone. The empty word would be dropped. */
  private static final Pattern ACTIVE = Pattern.compile("[^\\w .,:;=+/()'-]|^\\z");

  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u\\{(\\p{XDigit}{0,6})})?");

  /** What a terminal would act on, and what would reorder the line before the user's eyes. */
  private static final Pattern UNSEEN =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

  abstract String quoted(String word);

  static Shell here() {
    return System.getProperty("os.name", "").startsWith("Windows") ? WINDOWS : POSIX;
  }

  /** Takes the name of the program, and then its arguments. */
  String line(List<String> words) {
    return words.stream().map(this::quoted).collect(Collectors.joining(" "));
  }

  /** Returns the arguments that a command line stands for. */
  public static String[] received(String[] arguments) {
    return arguments.length > 0 && arguments[0].equals(ESCAPED)
        ? Arrays.stream(arguments).skip(1).map(Shell::unescaped).toArray(String[]::new)
        : arguments;
  }

  private static String escaped(String word) {
    return ACTIVE
        .matcher(word)
        .replaceAll(
            match ->
                "\\\\u{"
                    + (word.isEmpty() ? "" : Integer.toHexString(match.group().codePointAt(0)))
                    + "}");
  }

  private static String unescaped(String word) {
    return ESCAPE
        .matcher(word)
        .replaceAll(match -> Matcher.quoteReplacement(character(match.group(1))));
  }

  private static String character(@Nullable String hex) {
    if (hex == null || HexFormat.fromHexDigits(hex) > Character.MAX_CODE_POINT) {
      throw new InvalidInputException(
          "After --escaped, a backslash starts the code of a character, as in \\u{24} for $. Write"
              + " / in paths.");
    }
    return hex.isEmpty() ? "" : Character.toString(HexFormat.fromHexDigits(hex));
  }
}
