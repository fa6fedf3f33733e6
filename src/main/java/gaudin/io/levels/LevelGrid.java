package gaudin.io.levels;

import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.input.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** The words of a formula, such as Sqrt[2], 2*pi or np.exp(1). */
  private static final Pattern MATHEMATICS =
      Pattern.compile(
          "(?iu)\\b(?:(?:np|numpy|math)\\.)?(?:sqrt|exp|log|ln|sin|cos|tan|pi)\\b|[π√]|\\\\(?:sqrt|frac|pi)|\\p{L}[\\w.]++(?=[(\\[][-\\d.,/"
              + " ]++[)\\]])");

  private LevelGrid() {}

  /** Takes the lines without their comments, and with them. */
  static LevelTable table(List<String> text, List<String> withComments) {
    List<Integer> used =
        IntStream.range(0, text.size())
            .filter(i -> !EMPTY.matcher(text.get(i)).matches())
            .boxed()
            .toList();
    if (used.size() > Levels.MAX_SIZE + 1000) {
      throw new InvalidInputException(
          "There are " + used.size() + " lines, and the limit is 10000 levels.");
    }
    String separators = separators(text, used, withComments);
    List<LevelRow> lines =
        used.stream().map(i -> LevelRow.ofLine(i + 1, split(text.get(i), separators))).toList();
    String shape = commonShape(lines);
    int first = 0;
    while (first < lines.size() && isHeading(lines.get(first), shape)) {
      first++;
    }
    if (first == lines.size()) {
      throw new InvalidInputException(
          "No levels were found. Give numbers, one on each line or all in one row.");
    }
    List<LevelRow> data = lines.subList(first, lines.size());
    List<Integer> named =
        used.subList(0, first).stream()
            .filter(i -> NAMED_NUMBER.matcher(text.get(i)).matches())
            .toList();
    if (named.size() >= data.size() && data.get(0).fields().size() == 1) {
      throw new InvalidInputException(
          data.get(0).place()
              + " is unlike line "
              + (named.get(0) + 1)
              + ", so it is unclear where the levels start. Begin other lines with #.");
    }
    requireOneDecimalMark(data, separators.equals(";"));
    requireOneUnit(data);
    return LevelHeaders.table(
        lines.subList(0, first), data, withComments.subList(0, used.get(first)));
  }

  /** Returns the characters that part the fields. A space stands for any run of blanks. */
  private static String separators(
      List<String> text, List<Integer> used, List<String> withComments) {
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
      String header =
          above >= 0
              ? text.get(used.get(above))
              : firstLine > 1 ? LevelHeaders.uncommented(withComments.get(firstLine - 2)) : "";
      return commaIsDecimal(lines, header, firstLine) ? " " : ",";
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
                || LevelRow.counts(
                    lines.stream().map(line -> line.substring(0, line.indexOf(','))).toList()));
    List<String> names = split(header, ",");
    if (!twoColumns) {
      return names.size() != 2 || !LevelHeaders.areKnown(names);
    }
    if (names.size() == 2 && names.stream().noneMatch(name -> name.split("\\s+").length > 2)) {
      return false;
    }
    if (names.size() == 1 && LevelNames.namesLevels(names.get(0)) && lines.size() > 1) {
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
  private static String commonShape(List<LevelRow> lines) {
    Map<String, Integer> counts = new HashMap<>();
    String best = "";
    for (LevelRow line : lines) {
      String shape = line.shape();
      if (shape.contains("n")
          && counts.merge(shape, 1, Integer::sum) >= counts.getOrDefault(best, 0)) {
        best = shape;
      }
    }
    return best;
  }

  /** A damaged first row must not pass for a title, or its level would be lost in silence. */
  private static boolean isHeading(LevelRow line, String dataShape) {
    String shape = line.shape();
    boolean pandasHeader = line.fields().equals(List.of("", "0"));
    if (pandasHeader || shape.equals(dataShape) || !shape.contains("w")) {
      return pandasHeader;
    }
    boolean damagedNumber =
        line.fields().stream()
            .filter(field -> !field.isEmpty())
            .allMatch(field -> NOT_A_NUMBER.matcher(field).matches());
    boolean damagedRow =
        shape.length() == dataShape.length()
            && (shape.startsWith("n")
                || (shape.contains("n") && line.field(0).matches(".*\\d\\.\\d.*")));
    return !damagedNumber
        && !damagedRow
        && !isFormula(String.join(" ", line.fields()))
        && !DECORATED_LEVEL.matcher(String.join(" ", line.fields())).matches();
  }

  private static boolean isFormula(String text) {
    String rest = MATHEMATICS.matcher(text).replaceAll("0");
    return rest.matches("[-+*/^.,\\d\\s()\\[\\]{}]*")
        && rest.matches(".*\\d.*")
        && !text.matches("[-./\\d\\s]*");
  }

  /** A comma could also group thousands, unless semicolons show that it is the decimal mark. */
  private static void requireOneDecimalMark(List<LevelRow> rows, boolean commaIsDecimal) {
    Map<String, LevelRow> withComma = new LinkedHashMap<>();
    boolean anyPoint = false;
    for (LevelRow row : rows) {
      for (String field :
          row.fields().stream().filter(field -> Numbers.read(field).isPresent()).toList()) {
        anyPoint |= field.contains(".");
        if (field.contains(",")) {
          withComma.putIfAbsent(field, row);
        }
      }
    }
    if (withComma.isEmpty()) {
      return;
    }
    Map.Entry<String, LevelRow> first = withComma.entrySet().iterator().next();
    if (anyPoint) {
      throw first
          .getValue()
          .fault(
              "'"
                  + first.getKey()
                  + "' has a comma, but other numbers have a decimal point. Use one of the two"
                  + " throughout.");
    }
    if (!commaIsDecimal
        && withComma.keySet().stream().allMatch(field -> field.matches("[1-9]\\d{0,2},\\d{3}"))) {
      throw first
          .getValue()
          .fault(
              "the comma in '"
                  + first.getKey()
                  + "' could mark decimals or thousands. Use a decimal point, or leave it out.");
    }
  }

  private static void requireOneUnit(List<LevelRow> rows) {
    Set<String> units = new LinkedHashSet<>();
    for (LevelRow row : rows) {
      row.fields().stream().filter(field -> field.matches("\\p{L}?(Hz|eV)")).forEach(units::add);
      if (units.size() > 1) {
        throw row.fault(
            "the units "
                + String.join(" and ", units)
                + " are mixed. Give all levels in one unit.");
      }
    }
  }
}
