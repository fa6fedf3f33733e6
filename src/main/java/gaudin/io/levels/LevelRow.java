package gaudin.io.levels;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The fields of one line of a file, or of one entry of its arrays.
 *
 * @param place where it stood, such as "Line 3"
 */
record LevelRow(String place, List<String> fields) {
  static LevelRow ofLine(int number, List<String> fields) {
    return new LevelRow("Line " + number, fields);
  }

  static LevelRow ofEntry(int index, List<String> fields) {
    return new LevelRow("Entry " + (index + 1), fields);
  }

  /** Returns whether the fields count up in ones, from 0 or 1. */
  static boolean counts(List<String> fields) {
    double start = Numbers.read(fields.get(0)).orElse(-1);
    return (start == 0 || start == 1)
        && IntStream.range(0, fields.size())
            .allMatch(i -> Numbers.read(fields.get(i)).orElse(-1) == start + i);
  }

  /** Returns n for each number, w for each word and a space for each empty field. */
  String shape() {
    return fields.stream()
        .map(field -> field.isEmpty() ? " " : Numbers.read(field).isPresent() ? "n" : "w")
        .collect(Collectors.joining());
  }

  String field(int column) {
    return column < fields.size() ? fields.get(column) : "";
  }

  double level(int column) {
    return Numbers.parse(field(column), place + ": the level");
  }

  String text() {
    return Numbers.brief(String.join(" ", fields));
  }

  InvalidInputException fault(String what) {
    return new InvalidInputException(place + ": " + what);
  }
}
