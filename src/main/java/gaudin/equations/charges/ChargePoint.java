package gaudin.equations.charges;

import gaudin.equations.Jacobian;
import gaudin.equations.StatePoint;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sector;
import gaudin.physics.Sites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The eigenvalue-based equations for one state. Around each level, φ(u) / g = Σ_m f_m x^m with x =
 * (u − ω) / W. Orders m = 0 … 2s − 1 of the equation for φ, and the sum rule, are quadratics with
 * the real {@link Couplings}:
 *
 * <pre>
 * (f ∗ f)_m / 2 − [m = 0] (τ + 2 d M)² / 2 + (m + 1 − 2s) f_(m+1) + Σ_n P_mn f_n + Σ_k V_mk (f^k − f) = 0
 * Σ s f = M τ + d (M² + S²)
 * </pre>
 *
 * <p>Faribault, El Araby, Sträter and Gritsev (2011) introduced such equations for spins 1/2, and
 * El Araby, Gritsev and Faribault (2012) for higher spins. Claeys and Lamacraft give them for spins
 * 1.
 *
 * <p>All f_m stay unknowns. Eliminating them first would give the paper's cubics, on which Newton's
 * method has a far smaller basin when levels are close.
 */
public final class ChargePoint<T> implements StatePoint<T> {
  private final Couplings<T> couplings;
  private final Arithmetic<T> math;
  private final Sector sector;
  private final Sites sites;
  private final int[] starts;
  private final T tau;
  private final T[] f;

  ChargePoint(Couplings<T> couplings, Sector sector, T tau, T[] f) {
    this.couplings = couplings;
    this.sector = sector;
    this.tau = tau;
    this.f = f;
    math = couplings.math;
    sites = sector.sites();
    starts = couplings.starts;
  }

  /** Returns the weak-coupling solution, right to first order in g. */
  public static <T> ChargePoint<T> guess(
      Arithmetic<T> math, Sector sector, int[] occupations, T tau) {
    Sites sites = sector.sites();
    Couplings<T> couplings = new Couplings<>(math, sites);
    T[] values = math.zeros(sites.size());
    for (int j = 0; j < values.length; j++) {
      double spin = sites.spin(j);
      T slope = math.of(sites.chargeSlope(j, occupations) + sites.family().slope() * spin * spin);
      T own = math.addProduct(slope, math.of(occupations[j] - spin), tau);
      values[j] = math.add(math.divide(own, math.of(spin)), couplings.sums[couplings.starts[j]]);
    }
    return withValues(couplings, sector, tau, values);
  }

  /** Returns a state in these equations, from a solution of any. */
  public static <T> ChargePoint<T> of(StatePoint<T> other) {
    Couplings<T> couplings = new Couplings<>(other.math(), other.sector().sites());
    return withValues(couplings, other.sector(), other.tau(), other.values().values());
  }

