package gaudin.io.columns;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON that holds objects. Each list of numbers in it is a column, named by its keys. */
final class JsonLists {
  static final String OBJECT = "(?s)[\\s\\[]*+\\{\\s*+\"[^\"]*+\"\\s*+:.*";

  private final Map<String, Cell[]> lists = new LinkedHashMap<>();
  private final Map<String, Boolean> wanted = new HashMap<>();
  private long cells;
  private boolean passedOver;

  private final TableKind kind;

  /** The line on which each object starts. */
  private final IdentityHashMap<JsonNode, Integer> lines = new IdentityHashMap<>();

  private JsonLists(TableKind kind) {
    this.kind = kind;
  }

  static Table table(String text, int firstLine, TableKind kind) {
    JsonLists json = new JsonLists(kind);
    json.walk("", json.parse(text, firstLine), 0, 0, "");
    List<Column> columns = new ArrayList<>();
    // Lists of words come last, so that they take no column's number.
    for (boolean numeric : List.of(true, false)) {
      for (Map.Entry<String, Cell[]> each : json.lists.entrySet()) {
        Cell[] list = each.getValue();
        Arrays.setAll(list, i -> list[i] != null ? list[i] : Cell.of("Entry " + (i + 1), ""));
        if (Arrays.stream(list).anyMatch(Cell::isNumber) == numeric) {
          columns.add(new Column(columns.size() + 1, each.getKey(), false, List.of(list)));
        }
      }
      if (columns.isEmpty() && !json.passedOver) {
        throw new InvalidInputException("The JSON holds no array of numbers, such as [1, 2, 3].");
      }
    }
    return Table.of(columns);
  }

  /** Several values, such as one object on each line, are read as an array of them. */
  private JsonNode parse(String text, int firstLine) {
    var reader = new ObjectMapper().reader(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY);
    try (JsonParser parser =
        reader.with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).createParser(text)) {
      JsonNodeFactory noting =
          new JsonNodeFactory() {
            @Override
            public ObjectNode objectNode() {
              ObjectNode node = super.objectNode();
              lines.put(node, firstLine - 1 + parser.currentTokenLocation().getLineNr());
              return node;
            }
          };
      ArrayNode values = noting.arrayNode();
      while (parser.nextToken() != null) {
        values.add(reader.with(noting).<JsonNode>readTree(parser));
      }
      return values.size() == 1 ? values.get(0) : values;
    } catch (JsonProcessingException e) {
      int line = firstLine + (e.getLocation() == null ? 0 : e.getLocation().getLineNr() - 1);
      String why = Numbers.brief(String.valueOf(e.getOriginalMessage()));
      throw new InvalidInputException("Line " + line + ": the JSON is damaged (" + why + ").");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An entry is named by its line if it has one to itself. */
  private String place(List<JsonNode> items, int entry) {
    Integer line = lines.get(items.get(entry));
    Integer neighbour = lines.get(items.get(entry > 0 ? entry - 1 : items.size() - 1));
    return line == null || line.equals(neighbour) ? "Entry " + (entry + 1) : "Line " + line;
  }

  /** Takes the node's entry in the list around it, and that list's size: 0 if there is none. */
  private void walk(String path, JsonNode node, int entry, int size, String place) {
    List<JsonNode> items = size == 0 || node.isArray() ? items(path, node) : List.of();
    if (node.isValueNode() && !wanted.computeIfAbsent(path, kind.keys()::test)) {
      passedOver = true;
    } else if (node.isValueNode()
        && (size > 0 || (Names.FACTORS.has(path) && node.asDouble() != 1))) {
      Cell cell = Cell.of(size > 0 ? place : "Entry 1", node.asText());
      kind.requireFew(cells += lists.containsKey(path) ? 0 : size);
      Cell[] list = lists.computeIfAbsent(path, key -> new Cell[Math.max(1, size)]);
      cell.require(list.length >= size && list[entry] == null, "has the name of another entry.");
      list[entry] = cell;
    } else if (!items.isEmpty()) {
      int length = items.size() == 1 && items.get(0).isArray() ? 0 : items.size();
      for (int i = 0; i < items.size(); i++) {
        String name = within(path, items.get(i).path("name").asText("" + (i + 1)));
        if (size > 0) {
          walk(name, items.get(i), entry, size, place);
        } else {
          walk(path, items.get(i), i, length, place(items, i));
        }
      }
    } else {
      for (Map.Entry<String, JsonNode> field : node.properties()) {
        boolean apart = size > 0 && field.getValue().isArray();
        String name = within(apart ? within(path, "" + (entry + 1)) : path, field.getKey());
        walk(name, field.getValue(), apart ? 0 : entry, apart ? 0 : size, place);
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
  private String within(String path, String key) {
    kind.requireFew(1000L * path.length());
    return path.isEmpty()
        ? key
        : key.equals("value") || key.equals("values") ? path : path + "." + key;
  }
}
