package gaudin.io.levels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gaudin.io.TextFiles;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Setup;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads levels as people have them: rightly, or not at all. */
public final class LevelFiles {
  private static final int MOST_CELLS = 300_000;
  private static final Pattern BLOCK_COMMENT = Pattern.compile("(?s)\\(\\*(?!\\)).*?(\\*\\)|$)");

  private LevelFiles() {}

  public static LevelTable open(Path file) {
    byte[] bytes = TextFiles.bytes(file);
    if (new String(bytes, ISO_8859_1).startsWith("\u0093NUMPY")) {
      return naming(file, () -> NumpyArrays.table(bytes));
    }
    String text = TextFiles.decode(file, bytes);
    return naming(file, () -> table(text));
  }

  /** Returns a model with the levels of a text field: a preset, or a list in any form. */
  public static Setup typed(Setup setup, String text) {
    if (Setup.isSpec(text) && !text.strip().contains(", ")) {
      return setup.withLevels(text);
    }
    LevelTable table = table(text);
    LevelList read = table.levels(table.choose(null), null, setup.family());
    return setup.withLevels(Setup.list(read.levels()), read.spins());
  }

  /** Reads pasted or typed text. */
  public static LevelTable table(String text) {
    if (text.length() > TextFiles.MAX_BYTES) {
      throw new InvalidInputException("The text is longer than the limit of 1 MiB.");
    }
    // Compatibility forms make wide digits plain, but would turn 2² into 22 and 1 234 into two.
    String plain = text.replaceAll("\\p{No}", "?").replaceAll("\\R", "\n");
    plain = plain.replaceAll("(?<=\\d)[\\u00a0\\u2009\\u202f](?=\\d{3}(?!\\d))", "'");
    plain = Normalizer.normalize(plain, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "");
    requireFew(Pattern.compile("[,;|\\t\\n\\[{(]|\\S ").matcher(plain).results().count());
    requireFew(10 * plain.lines().count());
    Matcher blocks = BLOCK_COMMENT.matcher(plain);
    plain = blocks.replaceAll(m -> m.group(1).isEmpty() ? "$0" : m.group().replaceAll(".+", ""));
    String code = plain.replaceAll(DelimitedText.COMMENT + ".*", "");
    if (code.matches(JsonLists.OBJECT)) {
      return JsonLists.table(code);
    }
    LevelTable list = BracketList.table(plain);
    return list != null ? list : DelimitedText.table(plain);
  }

  static void requireFew(long cells) {
    if (cells > MOST_CELLS) {
      throw new InvalidInputException("There is far more here than the limit of 10000 levels.");
    }
  }

  /** Puts the name of the file before a refusal. */
  public static <T> T naming(Path file, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file.getFileName() + ": " + e.getMessage());
    }
  }
}
