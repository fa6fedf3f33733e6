package gaudin.states;

import gaudin.physics.Sites;
import java.util.Arrays;

/** All occupations of {@link Sites}. */
public final class Basis implements Numbering {
  private final Sites sites;

  /** The number of ways to put n excitations on the sites from j on, at [j][n]. */
  private final long[][] ways;

  public Basis(Sites sites) {
    this.sites = sites;
    ways = new long[sites.size() + 1][sites.excitations(sites.totalSpin()) + 1];
    ways[sites.size()][0] = 1;
    for (int j = sites.size() - 1; j >= 0; j--) {
      for (int total = 0; total < ways[j].length; total++) {
        for (int n = 0; n <= Math.min(total, sites.capacity(j)); n++) {
          ways[j][total] += ways[j + 1][total - n];
        }
      }
    }
  }

  @Override
  public boolean isWhole() {
    return true;
  }

  @Override
  public int count(double sz) {
    return Math.toIntExact(ways[0][sites.excitations(sz)]);
  }

  @Override
  public int[] occupations(double sz, int rank) {
    int[] occupations = new int[sites.size()];
    int left = sites.excitations(sz);
    long rest = rank;
    for (int j = 0; j < occupations.length; j++) {
      while (rest >= ways[j + 1][left]) {
        rest -= ways[j + 1][left--];
        occupations[j]++;
      }
    }
    return occupations;
  }

  @Override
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
