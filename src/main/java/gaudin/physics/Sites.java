package gaudin.physics;

import gaudin.numerics.IndexSort;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.Sum;

/**
 * Distinct levels of one family, each with a spin: what the equations are written for.
 *
 * <p>An occupation n_k runs from 0 to the capacity 2 s_k, and the projection is m_k = n_k − s_k.
 */
public final class Sites {
  /** Below this weakness, second order in g is under the rounding of a double. */
  private static final double NEGLIGIBLE_WEAKNESS = 1e-9;

  /** Levels that are symmetric to this share of their spread count as symmetric. */
  private static final double SYMMETRIC = 1e-15;

  private final GaudinFamily family;
  private final double[] levels;
  private final double[] weights;
  private final double[] spins;
  private final int[] capacities;
  private final int totalCapacity;
  private final double largestSpin;
  private final double spread;
  private final double stiffness;

  /** Takes over the arrays. */
  public Sites(GaudinFamily family, double[] levels, int[] capacities) {
    this.family = family;
    this.levels = levels;
    this.capacities = capacities;
    weights = Arrays.stream(levels).map(family::weight).toArray();
    spins = Arrays.stream(capacities).mapToDouble(capacity -> 0.5 * capacity).toArray();
    totalCapacity = Arrays.stream(capacities).sum();
    largestSpin = Math.max(1, Arrays.stream(capacities).max().orElse(0) / 2.0);
    spread = Arrays.stream(levels).max().orElse(0) - Arrays.stream(levels).min().orElse(0);
    double largest = 0;
    for (int j = 0; j < levels.length; j++) {
      double sum = family.slope() * totalSpin();
      for (int k = 0; k < levels.length; k++) {
        sum += k == j ? 0 : spin(k) * Math.abs(ratio(j, k));
      }
      largest = Math.max(largest, sum);
    }
    stiffness = largest;
  }

  public GaudinFamily family() {
    return family;
  }

  public int size() {
    return levels.length;
  }

  public double level(int site) {
    return levels[site];
  }

  /** Returns all levels. The array is shared: do not write to it. */
  public double[] levels() {
    return levels;
  }

  /** Returns W_j. */
  public double weight(int site) {
    return weights[site];
  }

  public int capacity(int site) {
    return capacities[site];
  }

  public double spin(int site) {
    return 0.5 * capacities[site];
  }

  /** Returns all spins. The array is shared: do not write to it. */
  public double[] spins() {
    return spins;
  }

  public double casimir(int site) {
    return spin(site) * (spin(site) + 1);
  }

  public double totalSpin() {
    return 0.5 * totalCapacity;
  }

  /** Returns the number of excitations in a sector, which is that of its rapidities. */
  public int excitations(double sz) {
    return (int) (sz + totalSpin());
  }

  /** Returns the largest spin, or 1 if that is more. */
  public double largestSpin() {
    return largestSpin;
  }

  public boolean hasSpin(double spin) {
    return Arrays.stream(capacities).anyMatch(capacity -> capacity == 2 * spin);
  }

  /** Returns W_j / (ω_j − ω_k). */
  public double ratio(int j, int k) {
    return weights[j] / (levels[j] - levels[k]);
  }

  /** Returns the highest level less the lowest. */
  public double spread() {
    return spread;
  }

  /** Returns a number whose product with g is small where perturbation theory holds. */
  public double stiffness() {
    return stiffness;
  }

  /** Returns about how far apart the q / g of different states lie at strong coupling. */
  public double chargeScale() {
    return family.slope() + (spread > 0 ? family.offset() / spread : 0);
  }

  /**
   * Returns a lower bound on the width, in log G, of an avoided crossing of the Hermitian operator
   * up to this coupling. Narrow ones lie at a whole 1/G, where rapidities {@link #tunnelling
   * tunnel}.
   */
  public double narrowestCrossing(double interaction) {
    boolean resonates = family.slope() * Math.abs(interaction) * (totalCapacity + 2) >= 1;
    return resonates ? 2 * tunnelling() / totalSpin() : 1;
  }

  /**
   * Returns the least amplitude for rapidities to pass from the light levels to the heavy ones.
   * Each that does so costs the root of the ratio of two weights.
   */
  public double tunnelling() {
    double[] sorted =
        IntStream.range(0, size())
            .boxed()
            .flatMapToDouble(j -> DoubleStream.generate(() -> weights[j]).limit(capacities[j]))
            .sorted()
            .toArray();
    double amplitude = 1;
    for (int i = 0; i < totalCapacity / 2; i++) {
      amplitude *= Math.sqrt(sorted[i] / sorted[totalCapacity - 1 - i]);
    }
    return amplitude;
  }

