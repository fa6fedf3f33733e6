package gaudin.io.levels;

import gaudin.io.TextFiles;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Setup;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads levels as people have them. docs/files.md gives the rules; a doubtful file is refused. */
public final class LevelFiles {
  /** Leaves room for exponents and further columns. */
  private static final int MOST_NUMBERS = 100_000;

  private LevelFiles() {}

  public static LevelList read(Path file, Family family) {
    return read(file, family, null);
  }

  /** Takes the name of a column or its number from 1, or null to let the rules choose. */
  public static LevelList read(Path file, Family family, @Nullable String column) {
    LevelTable table = open(file);
    return naming(
        file,
        () -> column == null ? table.levels(family) : table.levels(table.find(column), family));
  }

  public static LevelTable open(Path file) {
    byte[] bytes = TextFiles.bytes(file);
    if (NumpyArrays.holds(bytes)) {
      return naming(file, () -> NumpyArrays.table(bytes));
    }
    String text = TextFiles.decode(file, bytes);
    return naming(file, () -> table(text));
  }

  /** Reads pasted or typed text. */
  public static LevelList parse(String text, Family family) {
    return table(text).levels(family);
  }

  /** Returns a model with the levels of a text field: a preset, or a list in any form. */
  public static Setup typed(Setup setup, String text) {
    if (Setup.isSpec(text) && !text.strip().contains(", ")) {
      return setup.withLevels(text);
    }
    LevelList read = parse(text, setup.family());
    return setup.withLevels(Setup.list(read.levels()), read.spins());
  }

  public static LevelTable table(String text) {
    if (text.length() > TextFiles.MAX_BYTES) {
      throw new InvalidInputException("The text is longer than the limit of 1 MiB.");
    }
    return LevelJson.holds(text) ? LevelJson.table(text) : LevelText.table(text);
  }

  static void requireFew(long numbers) {
    if (numbers > MOST_NUMBERS) {
      throw new InvalidInputException("There are far more numbers than the limit of 10000 levels.");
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
