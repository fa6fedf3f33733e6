package gaudin.io.columns;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gaudin.io.TextFiles;
import gaudin.model.InvalidInputException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file or a pasted text that holds a table. It tells the format, and has it split into columns.
 */
public final class TableFile {
  /** So many lines settle the layout of a long table, and so many are split at a time. */
  private static final int PART_LINES = 2000;

  private static final byte[] NUMPY = "\u0093NUMPY".getBytes(ISO_8859_1);
  private static final Pattern OTHER_BREAKS = Pattern.compile("[\\v&&[^\\r\\n]]");
  private static final Pattern BLOCK_COMMENT = Pattern.compile("(?s)\\(\\*(?!\\)).*?(\\*\\)|$)");

  private final TableKind kind;
  private final List<String> lines;
  private final byte @Nullable [] array;

  private TableFile(TableKind kind, String text, byte @Nullable [] array) {
    this.kind = kind;
    this.array = array;
    // A form feed or one of Unicode's separators ends a line too.
    lines = OTHER_BREAKS.matcher(text).replaceAll("\n").lines().toList();
  }

  public static TableFile open(Path file, TableKind kind) {
    byte[] bytes = TextFiles.bytes(file, kind.mostBytes());
    return Arrays.equals(Arrays.copyOf(bytes, NUMPY.length), NUMPY)
        ? new TableFile(kind, "", bytes)
        : new TableFile(kind, TextFiles.decode(file, bytes), null);
  }

  public static TableFile of(String text, TableKind kind) {
    if (text.length() > kind.mostBytes()) {
      throw new InvalidInputException(
          "The text is longer than the limit of " + (kind.mostBytes() >> 20) + " MiB.");
    }
    return new TableFile(kind, text, null);
  }

  /** Puts the name of the file before a refusal. */
  public static <T> T naming(Path file, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file.getFileName() + ": " + e.getMessage());
    }
  }

  /** Returns the lines as an editor counts them. A binary file has none. */
  public List<String> lines() {
    return lines;
  }

  public Table read(Layout layout) {
    LineRange range = range(layout);
    if (array != null) {
      return Table.of(
          Grid.of(NumpyArrays.rows(array, kind), ' ', kind).read(layout.oneList()).columns());
    }
    kind.requireFew(10L * (range.last() - range.first()));
    String text = plain(range.first(), range.last());
    kind.requireFew(Pattern.compile("[,;|\\t\\n\\[{(]|\\S ").matcher(text).results().count());
    String code = text.replaceAll(DelimitedText.COMMENT + ".*", "");
    if (code.matches(JsonLists.OBJECT)) {
      return JsonLists.table(code, range.first(), kind);
    }
    return Assignment.find(text, range.first())
        .map(found -> found.naming(grid(found.values(), found.line()).read(layout.oneList())))
        .orElseGet(() -> grid(text, range.first()).read(layout.oneList()));
  }

  /** Hands over a long table in parts with the same columns, so that its cells are not all kept. */
  public void readInParts(Layout layout, Consumer<Table> parts) {
    LineRange range = range(layout);
    int first = range.first(), last = range.last();
    if (last - first < PART_LINES
        || layout.oneList()
        || BracketList.closes(plain(last - PART_LINES, last))) {
      parts.accept(read(layout));
      return;
    }
    Grid grid = DelimitedText.grid(plain(first, first + PART_LINES - 1), first, kind);
    parts.accept(grid.read(false));
    for (int from = first + PART_LINES; from <= last; from += PART_LINES) {
      String text = plain(from, Math.min(last, from + PART_LINES - 1));
      parts.accept(grid.readOn(DelimitedText.rows(text, from, grid.separator())));
    }
  }

  private Grid grid(String text, int firstLine) {
    List<Row> list = BracketList.rows(text, firstLine);
    return list != null ? Grid.of(list, ' ', kind) : DelimitedText.grid(text, firstLine, kind);
  }

  private LineRange range(Layout layout) {
    LineRange asked = layout.lines();
    if (asked == null) {
      return new LineRange(1, Math.max(1, lines.size()));
    }
    int last = asked.last() == LineRange.END ? Math.max(asked.first(), lines.size()) : asked.last();
    if (last > lines.size()) {
      throw new InvalidInputException(
          array != null
              ? "A NumPy array has no lines to choose from."
              : "There is no line " + last + ", since the last one is line " + lines.size() + ".");
    }
    for (int line = asked.first() - 1;
        line > 0 && lines.get(line - 1).matches("[^\\p{L}]*|.*\\*\\s*");
        line--) {
      Cell above = Cell.of("Line " + line, lines.get(line - 1));
      above.require(!above.matches(Grid.SCALE), "is a factor for the lines below it. Include it.");
    }
    return new LineRange(asked.first(), last);
  }

  /** Returns some lines without block comments, and with one spelling for each character. */
  private String plain(int first, int last) {
    String text = String.join("\n", lines.subList(first - 1, Math.min(last, lines.size())));
    if (text.chars().anyMatch(c -> c > '~')) {
      // Compatibility forms make wide digits plain, but would turn 2² into 22 and 1 234 into two.
      text = text.replaceAll("\\p{No}", "?");
      text = text.replaceAll("(?<=\\d)[\\u00a0\\u2009\\u202f](?=\\d{3}(?!\\d))", "'");
      text = Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "");
    }
    Matcher blocks = BLOCK_COMMENT.matcher(text);
    String bare =
        blocks.replaceAll(m -> m.group(1).isEmpty() ? "$0" : m.group().replaceAll(".+", ""));
    // JSON has no complex numbers, and a search for them would take most of its time.
    return bare.matches(JsonLists.OBJECT) ? bare : ComplexText.joined(bare);
  }
}
