package gaudin.io;

import gaudin.io.LevelTable.Line;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits lines of text into fields, and tells the data from the title and header above it. */
final class LevelGrid {
  private static final Pattern ONLY_NUMBERS = Pattern.compile("[-+.,;|\"'\\d\\seEdD*^`/]*");
  private static final Pattern ONE_COMMA = Pattern.compile("\\d+(,\\d+([eEdD][-+]?\\d+)?)?");
  private static final Pattern NOT_A_NUMBER =
      Pattern.compile(
          "(?i)[-+]?(nan|inf|infinity|na|n/a|null|none|missing|#.*)|[-+.]?\\d\\S*|[-+.?]+|[OlI][.,]\\d+");

  private static final Pattern NAMED_NUMBER = Pattern.compile("[^,;\\t]+[,;\\t]\\s*[.\\d]+\\s*");

  /** Blank rows, ruled lines, a row of dashes for "no unit", and Excel's note of its separator. */
  private static final Pattern EMPTY =
      Pattern.compile("[\\s,;|\"]*|[\\s|:]*[-=]{3}[-=|:\\s]*|-(?:[,;\\t]-)++|\"?sep=.\"?");

  /** One level with a unit or a name, such as "1.5 GHz" or "w1=1.5". */
  private static final Pattern DECORATED_LEVEL =
      Pattern.compile(
          "(?iu)\\d[\\d.,]*+ (?!levels|spins|sites|values)\\S+|(w|ω|omega|level)\\S* ?[=:]"
              + " ?[\\d.,]+");

  private LevelGrid() {}

  static LevelList levels(List<String> text) {
    List<Integer> used =
        IntStream.range(0, text.size())
            .filter(i -> !EMPTY.matcher(text.get(i)).matches())
            .boxed()
            .toList();
    if (used.size() > Levels.MAX_SIZE + 1000) {
      throw new InvalidInputException(
          "There are " + used.size() + " lines, and the limit is 10000 levels.");
    }
    String separators = separators(text, used);
    List<Line> lines =
        used.stream().map(i -> new Line(i + 1, split(text.get(i), separators))).toList();
    String shape = commonShape(lines);
    int first = 0;
    while (first < lines.size() && isHeading(lines.get(first), shape)) {
      first++;
    }
    if (first == lines.size()) {
      throw new InvalidInputException(
          "No levels were found. Give numbers, one on each line or all in one row.");
    }
    List<Line> data = lines.subList(first, lines.size());
    List<Line> named =
        lines.subList(0, first).stream()
            .filter(line -> NAMED_NUMBER.matcher(text.get(line.number() - 1)).matches())
            .toList();
    if (named.size() >= data.size() && data.get(0).fields().size() == 1) {
      throw new InvalidInputException(
          "Line "
              + data.get(0).number()
              + " is unlike line "
              + named.get(0).number()
              + ", so it is unclear where the levels start. Begin other lines with #.");
    }
    LevelTable.requireOneDecimalMark(data, separators.equals(";"));
    return LevelTable.levels(data, first == 0 ? List.of() : lines.get(first - 1).fields());
  }

