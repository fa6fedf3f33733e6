package gaudin.equations.rapidities;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.Determinant;
import gaudin.equations.Jacobian;
import gaudin.equations.StatePoint;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.Arithmetic.PairSums;
import gaudin.numerics.precision.Arithmetic.Points;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.numerics.precision.Matrix;
import gaudin.physics.Sector;
import gaudin.physics.Sites;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The Bethe equations of Richardson and Gaudin for one state, as sums of reciprocal distances:
 *
 * <pre>κ / W(v_a) − Σ_j s_j / (v_a − ω_j) + Σ_b 1 / (v_a − v_b) = 0,   κ = d (1/2 − M) − τ / 2
 * </pre>
 *
 * <p>A rapidity is a double plus a rest, so one between levels 1e-15 apart keeps all its digits.
 */
public final class BethePoint<T> implements StatePoint<T> {
  /** How the linear equations are solved, and how well far rapidities and levels are summed. */
  public enum Solver {
    DENSE,
    TREE,
    /** Enough to follow a path. */
    ROUGH_TREE
  }

  private static final double ROUGH_SUMS = 1e-6;

  private final Arithmetic<T> math;
  private final Sector sector;
  private final Sites sites;
  private final T tau;
  private final Points<T> roots;
  private final Solver solver;
  private volatile @Nullable Sums<T> sums;

  /** Shared along a path, with their tree. */
  private volatile @Nullable Points<T> levels;

  /** The scales of the point that this one corrects. They save a sum over all pairs. */
  private double @Nullable [] inheritedScales;

  /** The preconditioner of this point, or of the one that it corrects. */
  private TreeJacobian.@Nullable Band band;

  /**
   * The terms of each equation.
   *
   * @param own the part of the Jacobian's diagonal that holds no other rapidity
   * @param shared the rest of that diagonal
   * @param scales about each rapidity's distance to its nearest neighbour of any kind
   */
  record Sums<T>(T[] residual, T[] own, T[] shared, double[] scales) {}

  /** Takes over the arrays. */
  public BethePoint(Arithmetic<T> math, Sector sector, T tau, Points<T> roots, Solver solver) {
    this.math = math;
    this.sector = sector;
    this.tau = tau;
    this.roots = roots;
    this.solver = solver;
    sites = sector.sites();
  }

  /** Returns the rapidities to first order in g. */
  public static <T> BethePoint<T> guess(
      Arithmetic<T> math, Sector sector, int[] occupations, T tau, Solver solver) {
    StartRoots start = StartRoots.of(sector.sites(), occupations, math.round(tau));
    T[] rest = math.vector(start.levels().length, a -> math.of(start.offsets().get(a)));
    return new BethePoint<>(math, sector, tau, new Points<>(start.levels(), rest), solver);
  }

  @Override
  public Arithmetic<T> math() {
    return math;
  }

  @Override
  public Sector sector() {
    return sector;
  }

  @Override
  public T tau() {
    return tau;
  }

  public int count() {
    return roots.lead().length;
  }

  public Points<T> roots() {
    return roots;
  }

  @Override
  public Points<T> levels() {
    Points<T> known = levels;
    if (known == null) {
      known = StatePoint.super.levels();
      levels = known;
    }
    return known;
  }

  public List<Complex> rapidities() {
    return IntStream.range(0, count()).mapToObj(a -> distance(a, 0)).toList();
  }

  /** Returns a rapidity less a level, to full relative precision. */
  public Complex distance(int a, double level) {
    return math.round(roots.rest()[a]).add(roots.lead()[a] - level);
  }

  @Override
  public BethePoint<T> moved(T[] change, T next) {
    T[] rest = math.add(roots.rest(), change);
    double[] lead = new double[count()];
    for (int a = 0; a < lead.length; a++) {
      lead[a] = roots.lead()[a] + math.round(rest[a]).real();
      rest[a] = math.add(rest[a], math.subtract(math.of(roots.lead()[a]), math.of(lead[a])));
    }
    BethePoint<T> moved = new BethePoint<>(math, sector, next, new Points<>(lead, rest), solver);
    moved.levels = levels;
    if (next.equals(tau)) {
      moved.inheritedScales = scales();
      moved.band = band;
    }
    return moved;
  }

