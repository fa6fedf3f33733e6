package gaudin.model;

import gaudin.model.hints.Hints;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The levels ω_j, one for each site, in the order given. They may repeat. */
public final class Levels {
  /** The most levels that a model may have. */
  public static final int MAX_SIZE = 10_000;

  private static final double SMALLEST = 1e-30;
  private static final double LARGEST = 1e30;

  private final double[] values;

  private Levels(double[] values) {
    this.values = values;
  }

  /**
   * Returns these levels.
   *
   * @throws InvalidInputException unless there are 1 to 10,000 values, each from 1e-30 to 1e30
   */
  public static Levels of(double... values) {
    return detunings(values).requirePositive();
  }

  /**
   * Returns levels that may be zero or negative, as the family XXX and the pairing model take them.
   *
   * @throws InvalidInputException unless there are 1 to 10,000 values, each 0 or from 1e-30 to 1e30
   *     in size
   */
  public static Levels detunings(double... values) {
    requireSize(values.length);
    for (int j = 0; j < values.length; j++) {
      double size = Math.abs(values[j]);
      if (size != 0 && !(size >= SMALLEST && size <= LARGEST)) {
        String rule =
            Double.isFinite(size)
                ? "lie between 1e-30 and 1e30; rescale them"
                : "be a finite number";
        throw new InvalidInputException(
            "Level " + (j + 1) + " is " + values[j] + ", but every level must " + rule + ".");
      }
    }
    return new Levels(Arrays.stream(values).map(level -> level + 0.0).toArray());
  }

  Levels requirePositive() {
    for (int j = 0; j < values.length; j++) {
      if (values[j] <= 0) {
        throw new InvalidInputException(
            "Level "
                + (j + 1)
                + " is "
                + values[j]
                + ", but every level must be a positive number. "
                + Hints.DETUNINGS);
      }
    }
    return this;
  }

  /** Returns the picket fence 1, 2, …, size. */
  public static Levels picket(int size) {
    return of(IntStream.rangeClosed(1, requireSize(size)).asDoubleStream().toArray());
  }

  /** Returns levels that all equal 1. */
  public static Levels homogeneous(int size) {
    return of(DoubleStream.generate(() -> 1).limit(requireSize(size)).toArray());
  }

  /** Returns rising levels drawn uniformly from 0.5 to size + 0.5, the same on every machine. */
  public static Levels random(int size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return of(
        DoubleStream.generate(() -> 0.5 + size * random.nextDouble())
            .limit(requireSize(size))
            .sorted()
            .toArray());
  }

  /**
   * Returns rising levels drawn from a normal distribution, the same on every machine. A width near
   * the mean can give levels below zero, which only the family XXX takes.
   */
  public static Levels gaussian(int size, double mean, double width, long seed) {
    if (!(width >= 0)) {
      throw new InvalidInputException("The width is " + width + "; give 0 or more.");
    }
    SplittableRandom random = new SplittableRandom(seed);
    return detunings(
        DoubleStream.generate(
                () ->
                    mean
                        + width
                            * StrictMath.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
                            * StrictMath.cos(2 * Math.PI * random.nextDouble()))
            .limit(requireSize(size))
            .sorted()
            .toArray());
  }

  /** Returns these levels pulled towards the lowest: 1 leaves them, and 0 makes them equal. */
  public Levels withSpread(double spread) {
    if (!(spread >= 0 && spread <= 1)) {
      throw new InvalidInputException("The spread is " + spread + "; give a number from 0 to 1.");
    }
    double lowest = Arrays.stream(values).min().orElseThrow();
    return spread == 1
        ? this
        : detunings(
            Arrays.stream(values).map(level -> lowest + spread * (level - lowest)).toArray());
  }

  private static int requireSize(int size) {
    if (size < 1 || size > MAX_SIZE) {
      throw new InvalidInputException(
          "There are " + size + " levels; give between 1 and " + MAX_SIZE + ".");
    }
    return size;
  }

  /** Returns the number of sites, L. */
  public int size() {
    return values.length;
  }

  /** Returns the level of a site, counted from 0. */
  public double get(int site) {
    return values[site];
  }

  /** Returns a copy of the levels. */
  public double[] toArray() {
    return values.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Levels levels && Arrays.equals(values, levels.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
