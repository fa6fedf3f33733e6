package gaudin.equations.rapidities;

import gaudin.numerics.IndexSort;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.numerics.tree.PairField;
import gaudin.physics.Route;
import gaudin.physics.Sector;
import gaudin.physics.Sites;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.Sum;

/**
 * Some rapidities in doubles. Each is the level that it sat on at g = 0, plus an offset. They are
 * sorted by that level.
 */
public record Roots(double[] levels, Row offsets) {
  public static final Roots NONE = new Roots(new double[0], Row.of(0));

  /** Returns the rapidities to first order in g. */
  public static Roots atWeakCoupling(Sites sites, int[] occupations, Complex tau) {
    StartRoots start = StartRoots.of(sites, occupations, tau);
    return NONE.with(new Roots(start.levels(), start.offsets()));
  }

  public int count() {
    return levels.length;
  }

  /** Returns the rapidities that came from some of the levels. */
  public Roots from(DoublePredicate wanted) {
    return pick(IntStream.range(0, count()).filter(a -> wanted.test(levels[a])).toArray());
  }

  /** Returns a copy of both sets. */
  public Roots with(Roots others) {
    Roots both =
        new Roots(
            join(levels, others.levels),
            new Row(
                join(offsets.re(), others.offsets.re()), join(offsets.im(), others.offsets.im())));
    return both.pick(IndexSort.byKey(both.count(), a -> both.levels[a]));
  }

  /** Returns Σ v − Σ s ω. The levels may cancel to nothing, so their sum is compensated. */
  public Complex excess(Sites sites) {
    Sum re = Sum.of(levels).add(offsets.re());
    for (int j = 0; j < sites.size(); j++) {
      re.addProduct(-sites.spin(j), sites.level(j));
    }
    return Complex.ofCartesian(re.getAsDouble(), Sum.of(offsets.im()).getAsDouble());
  }

  /** Returns the state of a sector that has these rapidities at a coupling. */
  public BethePoint<Complex> asPoint(Sector sector, Complex g) {
    return asPoint(
        sector,
        g,
        count() > PairField.MOST_PAIRED ? BethePoint.Solver.TREE : BethePoint.Solver.DENSE);
  }

  /** Returns the same state, with equations that are just accurate enough to follow a path. */
  public BethePoint<Complex> asRoughPoint(Sector sector, Complex g) {
    return asPoint(sector, g, BethePoint.Solver.ROUGH_TREE);
  }

  private BethePoint<Complex> asPoint(Sector sector, Complex g, BethePoint.Solver solver) {
    DoubleArithmetic math = new DoubleArithmetic();
    return new BethePoint<>(
        math,
        sector,
        Route.tau(math, g),
        new Arithmetic.Points<>(levels, offsets.toArray()),
        solver);
  }

  private static double[] join(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  private Roots pick(int[] indices) {
    Roots picked = new Roots(new double[indices.length], Row.of(indices.length));
    for (int a = 0; a < indices.length; a++) {
      picked.levels[a] = levels[indices[a]];
      picked.offsets.set(a, offsets.re()[indices[a]], offsets.im()[indices[a]]);
    }
    return picked;
  }
}