  @Override
  public <U> BethePoint<U> in(Arithmetic<U> other, U next) {
    Points<U> converted = new Points<>(roots.lead(), other.from(math, roots.rest()));
    return new BethePoint<>(
        other, sector, next, converted, solver == Solver.DENSE ? solver : Solver.TREE);
  }

  @Override
  public boolean isOverdetermined() {
    return false;
  }

  T kappa() {
    return math.addProduct(math.of(sites.family().twist(sector.sz())), math.of(-0.5), tau);
  }

  private PairSums<T> sum(Points<T> targets, Points<T> sources, T[] weights) {
    return math.pairSums(
        targets, sources, weights, solver == Solver.ROUGH_TREE ? ROUGH_SUMS : math.epsilon());
  }

  private T[] ones() {
    T[] ones = math.zeros(count());
    Arrays.fill(ones, math.of(1));
    return ones;
  }

  T inverseWeight(int a) {
    T lead = math.of(sites.family().weight(roots.lead()[a]));
    return math.divide(
        math.of(1), math.addProduct(lead, math.of(sites.family().slope()), roots.rest()[a]));
  }

  double[] scales() {
    return sums == null && inheritedScales != null ? inheritedScales : sums().scales;
  }

  Sums<T> sums() {
    Sums<T> known = sums;
    if (known != null) {
      return known;
    }
    PairSums<T> poles = sum(roots, levels(), spins()), others = sum(roots, roots, ones());
    int count = count();
    Sums<T> found =
        new Sums<>(math.zeros(count), math.zeros(count), others.second(), new double[count]);
    T kappa = kappa(), slope = math.of(sites.family().slope());
    for (int a = 0; a < count; a++) {
      T inverse = inverseWeight(a);
      T pull = math.multiply(kappa, inverse), pole = math.multiply(slope, inverse);
      found.residual[a] = math.add(math.subtract(pull, poles.first()[a]), others.first()[a]);

      found.own[a] = math.subtract(math.multiply(pull, pole), poles.second()[a]);
      found.scales[a] =
          1 / Math.sqrt(poles.crowding()[a] + others.crowding()[a] + math.round(pole).norm());
    }
    sums = found;
    return found;
  }

  @Override
  public T[] residual() {
    return sums().residual;
  }

  /** Returns the largest residual of the equations as the paper prints them. */
  public double printedResidual() {
    return IntStream.range(0, count())
        .mapToDouble(a -> math.round(math.divide(residual()[a], inverseWeight(a))).abs())
        .max()
        .orElse(0);
  }

  /** By Cauchy and Schwarz, this bounds a sum's terms against the root of their squares. */
  private double termsOverRoot() {
    return sites.largestSpin() * Math.sqrt(count() + sites.size());
  }

  @Override
  public double[] residualTerms() {
    double kappa = math.size(kappa()) + math.size(tau);
    return IntStream.range(0, count())
        .mapToDouble(a -> termsOverRoot() / scales()[a] + kappa * math.size(inverseWeight(a)))
        .toArray();
  }

  @Override
  public Jacobian<T> linearize() {
    if (solver != Solver.DENSE) {
      TreeJacobian jacobian = new TreeJacobian(this, solver == Solver.ROUGH_TREE, band);
      band = jacobian.band;
      return Jacobian.refining(math, jacobian);
    }
    if (count() > LARGEST_PRECISE_MATRIX && !(math instanceof DoubleArithmetic)) {
      return Jacobian.refining(math, in(new DoubleArithmetic()).linearize());
    }
    Sums<T> known = sums();
    Matrix<T> matrix = math.matrix(count(), count());
    for (int a = 0; a < count(); a++) {
      matrix.set(a, a, math.add(known.own[a], known.shared[a]));
      for (int b = 0; b < a; b++) {
        T distance = math.distance(roots, a, roots, b);
        T entry = math.divide(math.of(-1), math.multiply(distance, distance));
        matrix.set(a, b, entry);
        matrix.set(b, a, entry);
      }
    }
    Matrix.Factors<T> factors = matrix.factor(known.scales);
    return new Jacobian<>() {
      @Override
      public T[] cancel(T[] residual) {
        return factors.solve(residual);
      }

      @Override
      public Determinant determinant() {
        return Determinant.of(Row.of(new Complex[] {Complex.ONE}), factors.logDeterminant());
      }
    };
  }

