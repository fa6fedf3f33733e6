package gaudin.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Joins words into a line that a shell hands back unchanged. */
enum Shell {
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

  /** The command prompt of Windows, and behind it the C runtime's reading of a command line. */
  WINDOWS {
    @Override
    String quoted(String word) {
      if (word.matches("[\\w.:+/-]+")) {
        return word;
      }
      // A doubled quote keeps cmd inside quotes, where & | < > are plain. % is not, so it steps
      // outside to be escaped. Backslashes are special only before a quote.
      return '"'
          + UNSEEN
              .matcher(word)
              .replaceAll(" ")
              .replaceAll("(\\\\+)(?=[\"%]|$)", "$1$1")
              .replace("\"", "\"\"")
              .replace("%", "\"^%\"")
          + '"';
    }
  };

  /** What a terminal would act on, and what would reorder the line before the user's eyes. */
  private static final Pattern UNSEEN =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

  abstract String quoted(String word);

  static Shell here() {
    return System.getProperty("os.name", "").startsWith("Windows") ? WINDOWS : POSIX;
  }

  String line(List<String> words) {
    return words.stream().map(this::quoted).collect(Collectors.joining(" "));
  }
}
