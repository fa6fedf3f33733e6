package gaudin.equations;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.IndexSort;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.linear.BandLdl;
import gaudin.numerics.linear.Krylov;
import gaudin.numerics.tree.CauchySums;
import gaudin.numerics.tree.PointTree;
import gaudin.physics.Sites;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.numbers.complex.Complex;

/**
 * The {@link BetheEquations} at one guess, for thousands of rapidities. No matrix is stored: sums
 * run over trees, and the Jacobian is solved by iteration, with its band as the preconditioner.
 * That is quick while most rapidities stay near the axis, as those of slow modes do.
 *
 * <p>Vectors come and go in the caller's order, and are sorted by real part inside.
 */
public final class BetheTree {
  /** The error of the far sources in a residual that is not exact. */
  private static final double ROUGH = 1e-6;

  private static final int HALF_WIDTH = 12;

  /** The levels of a model as sources, for any number of guesses on one thread. */
  public static final class Poles {
    private final Sites sites;
    private final int[] order;
    private final double[] levels;
    private final PointTree tree;
    private final CauchySums rough;
    private final CauchySums exact;

    public Poles(Sites sites) {
      this.sites = sites;
      order = IndexSort.byKey(sites.size(), sites::level);
      levels = Arrays.stream(order).mapToDouble(sites::level).toArray();
      tree = new PointTree(levels, Row.of(levels.length));
      Row spins =
          new Row(
              Arrays.stream(order).mapToDouble(sites::spin).toArray(), new double[levels.length]);
      rough = new CauchySums(tree, spins, ROUGH);
      exact = new CauchySums(tree, spins, 0);
    }

    /** Returns the pole nearest to a real number, as {@link BetheEquations#pole} counts them. */
    public int nearest(double value) {
      int found = Arrays.binarySearch(levels, value);
      int above = Math.min(levels.length - 1, found >= 0 ? found : -found - 1);
      int best = above > 0 && value - levels[above - 1] < levels[above] - value ? above - 1 : above;
      return Math.abs(value) < Math.abs(value - levels[best]) ? sites.size() : order[best];
    }

    /** Returns Σ_k s_k / (ω_j − ω_k), by site. */
    public CauchySums.Sums amongLevels() {
      return bySite(exact.at(tree));
    }

    private CauchySums.Sums bySite(CauchySums.Sums sorted) {
      return new CauchySums.Sums(
          unsorted(sorted.first(), order),
          unsorted(sorted.second(), order),
          unsorted(sorted.crowding(), order));
    }
  }

  private final Poles poles;
  private final int count;
  private final int[] order;
  private final PointTree tree;
  private final Row ones;
  private final Row residual;
  private final Row drift;
  private final Row diagonal;
  private final double[] scales;
  private final BandLdl band;

  /** Takes whether to sum the residual pair by pair, which costs n² and leaves only rounding. */
  public BetheTree(Poles poles, Complex g, int[] anchors, Row offsets, boolean exact) {
    this.poles = poles;
    Sites sites = poles.sites;
    count = anchors.length;
    order = IndexSort.byKey(count, a -> BetheEquations.pole(sites, anchors[a]) + offsets.re()[a]);
    double[] lead =
        Arrays.stream(order).mapToDouble(a -> BetheEquations.pole(sites, anchors[a])).toArray();
    Row rest = sorted(offsets);
    tree = new PointTree(lead, rest);
    ones = Row.of(count);
    Arrays.fill(ones.re(), 1);
    CauchySums.Sums levels = (exact ? poles.exact : poles.rough).at(tree);
    CauchySums.Sums others = new CauchySums(tree, ones, exact ? 0 : ROUGH).at(tree);
    residual = others.first();
    diagonal = others.second();
    drift = Row.of(count);
    scales = new double[count];
    band = new BandLdl(count, HALF_WIDTH);
    Complex drive = ofCartesian(0, -0.5).divide(g);
    Complex kappa = drive.add(sites.family().twist(count - sites.totalSpin()));
    double slope = sites.family().slope();
    for (int a = 0; a < count; a++) {
      double x = sites.family().weight(lead[a]) + slope * rest.re()[a], y = slope * rest.im()[a];
      Complex inverse = ofCartesian(x, -y).divide(x * x + y * y), pull = kappa.multiply(inverse);
      Complex own = pull.multiply(inverse).multiply(slope).subtract(levels.second().get(a));
      scales[a] =
          1 / Math.sqrt(levels.crowding()[a] + others.crowding()[a] + slope * inverse.norm());
      residual.set(a, residual.get(a).add(pull).subtract(levels.first().get(a)));
      drift.set(a, drive.multiply(inverse).negate());
      diagonal.set(a, diagonal.get(a).add(own));
      // Pairs outside the band are left out of its diagonal too, so it is exact for a common move.
      band.add(a, a, own.real(), own.imag());
      addNeighbours(a, lead, rest);
    }
    band.factor();
  }

