package gaudin.equations.rapidities;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Laguerre;
import gaudin.physics.Sites;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.complex.Complex;

/**
 * The rapidities at weak coupling. The n of one site sit at ω + z W / τ, for the roots z of
 * L_n^(−1−2s).
 *
 * @param levels the ω of each rapidity
 */
record StartRoots(double[] levels, Row offsets) {
  private record Site(int occupation, int capacity) {}

  private static final Map<Site, List<Complex>> KNOWN = new ConcurrentHashMap<>();

  static StartRoots of(Sites sites, int[] occupations, Complex tau) {
    int count = Arrays.stream(occupations).sum(), a = 0;
    StartRoots start = new StartRoots(new double[count], Row.of(count));
    Complex inverse = tau.conj().divide(tau.norm());
    for (int j = 0; j < occupations.length; j++) {
      Site site = new Site(occupations[j], sites.capacity(j));
      for (Complex root : KNOWN.computeIfAbsent(site, StartRoots::roots)) {
        start.levels[a] = sites.level(j);
        start.offsets.set(a++, root.multiply(inverse).multiply(sites.weight(j)));
      }
    }
    return start;
  }

  private static List<Complex> roots(Site site) {
    return Laguerre.roots(site.occupation, ofCartesian(-1 - site.capacity, 0));
  }
}
