package gaudin.equations;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.precision.Laguerre;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.complex.Complex;

/** At weak coupling n rapidities sit at ω − i g W z, for the roots z of L_n^(−1−2s). */
public final class StartRoots {
  private record Site(int occupation, int capacity) {}

  private static final List<List<Complex>> SPIN_ONE =
      List.of(
          List.of(), List.of(ofCartesian(-2, 0)), List.of(ofCartesian(-1, 1), ofCartesian(-1, -1)));
  private static final Map<Site, List<Complex>> KNOWN = new ConcurrentHashMap<>();

  private StartRoots() {}

  /** Returns (v − ω) / W for the rapidities of one site. */
  public static Complex[] offsets(int occupation, int capacity, Complex g) {
    List<Complex> roots =
        capacity == 2
            ? SPIN_ONE.get(occupation)
            : KNOWN.computeIfAbsent(
                new Site(occupation, capacity),
                site -> Laguerre.roots(site.occupation, ofCartesian(-1 - site.capacity, 0)));
    Complex[] offsets = new Complex[occupation];
    for (int a = 0; a < occupation; a++) {
      offsets[a] = roots.get(a).multiply(g).multiplyImaginary(-1);
    }
    return offsets;
  }
}
