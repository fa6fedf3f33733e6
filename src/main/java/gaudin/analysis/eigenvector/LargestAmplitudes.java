package gaudin.analysis.eigenvector;

import static java.util.Objects.requireNonNull;

import gaudin.equations.rapidities.BethePoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.numerics.IndexSort;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.states.Basis;
import gaudin.states.Multiplet;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.numbers.complex.Complex;

/**
 * Finds the largest amplitudes of a small model's eigenvector. That takes the whole vector, and
 * raising operators build it far sooner than one determinant for each amplitude would.
 */
final class LargestAmplitudes {
  private static final int COUNT = 6;

  /** Keeps the tables of the last sector, which a moving slider needs again and again. */
  private record Tables(Label sector, Model model, BetheVectors vectors) {}

  private static final AtomicReference<SoftReference<Tables>> LAST_TABLES =
      new AtomicReference<>(new SoftReference<>(null));

  private LargestAmplitudes() {}

  static Map<Label, Complex> of(Model model, Multiplet.State state, BethePoint<?> point) {
    Basis basis = new Basis(state.sites());
    Label sector = state.multiplet().label(basis.occupations(state.sz(), 0));
    Tables tables = requireNonNull(LAST_TABLES.get()).get();
    if (tables == null
        || !tables.sector.equals(sector)
        || !tables.model.equals(model.withCoupling(0))) {
      tables =
          new Tables(sector, model.withCoupling(0), new BetheVectors(state.sites(), state.sz()));
      LAST_TABLES.set(new SoftReference<>(tables));
    }
    Row vector = tables.vectors.of(point);
    Map<Label, Complex> largest = new LinkedHashMap<>();
    Arrays.stream(IndexSort.byKey(vector.length(), i -> -BetheVectors.weight(vector, i, 1)))
        .limit(COUNT)
        .forEach(
            i ->
                largest.put(
                    state.multiplet().label(basis.occupations(state.sz(), i)), vector.get(i)));
    return Collections.unmodifiableMap(largest);
  }
}