  /** A term beyond the first costs a sum over all pairs, so a tree gives no more. */
  @Override
  public List<T[]> series(Jacobian<T> jacobian, int order, double unit) {
    return new BetheSeries<>(this, solver == Solver.DENSE ? order : 1, unit).terms(jacobian);
  }

  @Override
  public Row scaled(T[] change) {
    Row scaled = math.round(change);
    double[] scales = scales();
    for (int a = 0; a < scales.length; a++) {
      scaled.set(a, scaled.re()[a] / scales[a], scaled.im()[a] / scales[a]);
    }
    return scaled;
  }

  /** Here f_j = 2 W_j Σ_a 1 / (ω_j − v_a) − τ − 2 d M. */
  @Override
  public BySite<T> values() {
    PairSums<T> found = sum(levels(), roots, ones());
    T shift = math.subtract(math.of(-2 * sites.family().slope() * sector.sz()), tau);
    double[] terms = new double[sites.size()];
    Arrays.setAll(
        terms,
        j ->
            2 * sites.weight(j) * termsOverRoot() * Math.sqrt(found.crowding()[j])
                + math.size(shift));
    return new BySite<>(weighted(found.first(), shift), terms);
  }

  private T[] weighted(T[] bySite, T shift) {
    return math.vector(
        sites.size(), j -> math.addProduct(shift, math.of(2 * sites.weight(j)), bySite[j]));
  }

  @Override
  public T[] valueChange(T[] change, T tauChange) {
    return weighted(sum(levels(), roots, change).second(), math.subtract(math.of(0), tauChange));
  }

  /**
   * Returns Σ v − Σ s ω. The levels may cancel to nothing, so they are summed first, and exactly.
   */
  private T excess() {
    double[] terms = Arrays.copyOf(roots.lead(), count() + (int) (2 * sites.totalSpin()));
    for (int j = 0, at = count(); j < sites.size(); at += sites.capacity(j++)) {
      Arrays.fill(terms, at, at + sites.capacity(j), -0.5 * sites.level(j));
    }
    return math.add(math.exactSum(terms), math.sum(roots.rest()));
  }

  /** Returns d + τ. */
  private T excessFactor() {
    return math.add(tau, math.of(sites.family().slope()));
  }

  /** Here γ / g = (d + τ) (Σ v − Σ s ω) + W(0) M. */
  @Override
  public Eigenvalue<T> eigenvalue() {
    T excess = excess();
    Complex x = math.round(excess), own = math.round(tau);
    // Near G = ±1 the two terms of the factor cancel, but the rounding of τ stays.
    Complex factor = ofCartesian(sites.family().slope() + Math.abs(own.real()), own.imag());
    double shift = sites.family().rapidityShift(sector.sz()), epsilon = 2 * math.epsilon();
    double rests = Arrays.stream(roots.rest()).mapToDouble(math::size).sum();
    double leads = count() * epsilon * Math.max(Math.abs(sites.level(0)), sites.spread());
    double shared = epsilon * (factor.abs() * (rests + leads) + Math.abs(shift));
    return new Eigenvalue<>(
        math.addProduct(math.of(shift), excessFactor(), excess),
        shared + 2 * epsilon * factor.abs() * x.abs(),
        shared
            + epsilon * (Math.abs(factor.real() * x.real()) + Math.abs(factor.imag() * x.imag())));
  }

  @Override
  public Complex eigenvalueChange(T[] change) {
    return math.round(math.multiply(excessFactor(), math.sum(change)));
  }

  @Override
  public Row excessSeries(int order) {
    List<T[]> terms = series(linearize(), order, 1);
    return math.round(math.vector(order + 1, k -> k == 0 ? excess() : math.sum(terms.get(k - 1))));
  }
}
