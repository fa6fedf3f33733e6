package gaudin.analysis.gap;

import gaudin.model.Label;
import gaudin.model.Model;
import java.util.ArrayList;
import java.util.List;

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

  /** Returns the starting patterns: the likeliest of each family, then the next of each. */
  static List<String> seeds(Model model, int budget) {
    int count = Math.max(2, budget / 8);
    List<List<String>> families =
        List.of(
            SingletTilings.slowest(model, "", count),
            // The lowest level is the most weakly damped, so it may stay alone.
            SingletTilings.slowest(model, "0", count),
            List.of(leading(model.size())),
            weakCoupling(model));
    List<String> seeds = new ArrayList<>();
    for (int rank = 0; rank < budget; rank++) {
      for (List<String> family : families) {
        if (rank < family.size()) {
          seeds.add(family.get(rank));
        }
      }
    }
    return seeds;
  }

  /** At weak coupling the slowest modes fill or empty the lowest levels, and may have S^z = ±2. */
  private static List<String> weakCoupling(Model model) {
    List<String> patterns = new ArrayList<>();
    for (int ones = 0; ones <= Math.min(model.size() - 3, 7); ones++) {
      for (String start : List.of("22", "20", "00")) {
        String head = start + "1".repeat(ones);
        patterns.addAll(
            SingletTilings.slowest(
                model, (model.size() - head.length()) % 2 == 0 ? head : head + "0", 1));
      }
    }
    return patterns;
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
