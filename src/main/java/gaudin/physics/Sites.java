package gaudin.physics;

import gaudin.numerics.precision.DoubleArithmetic;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.Sum;

/**
 * Distinct levels, each with a spin of 1 or more: what the equations are written for.
 *
 * <p>An occupation n_k runs from 0 to 2 s_k, and the projection is m_k = n_k − s_k.
 */
public final class Sites {
  /** Below this weakness, second order in g is under the rounding of a double. */
  private static final double NEGLIGIBLE_WEAKNESS = 1e-9;

  private final double[] levels;
  private final int[] spins;
  private final int totalSpin;
  private final int largestSpin;
  private final double stiffness;

  public Sites(double[] levels, int[] spins) {
    this.levels = levels;
    this.spins = spins;
    totalSpin = Arrays.stream(spins).sum();
    largestSpin = Arrays.stream(spins).max().orElse(1);
    double largest = 0;
    for (int j = 0; j < levels.length; j++) {
      double sum = totalSpin;
      for (int k = 0; k < levels.length; k++) {
        sum += k == j ? 0 : spins[k] * Math.abs(ratio(j, k));
      }
      largest = Math.max(largest, sum);
    }
    stiffness = largest;
  }

  public int size() {
    return levels.length;
  }

  public double level(int site) {
    return levels[site];
  }

  public int spin(int site) {
    return spins[site];
  }

  public int totalSpin() {
    return totalSpin;
  }

  public int largestSpin() {
    return largestSpin;
  }

  public boolean allSpinOne() {
    return totalSpin == levels.length;
  }

  /** Returns ω_j / (ω_j − ω_k). */
  public double ratio(int j, int k) {
    return levels[j] / (levels[j] - levels[k]);
  }

  /** Returns a number whose product with g is small where perturbation theory holds. */
  public double stiffness() {
    return stiffness;
  }

  /** Returns whether the uncoupled states are the eigenstates to rounding. */
  public boolean isUncoupled(double g) {
    return size() <= 1 || Math.abs(g) * stiffness < NEGLIGIBLE_WEAKNESS;
  }

  /** Returns whether {@link #firstOrder} solves a sector. */
  public boolean hasClosedForm(int sz, double g) {
    return Math.abs(sz) == totalSpin || isUncoupled(g);
  }

  /** Returns Σ s_k ω_k |g + i|: the size of the eigenvalue of the empty state. */
  public double eigenvalueScale(Complex g) {
    double sum = 0;
    for (int k = 0; k < levels.length; k++) {
      sum += spins[k] * levels[k];
    }
    return sum * Math.sqrt(1 + g.norm());
  }

  public int sz(int[] occupations) {
    return Arrays.stream(occupations).sum() - totalSpin;
  }

  /** Returns the real part of q_j / g at first order; the imaginary part of q_j is m_j. */
  public double chargeSlope(int j, int[] occupations) {
    int m = occupations[j] - spins[j];
    double sum = 0;
    for (int k = 0; k < levels.length; k++) {
      sum += k == j ? 0 : ratio(k, j) * (occupations[k] - spins[k]);
    }
    return m * (m + 2 * sum);
  }

  /** Returns the uncoupled state's diagonal elements, which are exact when it is an eigenstate. */
  public Solution firstOrder(int[] occupations, Complex g) {
    Complex[] charges = new Complex[size()];
    Sum frequency = Sum.create();
    Sum rate = Sum.create();
    for (int j = 0; j < size(); j++) {
      int m = occupations[j] - spins[j];
      charges[j] = g.multiply(chargeSlope(j, occupations)).addImaginary(m);
      frequency.addProduct(levels[j], m);
      rate.addProduct(levels[j], m * m - spins[j] * (spins[j] + 1));
    }
    Complex eigenvalue = g.multiply(rate.getAsDouble()).addImaginary(frequency.getAsDouble());
    double weakness =
        size() <= 1 || Math.abs(sz(occupations)) == totalSpin ? 0 : g.abs() * stiffness;
    double relative = 4 * DoubleArithmetic.EPSILON + 4 * weakness * weakness;
    double chargeSize = Arrays.stream(charges).mapToDouble(Complex::abs).sum();
    return new Solution(
        eigenvalue,
        relative * (eigenvalue.abs() + eigenvalueScale(g)),
        relative * Math.abs(eigenvalue.real()),
        charges,
        relative * (1 + chargeSize));
  }
}
