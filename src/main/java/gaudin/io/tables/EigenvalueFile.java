package gaudin.io.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import gaudin.analysis.trusted.Comparison.Entry;
import gaudin.io.TextFiles;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table with the columns re and im, and perhaps multiplicity and sz. It is text with
 * commas, tabs, semicolons or blanks, or JSON in which each row is an object with those keys.
 */
public final class EigenvalueFile {
  private static final int HEAD = 1 << 16;
  private static final List<String> COLUMNS = List.of("re", "im", "multiplicity", "sz");

  /** NumPy writes the header as a comment. */
  private static final Pattern HEADER = Pattern.compile("(?i)(^|[\\s,;#\"])re($|[\\s,;\"])");

  private final Path file;
  private final boolean real;
  private final @Nullable Double sz;
  private final List<Entry> entries = new ArrayList<>();

  private EigenvalueFile(Path file, boolean real, @Nullable Double sz) {
    this.file = file;
    this.real = real;
    this.sz = sz;
  }

  /**
   * Returns the rows.
   *
   * @param real whether they are energies, which need no column im
   * @param sz the one sector to keep, if the table has such a column; null for all
   */
  public static List<Entry> read(Path file, boolean real, @Nullable Double sz) {
    EigenvalueFile table = new EigenvalueFile(file, real, sz);
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      table.read(text);
    } catch (JsonProcessingException | CsvParseException damaged) {
      throw new InvalidInputException(
          "'"
              + file
              + "' is damaged: "
              + String.valueOf(damaged.getMessage()).lines().findFirst().orElse(""));
    } catch (UncheckedIOException e) {
      throw TextFiles.unreadable(file, new IOException(e.getMessage(), e));
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
    if (table.entries.isEmpty()) {
      throw new InvalidInputException(
          "'" + file + "' has no rows with re and im" + (sz == null ? "." : " in this sector."));
    }
    return table.entries;
  }

  private void read(BufferedReader text) throws IOException {
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    text.mark(HEAD + 1);
    StringBuilder head = new StringBuilder();
    for (int c = text.read(); c >= 0 && head.length() < HEAD; c = text.read()) {
      head.append((char) c);
    }
    text.reset();
    if (head.toString().strip().matches("(?s)[\\[{].*")) {
      readJson(text);
      return;
    }
    List<String> lines = head.toString().lines().toList();
    int at = headerOf(lines);
    for (int skipped = 0; skipped <= at; skipped++) {
      text.readLine();
    }
    readDelimited(lines.get(at).replaceFirst("^\\s*#+ *", ""), at + 1, text);
  }

  /** The header is the first line that is no comment, or else the last comment before it. */
  private int headerOf(List<String> lines) {
    int found = -1;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      found = HEADER.matcher(line).find() ? i : found;
      if (!line.isBlank() && !line.strip().startsWith("#")) {
        break;
      }
    }
    if (found < 0) {
      throw noColumn("re");
    }
    return found;
  }

  private void readDelimited(String header, int linesBefore, BufferedReader text) {
    char separator =
        (char) ",\t;".chars().filter(c -> header.indexOf(c) >= 0).findFirst().orElse(' ');
    var csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .commentStrategy(CommentStrategy.SKIP)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    List<String> names =
        csv.ofCsvRecord(header.toLowerCase(Locale.ROOT)).stream()
            .flatMap(record -> cells(record, separator).stream())
            .toList();
    for (String name : COLUMNS) {
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw new InvalidInputException("'" + file + "' has two columns named " + name + ".");
      }
    }
    for (CsvRecord record : csv.ofCsvRecord(text)) {
      List<String> cells = cells(record, separator);
      long line = linesBefore + record.getStartingLineNumber();
      if (cells.stream().allMatch(String::isEmpty)) {
        continue;
      }
      if (cells.size() != names.size()) {
        throw new InvalidInputException(
            place(line)
                + " has "
                + cells.size()
                + " cells, and the header has "
                + names.size()
                + ".");
      }
      Map<String, String> row = new HashMap<>();
      COLUMNS.stream()
          .filter(names::contains)
          .forEach(name -> row.put(name, cells.get(names.indexOf(name))));
      add(line, row);
    }
  }

  private static List<String> cells(CsvRecord record, char separator) {
    return record.getFields().stream()
        .map(String::strip)
        .filter(cell -> separator != ' ' || !cell.isEmpty())
        .toList();
  }

  private void readJson(BufferedReader text) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      Map<String, String> row = new HashMap<>();
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        String name = json.currentName();
        if (token.isScalarValue() && name != null && COLUMNS.contains(name)) {
          row.put(name, json.getText());
        } else if (token == JsonToken.END_OBJECT) {
          if (row.containsKey("re") || row.containsKey("im")) {
            add(json.currentLocation().getLineNr(), row);
          }
          row.clear();
        }
      }
    }
  }

  private void add(long line, Map<String, String> row) {
    if (real) {
      row.putIfAbsent("im", "0");
    }
    double re = number(line, row, "re"), im = number(line, row, "im");
    BigInteger copies = copies(line, row.getOrDefault("multiplicity", "1"));
    if (sz == null || !row.containsKey("sz") || number(line, row, "sz") == sz) {
      entries.add(new Entry(line, re, im, copies));
    }
  }

  private double number(long line, Map<String, String> row, String name) {
    String cell = row.get(name);
    if (cell == null) {
      throw noColumn(name);
    }
    double value = Numbers.read(cell).orElse(Double.NaN);
    return Double.isFinite(value) ? value : Numbers.parse(cell, place(line) + ": " + name);
  }

  private BigInteger copies(long line, String cell) {
    if (!cell.matches("0*[1-9]\\d{0,300}(\\.0*)?|[1-9]\\.?\\d{0,30}[eE]\\+?\\d{1,2}")
        || new BigDecimal(cell).stripTrailingZeros().scale() > 0) {
      throw new InvalidInputException(
          place(line)
              + ": multiplicity is '"
              + Numbers.brief(cell)
              + "'; give a whole number from 1.");
    }
    return new BigDecimal(cell).toBigInteger();
  }

  private String place(long line) {
    return "Line " + line + " of '" + file + "'";
  }

  private InvalidInputException noColumn(String name) {
    return new InvalidInputException(
        "'" + file + "' has no column named " + name + ". Start it with a header such as re,im.");
  }
}
