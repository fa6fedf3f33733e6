package gaudin.io.levels;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads JSON that holds objects. Each array of numbers in it is a column, named by its key. */
final class LevelJson {
  private record Column(String name, List<String> cells) {}

  private static final Pattern JSON_OBJECT = Pattern.compile("[\\s\\[]*+\\{\\s*+\"[^\"]*+\"\\s*+:");

  private LevelJson() {}

  static boolean holds(String text) {
    return JSON_OBJECT.matcher(text).lookingAt();
  }

  static LevelTable table(String text) {
    JsonNode root;
    try {
      root =
          new ObjectMapper()
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature())
              .readTree(text);
    } catch (JsonProcessingException e) {
      throw new InvalidInputException(
          (e.getLocation() == null ? "" : "Line " + e.getLocation().getLineNr() + ": ")
              + "the JSON is damaged ("
              + Numbers.brief(String.valueOf(e.getOriginalMessage()))
              + ").");
    }
    List<Column> columns = new ArrayList<>();
    collect("", root, columns);
    if (columns.isEmpty()) {
      throw new InvalidInputException(
          "The JSON holds no array of numbers. Give one, such as {\"omega\": [1, 2, 3]}.");
    }
    int length = columns.stream().mapToInt(column -> column.cells.size()).max().orElseThrow();
    LevelFiles.requireFew((long) length * columns.size());
    return new LevelTable(
        IntStream.range(0, length)
            .mapToObj(
                i ->
                    LevelRow.ofEntry(
                        i,
                        columns.stream()
                            .map(column -> i < column.cells.size() ? column.cells.get(i) : "")
                            .toList()))
            .toList(),
        columns.stream().map(Column::name).toList(),
        LevelTable.Names.KEYS,
        List.of());
  }

  private static void collect(String key, JsonNode node, List<Column> columns) {
    if (node.isObject() && !isIndexed(node)) {
      node.properties().forEach(entry -> collect(entry.getKey(), entry.getValue(), columns));
      return;
    }
    List<JsonNode> items = node.valueStream().toList();
    if (!items.isEmpty() && items.get(0).isObject()) {
      // Records, one for each level.
      for (Map.Entry<String, JsonNode> field : items.get(0).properties()) {
        add(
            field.getKey(),
            items.stream().map(item -> item.path(field.getKey())).toList(),
            columns);
      }
    } else {
      add(key, items, columns);
    }
  }

  /** pandas writes a column as an object with the keys 0, 1, 2. */
  private static boolean isIndexed(JsonNode node) {
    return !node.isEmpty()
        && LevelRow.counts(node.properties().stream().map(Map.Entry::getKey).toList());
  }

  private static void add(String key, List<JsonNode> items, List<Column> columns) {
    List<String> cells =
        items.stream()
            .map(item -> item.isValueNode() && !item.asText().isEmpty() ? item.asText() : "null")
            .toList();
    if (cells.stream().anyMatch(cell -> Numbers.read(cell).isPresent())
        || (LevelNames.namesLevels(key) && !cells.isEmpty())) {
      columns.add(new Column(key, cells));
    }
  }
}