  private void addNeighbours(int a, double[] lead, Row rest) {
    for (int b = Math.max(0, a - HALF_WIDTH); b < a; b++) {
      double x = (lead[a] - lead[b]) + (rest.re()[a] - rest.re()[b]),
          y = rest.im()[a] - rest.im()[b];
      double scale = 1 / (x * x + y * y), p = x * scale, q = -y * scale;
      double re = p * p - q * q, im = 2 * p * q;
      band.add(a, b, -re, -im);
      band.add(a, a, re, im);
      band.add(b, b, re, im);
    }
  }

  private Row sorted(Row vector) {
    Row sorted = Row.of(order.length);
    for (int i = 0; i < order.length; i++) {
      sorted.set(i, vector.re()[order[i]], vector.im()[order[i]]);
    }
    return sorted;
  }

  private static Row unsorted(Row vector, int[] order) {
    return new Row(unsorted(vector.re(), order), unsorted(vector.im(), order));
  }

  private static double[] unsorted(double[] vector, int[] order) {
    double[] unsorted = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      unsorted[order[i]] = vector[i];
    }
    return unsorted;
  }

  private Row scaled(Row vector) {
    Row scaled = Row.of(count);
    Lanes.scale(count, scaled, scales, vector);
    return scaled;
  }

  private Row multiply(Row move, double tolerance) {
    Row product = new CauchySums(tree, move, tolerance).at(tree).second();
    Lanes.subtractProduct(count, product, diagonal, move);
    Lanes.scale(count, product, -1, product);
    return scaled(product);
  }

  private Row precondition(Row scaledResidual) {
    Row plain = Row.of(count);
    for (int a = 0; a < count; a++) {
      plain.set(a, scaledResidual.re()[a] / scales[a], scaledResidual.im()[a] / scales[a]);
    }
    return band.solve(plain);
  }

  private Row solve(Row scaledRight, double tolerance) {
    return unsorted(
        Krylov.solve(move -> multiply(move, tolerance), this::precondition, scaledRight, tolerance),
        order);
  }

  /** Returns Newton's correction, to about this share of itself. */
  public Row correction(double tolerance) {
    return solve(scaled(residual), tolerance);
  }

  /** Returns the move that cancels a residual which was worked out elsewhere. */
  public Row cancelling(Row given, double tolerance) {
    return solve(scaled(sorted(given)), tolerance);
  }

  /** Returns dv / d log g. */
  public Row velocity(double tolerance) {
    return solve(scaled(drift), tolerance);
  }

  /**
   * Returns the move that errors of this scaled size and of random phase in the equations cause.
   */
  public Row probe(double size, SplittableRandom random) {
    Row noise = Row.of(count);
    for (int a = 0; a < count; a++) {
      noise.set(a, Complex.ofPolar(size, random.nextDouble(2 * Math.PI)));
    }
    return solve(noise, 0.01);
  }

  /**
   * Returns the largest part of a move, as a share of that rapidity's distance to its neighbours.
   */
  public double size(Row move) {
    double size = 0;
    for (int i = 0; i < count; i++) {
      size = Math.max(size, move.size(order[i]) / scales[i]);
    }
    return size;
  }

  /** Returns Σ_a 1 / (ω_j − v_a), by site. */
  public CauchySums.Sums atLevels() {
    return poles.bySite(new CauchySums(tree, ones, 0).at(poles.tree));
  }

  /** Returns how those sums change with log g. */
  public Row velocityAtLevels(double tolerance) {
    return poles
        .bySite(new CauchySums(tree, sorted(velocity(tolerance)), tolerance).at(poles.tree))
        .second();
  }
}
