package gaudin.io.levels;

import java.util.ArrayList;
import java.util.List;

/** Finds the names of the columns: the nearest line above the numbers with one name for each. */
final class LevelHeaders {
  private LevelHeaders() {}

  /**
   * Names the data.
   *
   * @param headings the lines above it that are no comments
   * @param above all lines above it, since numpy.savetxt writes its header as a comment
   */
  static LevelTable table(List<LevelRow> headings, List<LevelRow> data, List<String> above) {
    int width = LevelTable.widthOf(data);
    List<String> plain = List.of();
    for (int i = headings.size() - 1; i >= 0; i--) {
      List<String> names = fitted(headings.get(i).fields(), data);
      boolean last = i == headings.size() - 1;
      if (names.size() == width && width > 1 && anyKnown(names)) {
        List<LevelRow> skipped = new ArrayList<>(headings);
        skipped.remove(i);
        return new LevelTable(data, names, LevelTable.Names.HEADER, skipped);
      }
      plain = last && names.size() >= width ? names : plain;
    }
    for (int i = above.size() - 1; i >= 0 && width > 1; i--) {
      String comment = uncommented(above.get(i));
      for (String separator : List.of("\\s*[,;|\\t]\\s*", "\\s{2,}", "\\s+")) {
        List<String> names = fitted(List.of(comment.replace("\"", "").split(separator)), data);
        if (names.size() == width && anyKnown(names)) {
          return new LevelTable(data, names, LevelTable.Names.COMMENT, headings);
        }
      }
    }
    return new LevelTable(data, plain, LevelTable.Names.HEADER, headings);
  }

  /** Returns what a comment says, after any "Columns:"; nothing for another line. */
  static String uncommented(String line) {
    return line.matches("\\s*(#|%|!|//).*")
        ? line.replaceFirst("^\\s*[#%!/]+\\s*(?i:(columns?|fields?):)?", "").strip()
        : "";
  }

  static boolean areKnown(List<String> names) {
    return names.stream().allMatch(LevelHeaders::isKnown);
  }

  private static boolean anyKnown(List<String> names) {
    return names.stream().anyMatch(LevelHeaders::isKnown);
  }

  private static boolean isKnown(String name) {
    return LevelNames.namesOther(name)
        || LevelNames.claim(name, false, false) != LevelNames.Claim.POSSIBLE;
  }

  /** Joins a unit in brackets to its name, and allows for an index with no name. */
  private static List<String> fitted(List<String> fields, List<LevelRow> data) {
    List<String> names = new ArrayList<>();
    for (String field : fields) {
      boolean unit = field.matches("[(\\[].*[)\\]]") && !names.isEmpty();
      names.add(
          unit ? names.remove(names.size() - 1) + " " + field : field.replaceFirst("^\\d+:", ""));
    }
    if (names.size() > 1
        && names.size() == LevelTable.widthOf(data) - 1
        && data.get(0).field(0).equals("0")
        && LevelRow.counts(data.stream().map(row -> row.field(0)).toList())) {
      names.add(0, "");
    }
    return names;
  }
}
