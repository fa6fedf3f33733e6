package gaudin.tracking.scalar;

import gaudin.equations.ChargeEquations;
import gaudin.equations.Corrector;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.numerics.precision.DoubleDoubleArithmetic;
import gaudin.physics.GaudinFamily;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A state given by the unknowns of the {@link ChargeEquations}. */
final class ChargePoint<T> implements PathPoint.Precise<T> {
  private static final int ORDER = 12;

  /** From this many sites on, a factorisation costs more than all else in a step. */
  private static final int LARGE = 100;

  private static final int LARGE_ORDER = 24;

  /** As a share of an equation's terms, or of 1 where those vanish. */
  private static final double LARGEST_RESIDUAL = 1e-8;

  private final ChargeEquations<T> equations;
  private final Arithmetic<T> math;
  private final Complex g;
  private final T inverseG;
  private final T[] unknowns;
  private final @Nullable UnaryOperator<T[]> keptSolver;

  private ChargePoint(
      ChargeEquations<T> equations,
      Complex g,
      T[] unknowns,
      @Nullable UnaryOperator<T[]> keptSolver) {
    this.equations = equations;
    this.g = g;
    this.unknowns = unknowns;
    this.keptSolver = keptSolver;
    math = equations.math();
    inverseG = math.divide(math.of(1), math.of(g));
  }

  static <T> @Nullable PathPoint start(
      Arithmetic<T> math, Sites sites, int[] occupations, Complex g) {
    ChargeEquations<T> equations = new ChargeEquations<>(math, sites, sites.sz(occupations), true);
    T[] guess = equations.guess(occupations, math.divide(math.of(1), math.of(g)));
    return new ChargePoint<>(equations, g, guess, null)
        .corrected(Corrector.START_LIMIT, Corrector.START_SETTLED);
  }

  static <T> Precise<T> withCharges(
      Arithmetic<T> math, Sites sites, double sz, Complex g, T[] charges) {
    ChargeEquations<T> equations = new ChargeEquations<>(math, sites, sz, true);
    T inverseG = math.divide(math.of(1), math.of(g));
    T[] scaled = math.zeros(charges.length);
    Arrays.setAll(scaled, j -> math.multiply(charges[j], inverseG));
    return new ChargePoint<>(equations, g, equations.unknowns(scaled, inverseG), null);
  }

  @Override
  public double phase() {
    return Double.NaN;
  }

  @Override
  public Precise<T> asCharges() {
    return this;
  }

  @Override
  public <U> Precise<U> in(Arithmetic<U> finer) {
    if (keptSolver != null && finer.epsilon() < math.epsilon()) {
      return refinable(finer, keptSolver);
    }
    ChargePoint<U> point =
        new ChargePoint<>(equations.in(finer, true), g, finer.from(math, unknowns), null);
    return point.exhausted();
  }

  @Override
  public Complex[] magnetization() {
    List<T[]> terms = new ArrayList<>();
    terms.add(unknowns);
    T[] slopes =
        equations.values(
            equations.linearize(unknowns).apply(equations.taylorResidual(terms, inverseG, 1)));
    Complex[] values = new Complex[slopes.length];
    Arrays.setAll(
        values,
        j -> math.round(slopes[j]).multiply(g).multiplyImaginary(equations.sites().spin(j)));
    return values;
  }

  /** The series of γ / g − W(0) M is divided by that of d + i / g. */
  @Override
  public Row excessSeries(int order) {
    UnaryOperator<T[]> solver = equations.linearize(unknowns);
    GaudinFamily family = equations.sites().family();
    List<T[]> terms = new ArrayList<>();
    terms.add(unknowns);
    Complex inverse = Complex.I.divide(g);
    Row series = Row.of(order + 1);
    for (int k = 0; k <= order; k++) {
      if (k > 0) {
        terms.add(solver.apply(equations.taylorResidual(terms, inverseG, 1)));
      }
      Complex rest =
          k == 0
              ? math.round(scaledEigenvalue(unknowns))
                  .subtract(family.rapidityShift(equations.sz()))
              : eigenvalueChange(terms.get(k));
      Complex divisor = inverse;
      for (int i = 1; i <= k; i++) {
        divisor = divisor.divide(-i);
        rest = rest.subtract(divisor.multiply(series.get(k - i)));
      }
      series.set(k, rest.divide(inverse.add(family.slope())));
    }
    return series;
  }

  private ChargePoint<T> exhausted() {
    Newton newton = new Newton();
    newton.exhaust(math.epsilon());
    return new ChargePoint<>(equations, g, newton.f, null);
  }

  @Override
  public Complex coupling() {
    return g;
  }

  private boolean isLarge() {
    return equations.sites().size() >= LARGE;
  }

  /** Returns about how far apart the f_0 of different solutions lie. */
  private double scale() {
    return equations.sites().chargeScale() + 1 / g.abs();
  }

  private @Nullable PathPoint corrected(double firstLimit, double settled) {
    Newton newton = new Newton();
    return newton.converge(firstLimit, settled)
        ? new ChargePoint<>(equations, g, newton.f, isLarge() ? newton.solver : null)
        : null;
  }

  private final class Newton implements Corrector {
    private final T[] f = unknowns.clone();
    private UnaryOperator<T[]> solver = UnaryOperator.identity();
    private T[] change = f;

    @Override
    public void linearize() {
      solver = equations.linearize(f.clone());
    }

