package gaudin.states;

import gaudin.physics.Sites;
import java.util.Arrays;

/**
 * Numbers the occupations of {@link Sites} in dictionary order, separately for each number of
 * excitations. Reversing all projections reverses the order.
 */
public final class Basis {
  private final Sites sites;

  /** The number of ways to put n excitations on the sites from j on, at [j][n]. */
  private final long[][] ways;

  public Basis(Sites sites) {
    this.sites = sites;
    ways = new long[sites.size() + 1][2 * sites.totalSpin() + 1];
    ways[sites.size()][0] = 1;
    for (int j = sites.size() - 1; j >= 0; j--) {
      for (int total = 0; total < ways[j].length; total++) {
        for (int n = 0; n <= Math.min(total, 2 * sites.spin(j)); n++) {
          ways[j][total] += ways[j + 1][total - n];
        }
      }
    }
  }

  public int count(int sz) {
    return Math.toIntExact(ways[0][sz + sites.totalSpin()]);
  }

  public int[] occupations(int sz, int rank) {
    int[] occupations = new int[sites.size()];
    int left = sz + sites.totalSpin();
    long rest = rank;
    for (int j = 0; j < occupations.length; j++) {
      while (rest >= ways[j + 1][left]) {
        rest -= ways[j + 1][left--];
        occupations[j]++;
      }
    }
    return occupations;
  }

  public int rank(int[] occupations) {
    int left = Arrays.stream(occupations).sum();
    long rank = 0;
    for (int j = 0; j < occupations.length; j++) {
      for (int n = 0; n < occupations[j]; n++) {
        rank += ways[j + 1][left--];
      }
    }
    return (int) rank;
  }
}