  /** Returns whether the uncoupled states are the eigenstates to rounding. */
  public boolean isUncoupled(double g) {
    return size() <= 1 || Math.abs(g) * stiffness < NEGLIGIBLE_WEAKNESS;
  }

  /** Returns the least Σ ω m of a sector's product states: that of its Fermi sea. */
  public double leastEnergy(double sz) {
    Sum energy = Sum.create();
    int left = excitations(sz);
    for (int j : IndexSort.byKey(size(), k -> levels[k])) {
      int occupation = Math.min(left, capacities[j]);
      energy.addProduct(levels[j], occupation - spin(j));
      left -= occupation;
    }
    return energy.getAsDouble();
  }

  /** Returns whether {@link #firstOrder} solves a sector. */
  public boolean hasClosedForm(double sz, double g) {
    return Math.abs(sz) == totalSpin() || isUncoupled(g);
  }

  /** Returns Σ s_k |iω_k + g W_k|: about the size of the eigenvalue of the empty state. */
  public double eigenvalueScale(Complex g) {
    double sum = 0, magnitude = g.abs();
    for (int k = 0; k < levels.length; k++) {
      sum += spin(k) * Math.hypot(levels[k], magnitude * weights[k]);
    }
    return sum;
  }

  public double sz(int[] occupations) {
    return Arrays.stream(occupations).sum() - totalSpin();
  }

  /**
   * Returns whether reflecting the levels about their mean, and reversing all spins, is a symmetry.
   */
  public boolean isReflected() {
    if (family.hasPole()) {
      return false;
    }
    int[] order = IndexSort.byKey(size(), j -> levels[j]);
    int last = size() - 1;
    return IntStream.range(0, size())
        .allMatch(
            i ->
                capacities[order[i]] == capacities[order[last - i]]
                    && Math.abs(
                            (levels[order[i]] - levels[order[0]])
                                - (levels[order[last]] - levels[order[last - i]]))
                        <= SYMMETRIC * spread);
  }

  /** Returns whether a state is its own image under that symmetry. */
  public boolean isSelfReflected(int[] occupations) {
    if (!isReflected()) {
      return false;
    }
    int[] order = IndexSort.byKey(size(), j -> levels[j]);
    return IntStream.range(0, size())
        .allMatch(
            i ->
                occupations[order[i]] + occupations[order[size() - 1 - i]] == capacities[order[i]]);
  }

  /** Returns the real part of q_j / g at first order; the imaginary part of q_j is m_j. */
  public double chargeSlope(int j, int[] occupations) {
    double m = occupations[j] - spin(j), sum = 0;
    for (int k = 0; k < levels.length; k++) {
      sum += k == j ? 0 : ratio(k, j) * (occupations[k] - spin(k));
    }
    return m * (family.slope() * m + 2 * sum);
  }

  /** Returns the uncoupled state's diagonal elements, which are exact when it is an eigenstate. */
  public Solution firstOrder(int[] occupations, Complex g) {
    Complex[] charges = new Complex[size()];
    Sum frequency = Sum.create();
    Sum rate = Sum.create();
    for (int j = 0; j < size(); j++) {
      double m = occupations[j] - spin(j);
      charges[j] = g.multiply(chargeSlope(j, occupations)).addImaginary(m);
      frequency.addProduct(levels[j], m);
      rate.addProduct(weights[j], m * m - casimir(j));
    }
    Complex eigenvalue = g.multiply(rate.getAsDouble()).addImaginary(frequency.getAsDouble());
    double weakness =
        size() <= 1 || Math.abs(sz(occupations)) == totalSpin() ? 0 : g.abs() * stiffness;
    double relative = 4 * DoubleArithmetic.EPSILON + 4 * weakness * weakness;
    double chargeSize = Arrays.stream(charges).mapToDouble(Complex::abs).sum();
    return new Solution(
        eigenvalue,
        relative * (eigenvalue.abs() + eigenvalueScale(g)),
        relative * Math.abs(eigenvalue.real()),
        Row.of(charges),
        relative * (1 + chargeSize));
  }
}
