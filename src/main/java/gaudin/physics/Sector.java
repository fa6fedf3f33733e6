package gaudin.physics;

import java.util.stream.IntStream;

/** One value of S^z on some sites: what a set of equations is written for. */
public record Sector(Sites sites, double sz) {
  public GaudinFamily family() {
    return sites.family();
  }

  /** Returns whether these are the occupations of a state of this sector. */
  public boolean holds(int[] occupations) {
    return sites.sz(occupations) == sz
        && IntStream.range(0, sites.size())
            .allMatch(j -> occupations[j] >= 0 && occupations[j] <= sites.capacity(j));
  }

  /** Returns the number of excitations, which is that of the rapidities. */
  public int excitations() {
    return sites.excitations(sz);
  }
}