    @Override
    public double iterate() {
      change = solver.apply(equations.residual(f, inverseG));
      Arrays.setAll(f, i -> math.add(f[i], change[i]));
      return largest(change) / scale();
    }
  }

  private double largest(T[] vector) {
    double largest = 0;
    for (T value : equations.values(vector)) {
      largest = Math.max(largest, math.size(value));
    }
    return largest;
  }

  /** Returns the change in γ / g that goes with a change in the unknowns. */
  private Complex eigenvalueChange(T[] change) {
    Sites sites = equations.sites();
    T[] values = equations.values(change);
    Complex sum = Complex.ZERO;
    for (int j = 0; j < values.length; j++) {
      sum = sum.add(math.round(values[j]).multiply(sites.spin(j) * sites.level(j)));
    }
    return sum;
  }

  @Override
  public Expansion expand(double unit) {
    UnaryOperator<T[]> solver = keptSolver != null ? keptSolver : equations.linearize(unknowns);
    int order = isLarge() ? LARGE_ORDER : ORDER;
    List<T[]> series = new ArrayList<>();
    series.add(unknowns);
    Row[] terms = Lanes.rows(order + 1, equations.sites().size());

    for (int k = 1; k <= order; k++) {
      series.add(solver.apply(equations.taylorResidual(series, inverseG, unit)));
      T[] values = equations.values(series.get(k));
      for (int j = 0; j < values.length; j++) {
        Complex term = math.round(values[j]).divide(scale());
        terms[k].set(j, term.real(), term.imag());
      }
    }
    return new Expansion(
        unit, terms, (weights, next, settled) -> stepTo(series, weights, next, settled));
  }

  private @Nullable PathPoint stepTo(List<T[]> series, Row weights, Complex next, double settled) {
    T[] predicted = math.zeros(unknowns.length);
    for (int k = series.size() - 1; k >= 0; k--) {
      T[] term = series.get(k);
      T weight = math.of(k == 0 ? Complex.ONE : weights.get(k));
      Arrays.setAll(predicted, i -> math.addProduct(predicted[i], weight, term[i]));
    }
    return new ChargePoint<>(equations, next, predicted, null)
        .corrected(Corrector.STEP_LIMIT, settled);
  }

  private <U> ChargePoint<U> refinable(Arithmetic<U> finer, UnaryOperator<T[]> solver) {
    return new ChargePoint<>(
        equations.in(finer, false),
        g,
        finer.from(math, unknowns),
        residual -> finer.from(math, solver.apply(math.from(finer, residual))));
  }

  /** Returns γ / g. */
  private T scaledEigenvalue(T[] f) {
    Sites sites = equations.sites();
    T sum = math.of(sites.family().chargeShift(equations.sz()));
    for (int j = 0; j < sites.size(); j++) {
      sum = math.addProduct(sum, math.of(sites.level(j)), equations.scaledCharge(f, j));
      sum = math.addProduct(sum, math.of(sites.weight(j)), math.of(-sites.casimir(j)));
    }
    return sum;
  }

  private Newton polish() {
    Newton newton = new Newton();
    newton.solver = keptSolver != null ? keptSolver : equations.linearize(unknowns);
    for (int i = 0; i < 3; i++) {
      newton.iterate();
    }
    return newton;
  }

  @Override
  public PathPoint polished() {
    return new ChargePoint<>(equations, g, polish().f, null);
  }

  @Override
  public Solution read() {
    if (keptSolver != null && math.epsilon() >= DoubleArithmetic.EPSILON) {
      // γ is a sum of terms L³ times its size, so large systems end on residuals with more digits.
      return refinable(new DoubleDoubleArithmetic(), keptSolver).read();
    }
    return readAllDigits().rounded();
  }

  @Override
  public Reading<T> readAllDigits() {
    Newton newton = polish();
    double doubt = eigenvalueChange(newton.change).abs();
    double chargeDoubt = largest(newton.change);
    double[] rounding = equations.rounding(newton.f, inverseG);
    // The factorisation leaves one equation out, so that one is a free check.
    T[] residual = equations.residual(newton.f, inverseG);
    for (int i = 0; i < residual.length; i++) {
      if (math.size(residual[i]) > LARGEST_RESIDUAL * (1 + rounding[i] / math.epsilon())) {
        doubt = Double.POSITIVE_INFINITY;
      }
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int probe = 0; probe < Corrector.PROBES; probe++) {
      T[] noise = math.zeros(rounding.length);
      Arrays.setAll(
          noise, i -> math.of(Complex.ofPolar(rounding[i], random.nextDouble(2 * Math.PI))));
      T[] change = newton.solver.apply(noise);
      doubt += eigenvalueChange(change).abs();
      chargeDoubt += largest(change);
    }

    Sites sites = equations.sites();
    T[] charges = math.zeros(sites.size());
    double chargeError = 0;
    for (int j = 0; j < charges.length; j++) {
      charges[j] = math.multiply(math.of(g), equations.scaledCharge(newton.f, j));
      double cancelled = math.epsilon() * equations.chargeTerms(newton.f, j);
      doubt +=
          Math.abs(sites.level(j)) * cancelled
              + math.epsilon() * sites.weight(j) * sites.casimir(j);
      chargeError = Math.max(chargeError, g.abs() * (sites.spin(j) * chargeDoubt + cancelled));
    }
    T eigenvalue = math.multiply(math.of(g), scaledEigenvalue(newton.f));
    return new Reading<>(math, eigenvalue, g.abs() * doubt, charges, chargeError);
  }
}
