package gaudin.equations;

import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Sector;
import gaudin.physics.Sites;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * A guess at one state, in one system of equations, at one coupling and in one precision.
 * Immutable.
 *
 * <p>The coupling enters both systems only as τ = i / g in a constant term. So series are in t =
 * log g, which costs nothing and makes g → 0 and g → ∞ as easy as the middle.
 */
public interface StatePoint<T> {
  /** With more rows, a matrix is factored in doubles whatever the precision of the residuals. */
  int LARGEST_PRECISE_MATRIX = 200;

  /** γ / g, with the rounding in working it out: of the whole, and of the real part alone. */
  record Eigenvalue<T>(T value, double rounding, double realRounding) {}

  /** One number for each site, and the size of the terms that cancel in it. */
  record BySite<T>(T[] values, double[] terms) {}

  Arithmetic<T> math();

  Sector sector();

  T tau();

  /** Returns the point with its unknowns changed, at another τ. */
  StatePoint<T> moved(T[] change, T tau);

  /** Returns the same unknowns in equations that are set up afresh, with exact sums. */
  <U> StatePoint<U> in(Arithmetic<U> other, U tau);

  T[] residual();

  /** Returns the size of the terms that cancel in each residual. */
  double[] residualTerms();

  /** Returns whether there is one equation more than there are unknowns. */
  boolean isOverdetermined();

  Jacobian<T> linearize();

  /** Returns the Taylor terms of the unknowns in t / unit, from order 1. */
  List<T[]> series(Jacobian<T> jacobian, int order, double unit);

  /** Returns a change of the unknowns in a measure in which different states lie about 1 apart. */
  Row scaled(T[] change);

  /** Returns f_j = y_j / g. */
  BySite<T> values();

  /** Returns what a small change of the unknowns, and one of τ, do to the f_j. */
  T[] valueChange(T[] change, T tauChange);

  Eigenvalue<T> eigenvalue();

  /** Returns what a small change of the unknowns does to γ / g. */
  Complex eigenvalueChange(T[] change);

  /** Returns the Taylor terms of Σ v − Σ s ω in t. */
  Row excessSeries(int order);

  default Complex coupling() {
    return math().round(math().divide(math().of(0, 1), tau()));
  }

  /** Returns the same point in another precision. */
  default <U> StatePoint<U> in(Arithmetic<U> other) {
    return in(other, other.from(math(), math().vector(1, i -> tau()))[0]);
  }

  /** Returns q_j / g = s_j (f_j − d s_j − 2 a_j). */
  default BySite<T> charges() {
    Arithmetic<T> math = math();
    Sites sites = sector().sites();
    BySite<T> f = values();
    Arithmetic.Points<T> levels = levels();
    Arithmetic.PairSums<T> sums = math.pairSums(levels, levels, spins(), math.epsilon());
    BySite<T> charges = new BySite<>(math.zeros(sites.size()), new double[sites.size()]);
    for (int j = 0; j < sites.size(); j++) {
      double spin = sites.spin(j), own = sites.family().slope() * spin, twice = 2 * sites.weight(j);
      T shift = math.addProduct(math.of(own), math.of(twice), sums.first()[j]);
      charges.values[j] = math.multiply(math.of(spin), math.subtract(f.values[j], shift));
      charges.terms[j] =
          spin
              * (f.terms[j]
                  + own
                  + 2 * twice * sites.largestSpin() * Math.sqrt(sums.crowding()[j]));
    }
    return charges;
  }

  /** Reads the occupations off the charges. They mean nothing unless the coupling is weak. */
  default int[] occupations() {
    Arithmetic<T> math = math();
    T[] charges = charges().values();
    return IntStream.range(0, charges.length)
        .map(
            j ->
                (int)
                    Math.round(
                        sector().sites().spin(j)
                            + math.round(math.divide(charges[j], tau())).real()))
        .toArray();
  }

  /** Returns ⟨S^z_j⟩ = −(s_j / τ) df_j / dt. */
  default Complex[] magnetization() {
    Arithmetic<T> math = math();
    T[] slopes = valueChange(series(linearize(), 1, 1).get(0), math.subtract(math.of(0), tau()));
    return IntStream.range(0, slopes.length)
        .mapToObj(
            j -> math.round(math.divide(slopes[j], tau())).multiply(-sector().sites().spin(j)))
        .toArray(Complex[]::new);
  }

  default Arithmetic.Points<T> levels() {
    Sites sites = sector().sites();
    return new Arithmetic.Points<>(sites.levels(), math().zeros(sites.size()));
  }

  default T[] spins() {
    Sites sites = sector().sites();
    return math().vector(sites.size(), j -> math().of(sites.spin(j)));
  }
}