  /** Each order's equation gives the next f_m. */
  private static <T> ChargePoint<T> withValues(
      Couplings<T> couplings, Sector sector, T tau, T[] values) {
    Arithmetic<T> math = couplings.math;
    T[] f = math.zeros(couplings.length());
    IntStream.range(0, values.length).forEach(j -> f[couplings.starts[j]] = values[j]);
    ChargePoint<T> point = new ChargePoint<>(couplings, sector, tau, f);
    for (int m = 0; m + 1 < couplings.mostOrders; m++) {
      T[] residual = point.residual();
      for (int j = 0; j < values.length; j++) {
        int at = couplings.starts[j] + m, left = sector.sites().capacity(j) - m - 1;
        if (left > 0) {
          f[at + 1] = math.divide(residual[at], math.of(left));
        }
      }
    }
    return point;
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

  @Override
  public StatePoint<T> moved(T[] change, T next) {
    return new ChargePoint<>(couplings, sector, next, math.add(f, change));
  }

  @Override
  public <U> StatePoint<U> in(Arithmetic<U> other, U next) {
    return new ChargePoint<>(new Couplings<>(other, sites), sector, next, other.from(math, f));
  }

  @Override
  public boolean isOverdetermined() {
    return true;
  }

  private T[] firstOrders(T[] vector) {
    return math.vector(sites.size(), j -> vector[starts[j]]);
  }

  /** Returns 2 d M. */
  private double twist() {
    return 2 * sites.family().slope() * sector.sz();
  }

  @Override
  public T[] residual() {
    T[] out = couplings.times(firstOrders(f), couplings.mostOrders);
    addConvolution(out, f, f, 0.5);
    T beta = math.add(tau, math.of(twist()));
    T drive = math.multiply(math.multiply(math.of(-0.5), beta), beta);
    T[] sumRule = math.zeros(sites.size() + 2);
    sumRule[sites.size()] = math.of(-sites.family().sumRule(sector.sz(), sites.totalSpin()));
    sumRule[sites.size() + 1] = math.multiply(math.of(-sector.sz()), tau);
    for (int j = 0; j < sites.size(); j++) {
      int at = starts[j], orders = sites.capacity(j);
      out[at] = math.add(out[at], drive);
      for (int m = 0; m < orders; m++) {
        for (int n = 1; n <= m; n++) {
          out[at + m] = math.addProduct(out[at + m], couplings.linear(j, m, n), f[at + n]);
        }
        if (m + 1 < orders) {
          out[at + m] = math.addProduct(out[at + m], math.of(m + 1 - orders), f[at + m + 1]);
        }
      }
      sumRule[j] = math.multiply(math.of(sites.spin(j)), f[at]);
    }
    out[couplings.length()] = math.sum(sumRule);
    return out;
  }

  private void addConvolution(T[] out, T[] a, T[] b, double weight) {
    T factor = math.of(weight);
    for (int j = 0; j < sites.size(); j++) {
      for (int at = starts[j], i = at; i < starts[j + 1]; i++) {
        out[i] = math.addProduct(out[i], factor, math.convolve(a, b, at + i, at, i));
      }
    }
  }

  @Override
  public double[] residualTerms() {
    double[] out = new double[couplings.length() + 1];
    double beta = math.size(tau) + Math.abs(twist());
    Row all = math.round(f);
    for (int j = 0; j < sites.size(); j++) {
      int at = starts[j], orders = sites.capacity(j);
      for (int k = 0; k < sites.size(); k++) {
        double term = sites.capacity(k) * math.size(math.subtract(f[starts[k]], f[at]));
        for (int m = 0; m < orders && term > 0; m++) {
          term *= Math.abs(sites.ratio(j, k));
          out[at + m] += m == 0 ? term : term * sites.weight(k) / sites.weight(j);
        }
      }
      out[at] += beta * beta;
      for (int m = 0; m < orders; m++) {
        for (int n = 0; n <= m; n++) {
          double linear = couplings.sizes[at + m - n] + sites.family().slope() * orders;
          out[at + m] += all.size(at + n) * (all.size(at + m - n) + (n == 0 ? 0 : linear));
        }
      }
      out[couplings.length()] += sites.spin(j) * (all.size(at) + beta);
    }
    return out;
  }

  @Override
  public Jacobian<T> linearize() {
    return couplings.matrices.isEmpty()
        ? Jacobian.refining(math, in(new DoubleArithmetic()).linearize())
        : new ChargeJacobian<>(couplings, f);
  }

  @Override
  public List<T[]> series(Jacobian<T> jacobian, int order, double unit) {
    List<T[]> terms = new ArrayList<>();
    T tauTerm = tau;
    for (int k = 1; k <= order; k++) {
      T[] known = math.zeros(couplings.length() + 1);
      for (int i = 1; 2 * i <= k; i++) {
        addConvolution(known, terms.get(i - 1), terms.get(k - i - 1), 2 * i == k ? 0.5 : 1);
      }
      tauTerm = math.divide(math.multiply(tauTerm, math.of(-unit)), math.of(k));
      T drive =
          math.multiply(
              tauTerm, math.addProduct(math.of(twist()), math.of(Math.scalb(0.5, k)), tau));
      for (int j = 0; j < sites.size(); j++) {
        known[starts[j]] = math.subtract(known[starts[j]], drive);
      }
      known[couplings.length()] = math.multiply(math.of(-sector.sz()), tauTerm);
      terms.add(jacobian.cancel(known));
    }
    return terms;
  }

  @Override
  public Row scaled(T[] change) {
    Row scaled = math.round(firstOrders(change));
    Lanes.scale(sites.size(), scaled, 1 / (sites.chargeScale() + math.size(tau)), scaled);
    return scaled;
  }

  @Override
  public BySite<T> values() {
    T[] values = firstOrders(f);
    return new BySite<>(values, Arrays.stream(values).mapToDouble(math::size).toArray());
  }

  @Override
  public T[] valueChange(T[] change, T tauChange) {
    return firstOrders(change);
  }

  @Override
  public Eigenvalue<T> eigenvalue() {
    BySite<T> charges = charges();
    T sum = math.of(sites.family().chargeShift(sector.sz()));
    double terms = math.size(sum);
    for (int j = 0; j < sites.size(); j++) {
      sum = math.addProduct(sum, math.of(sites.level(j)), charges.values()[j]);
      sum = math.addProduct(sum, math.of(sites.weight(j)), math.of(-sites.casimir(j)));
      terms += Math.abs(sites.level(j)) * charges.terms()[j] + sites.weight(j) * sites.casimir(j);
    }
    return new Eigenvalue<>(sum, math.epsilon() * terms, math.epsilon() * terms);
  }

  @Override
  public Complex eigenvalueChange(T[] change) {
    T sum = math.of(0);
    for (int j = 0; j < sites.size(); j++) {
      sum = math.addProduct(sum, math.of(sites.spin(j) * sites.level(j)), change[starts[j]]);
    }
    return math.round(sum);
  }

  @Override
  public Row excessSeries(int order) {
    List<T[]> terms = series(linearize(), order, 1);
    Row series = Row.of(order + 1);
    for (int k = 0; k <= order; k++) {
      series.set(k, k == 0 ? math.round(eigenvalue().value()) : eigenvalueChange(terms.get(k - 1)));
    }
    return sites.family().excessSeries(series, math.round(tau), sector.sz());
  }
}
