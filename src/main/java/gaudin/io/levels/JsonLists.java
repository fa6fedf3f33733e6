package gaudin.io.levels;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON that holds objects. Each list of numbers in it is a column, named by its keys. */
final class JsonLists {
  static final String OBJECT = "(?s)[\\s\\[]*+\\{\\s*+\"[^\"]*+\"\\s*+:.*";

  private final Map<String, Cell[]> lists = new LinkedHashMap<>();
  private long cells;

  private JsonLists() {}

  static LevelTable table(String text) {
    JsonLists json = new JsonLists();
    try {
      var reader = new ObjectMapper().reader(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
      reader = reader.with(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY);
      json.walk("", reader.with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).readTree(text), 0, 0);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "1" : String.valueOf(e.getLocation().getLineNr());
      String why = Numbers.brief(String.valueOf(e.getOriginalMessage()));
      throw new InvalidInputException("Line " + line + ": the JSON is damaged (" + why + ").");
    }
    List<Column> columns = new ArrayList<>();
    // Lists of words come last, so that they take no column's number.
    for (boolean numeric : List.of(true, false)) {
      for (Map.Entry<String, Cell[]> each : json.lists.entrySet()) {
        Cell[] list = each.getValue();
        Arrays.setAll(list, i -> list[i] != null ? list[i] : Cell.of("Entry " + (i + 1), ""));
        if (Arrays.stream(list).anyMatch(Cell::isNumber) == numeric) {
          columns.add(Column.of(columns.size() + 1, each.getKey(), false, List.of(list)));
        }
      }
      if (columns.isEmpty()) {
        throw new InvalidInputException("The JSON holds no array of numbers, such as [1, 2, 3].");
      }
    }
    return new LevelTable(columns, List.of(), ',', "");
  }

  /** Takes the node's entry in the list around it, and that list's size: 0 if there is none. */
  private void walk(String path, JsonNode node, int entry, int size) {
    List<JsonNode> items = size == 0 || node.isArray() ? items(path, node) : List.of();
    if (node.isValueNode() && (size > 0 || (Names.FACTORS.has(path) && node.asDouble() != 1))) {
      Cell cell = Cell.of("Entry " + (entry + 1), node.asText());
      LevelFiles.requireFew(cells += lists.containsKey(path) ? 0 : size);
      Cell[] list = lists.computeIfAbsent(path, key -> new Cell[Math.max(1, size)]);
      cell.require(list.length >= size && list[entry] == null, "has the name of another entry.");
      list[entry] = cell;
    } else if (!items.isEmpty()) {
      int length = items.size() == 1 && items.get(0).isArray() ? 0 : items.size();
      for (int i = 0; i < items.size(); i++) {
        String name = within(path, items.get(i).path("name").asText("" + (i + 1)));
        walk(size > 0 ? name : path, items.get(i), size > 0 ? entry : i, size > 0 ? size : length);
      }
    } else {
      for (Map.Entry<String, JsonNode> field : node.properties()) {
        boolean apart = size > 0 && field.getValue().isArray();
        String name = within(apart ? within(path, "" + (entry + 1)) : path, field.getKey());
        walk(name, field.getValue(), apart ? 0 : entry, apart ? 0 : size);
      }
    }
  }

  /** Returns the items of an array, or of such as {"q0": 4.9, "q1": 5.1} by their numbers. */
  private static List<JsonNode> items(String path, JsonNode node) {
    List<String> keys = new ArrayList<>(node.propertyStream().map(Map.Entry::getKey).toList());
    boolean series = (keys.size() > 1 || keys.contains("0")) && Names.areSeries(keys);
    boolean numbers = keys.size() > 1 && node.valueStream().allMatch(JsonNode::isNumber);
    boolean settings = keys.stream().anyMatch(key -> Names.isKnown(key) || Names.TOTALS.has(key));
    if (settings || keys.stream().map(node::get).anyMatch(JsonNode::isArray)) {
      return List.of();
    } else if (series) {
      keys.sort(Comparator.comparing(key -> (char) key.length() + key));
      return keys.stream().map(node::get).toList();
    }
    return node.isArray() || (numbers && !path.isEmpty()) ? node.valueStream().toList() : List.of();
  }

  /** A "value" is that of whatever holds it. */
  private static String within(String path, String key) {
    LevelFiles.requireFew(1000L * path.length());
    return path.isEmpty() ? key : key.matches("values?") ? path : path + "." + key;
  }
}