  /** Returns the characters that part the fields. A space stands for any run of blanks. */
  private static String separators(List<String> text, List<Integer> used) {
    List<Integer> numeric =
        used.stream()
            .filter(
                i -> text.get(i).matches(".*\\d.*") && ONLY_NUMBERS.matcher(text.get(i)).matches())
            .toList();
    List<Integer> sample =
        numeric.isEmpty()
            ? used.stream().filter(i -> text.get(i).matches(".*\\d.*")).toList()
            : numeric;
    List<String> lines =
        sample.stream().map(i -> text.get(i).strip().replaceAll("\"[^\"]*\"", "0.")).toList();
    for (String separator : List.of(";", "|", "\t")) {
      if (lines.stream()
          .anyMatch(line -> line.contains(separator) && !line.contains("," + separator))) {
        return separator;
      }
    }
    if (lines.stream().noneMatch(line -> line.contains(","))
        || lines.stream()
            .anyMatch(
                line ->
                    line.matches(".*[^,\\s]\\s+[^,\\s].*")
                        && line.matches("[^,]*+(?:,\\d[^,]*+)*+")
                        && !numeric.isEmpty())) {
      return " ";
    }
    int firstLine = sample.get(0) + 1;
    if (lines.stream().allMatch(line -> ONE_COMMA.matcher(line).matches())) {
      int above = used.indexOf(sample.get(0)) - 1;
      return commaIsDecimal(lines, above < 0 ? "" : text.get(used.get(above)), firstLine)
          ? " "
          : ",";
    }
    if (lines.size() == 1 && lines.get(0).matches("\\d+,\\d+(?:,\\s++\\d++,\\d++)++,?")) {
      throw new InvalidInputException(
          "Line "
              + firstLine
              + ": the commas could be decimal commas or separators. Separate the levels with"
              + " semicolons, or use decimal points.");
    }
    return ",";
  }

  /** Decides between decimal commas and two columns, for lines such as 1,5. */
  private static boolean commaIsDecimal(List<String> lines, String header, int firstLine) {
    boolean twoColumns =
        lines.stream().allMatch(line -> line.contains(","))
            && (lines.size() == 1
                || LevelTable.isIndex(
                    lines.stream().map(line -> line.substring(0, line.indexOf(','))).toList()));
    if (!twoColumns) {
      return true;
    }
    List<String> names = split(header, ",");
    if (names.size() == 2 && names.stream().noneMatch(name -> name.split("\\s+").length > 2)) {
      return false;
    }
    if (names.size() == 1 && LevelTable.namesLevels(names.get(0)) && lines.size() > 1) {
      return true;
    }
    throw new InvalidInputException(
        "Line "
            + firstLine
            + ": '"
            + lines.get(0)
            + "' could be one number with a decimal comma, or two numbers. Use a decimal point for"
            + " the first, or a space or semicolon for the second.");
  }

  private static List<String> split(String line, String separator) {
    boolean blanks = separator.equals(" ");
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    for (char c :
        ((blanks ? line.strip().replaceAll("\\s+", " ") : line) + separator).toCharArray()) {
      if (c == '"') {
        quoted = !quoted;
      } else if (c == separator.charAt(0) && !quoted) {
        fields.add(field.toString().strip().replaceAll("^'|^=(?=.)|'$", ""));
        field.setLength(0);
      } else {
        field.append(c);
      }
    }
    if (quoted) {
      fields.add(field.toString().strip());
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  /** Returns the most frequent pattern of numbers and words; of equally frequent ones, the last. */
  private static String commonShape(List<Line> lines) {
    Map<String, Integer> counts = new HashMap<>();
    String best = "";
    for (Line line : lines) {
      String shape = line.shape();
      if (shape.contains("n")
          && counts.merge(shape, 1, Integer::sum) >= counts.getOrDefault(best, 0)) {
        best = shape;
      }
    }
    return best;
  }

  /** A damaged first row must not pass for a title, or its level would be lost in silence. */
  private static boolean isHeading(Line line, String dataShape) {
    String shape = line.shape();
    boolean pandasHeader = line.fields().equals(List.of("", "0"));
    if (pandasHeader || shape.equals(dataShape) || !shape.contains("w")) {
      return pandasHeader;
    }
    boolean damagedNumber =
        line.fields().stream()
            .filter(field -> !field.isEmpty())
            .allMatch(field -> NOT_A_NUMBER.matcher(field).matches());
    boolean damagedRow = shape.length() == dataShape.length() && shape.startsWith("n");
    return !damagedNumber
        && !damagedRow
        && !DECORATED_LEVEL.matcher(String.join(" ", line.fields())).matches();
  }
}
