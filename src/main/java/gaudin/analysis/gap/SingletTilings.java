package gaudin.analysis.gap;

import gaudin.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Patterns that bind neighbouring levels into singlets, as pairs 20 and triples 210. A singlet of
 * equal levels would never decay, so the slowest modes tend to be the tilings that bind the closest
 * levels.
 */
final class SingletTilings {
  private record Tiling(String pattern, double rate) {
    Tiling followedBy(String block, double blockRate) {
      return new Tiling(pattern + block, rate + blockRate);
    }
  }

  private SingletTilings() {}

  /**
   * Returns up to this many patterns, by rising level, in order of their estimated decay rate.
   *
   * @param head the occupations of the lowest levels, which stay unbound
   */
  static List<String> slowest(Model model, String head, int count) {
    double[] roots = Arrays.stream(model.levels().toArray()).map(Math::sqrt).sorted().toArray();
    // The best tilings that end one, two and three levels before the current one.
    List<Tiling> threeBack = List.of();
    List<Tiling> twoBack = List.of();
    List<Tiling> oneBack = List.of(new Tiling(head, 0));
    for (int end = head.length() + 1; end <= roots.length; end++) {
      List<Tiling> ending = new ArrayList<>();
      // The factors come from ⟨Sⱼ·Sₖ⟩, which is −2 in a pair and −1 in a triple.
      for (Tiling start : twoBack) {
        ending.add(start.followedBy("20", 8.0 / 3 * scatter(roots, end - 2, end)));
      }
      for (Tiling start : threeBack) {
        ending.add(start.followedBy("210", 2 * scatter(roots, end - 3, end)));
      }
      threeBack = twoBack;
      twoBack = oneBack;
      oneBack =
          ending.stream().sorted(Comparator.comparingDouble(Tiling::rate)).limit(count).toList();
    }
    return oneBack.stream().map(Tiling::pattern).toList();
  }

  private static double scatter(double[] values, int from, int to) {
    double mean = Arrays.stream(values, from, to).sum() / (to - from);
    return Arrays.stream(values, from, to).map(value -> (value - mean) * (value - mean)).sum();
  }
}
