package gaudin.analysis.internal;

import gaudin.model.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Occupation patterns, by rising level, that are likely to lead to the slowest mode. */
final class Candidates {
  private static final int LARGEST_SZ = 3;

  private Candidates() {}

  /** Returns the paper's 2020…, with a 1 near the top if L is odd. */
  static String leading(int size) {
    return size % 2 == 0
        ? "20".repeat(size / 2)
        : size == 1 ? "1" : "20".repeat(size / 2 - 1) + "210";
  }

  /** Returns the starting patterns, likeliest first. */
  static List<String> seeds(int size) {
    String pairs = "20".repeat(size / 2);
    List<String> seeds = new ArrayList<>(List.of(leading(size)));
    if (size % 2 == 1) {
      if (size > 9) {
        seeds.add(0, "0" + pairs);
        seeds.add(0, pairs.substring(4) + "21020");
      }
      seeds.addAll(List.of("0" + pairs, pairs + "0", pairs + "2", "1" + pairs));
      IntStream.range(0, size)
          .forEach(site -> seeds.add(pairs.substring(0, site) + "1" + pairs.substring(site)));
    } else {
      seeds.addAll(
          List.of(
              "0" + pairs.substring(2) + "1", "1" + pairs.substring(1), pairs.substring(1) + "2"));
    }
    // At weak coupling the slowest modes fill or empty the lowest levels, and may have S^z = ±2.
    for (int ones = 0; ones <= Math.min(size - 3, 7); ones++) {
      for (String head : List.of("22", "20", "00")) {
        String tail = pairs.substring(0, 2 * ((size - 2 - ones) / 2));
        seeds.add(head + "1".repeat(ones) + "0".repeat(size - 2 - ones - tail.length()) + tail);
      }
    }
    return seeds;
  }

  /** Returns the patterns one move away. */
  static List<String> neighbours(String pattern) {
    List<String> found = new ArrayList<>();
    for (int j = 0; j < pattern.length(); j++) {
      for (int change : new int[] {-1, 1}) {
        found.add(changed(pattern, j, change));
        for (int k = j + 1; k < Math.min(j + 3, pattern.length()); k++) {
          found.add(changed(changed(pattern, j, change), k, -change));
          found.add(changed(changed(pattern, j, 2 * change), k, -2 * change));
        }
      }
    }
    return found.stream()
        .filter(
            digits -> digits.matches("[012]+") && Math.abs(new Label(digits).sz()) <= LARGEST_SZ)
        .toList();
  }

  private static String changed(String pattern, int site, int change) {
    return pattern.substring(0, site)
        + (char) (pattern.charAt(site) + change)
        + pattern.substring(site + 1);
  }
}
