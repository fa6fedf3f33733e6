package gaudin.equations.rapidities;

import gaudin.equations.Jacobian;
import gaudin.numerics.Cancellation;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The Taylor series of a {@link BethePoint}, order by order. The levels stand still, so they enter
 * through the powers of each rapidity's move. Each pair of rapidities has a series of its own.
 */
final class BetheSeries<T> {
  private final BethePoint<T> point;
  private final Arithmetic<T> math;
  private final int count;
  private final int order;
  private final Reciprocals weights;
  private final Reciprocals pairs;

  /** The series of κ. */
  private final List<Vector<T>> kappa = new ArrayList<>();

  /** Moves are measured in these, which keeps their high powers within the range of a double. */
  private final double[] scales;

  /** Order k of the n-th power of minus each move, at [k − 1][n − 1]. */
  private final List<List<Vector<T>>> powers = new ArrayList<>();

  /** The factor of the n-th power in each equation, at [n − 1]. */
  private final List<Vector<T>> levelSums = new ArrayList<>();

  /** The series of 1 / x for many x, from that of −x. */
  private final class Reciprocals {
    final int length;
    final List<Vector<T>> terms = new ArrayList<>();
    final List<Vector<T>> falls = new ArrayList<>();
    final Vector<T> squares;

    Reciprocals(int length, Vector<T> values) {
      this.length = length;
      terms.add(values);
      squares = math.workspace(length);
      squares.setProduct(values, values);
    }

    /** Adds the next order, but for its part that is linear in the next order of x. */
    Vector<T> extend() {
      int k = terms.size();
      Vector<T> term = math.workspace(length);
      for (int i = 1; i < k; i++) {
        term.addProduct(falls.get(i - 1), terms.get(k - i));
      }
      term.setProduct(term, terms.get(0));
      terms.add(term);
      return term;
    }

    void complete(Vector<T> fall) {
      falls.add(fall);
      terms.get(falls.size()).addProduct(squares, fall);
    }
  }

  BetheSeries(BethePoint<T> point, int order, double unit) {
    this.point = point;
    this.order = order;
    math = point.math();
    count = point.count();
    scales = Arrays.stream(point.scales()).map(x -> Math.scalb(1.0, Math.getExponent(x))).toArray();
    weights = new Reciprocals(count, byRapidity(point::inverseWeight));
    T drive = math.multiply(math.of(-0.5), point.tau());
    for (int k = 0; k <= order; k++) {
      T term = k == 0 ? point.kappa() : drive;
      kappa.add(byRapidity(a -> term));
      drive = math.divide(math.multiply(drive, math.of(-unit)), math.of(k + 1));
    }
    // The first order needs no pair and no level.
    int paired = order > 1 ? count : 0, length = paired * (paired - 1) / 2;
    Vector<T> inverses = math.workspace(length);
    for (int a = 0, pair = 0; a < paired; a++) {
      for (int b = 0; b < a; b++) {
        inverses.set(pair++, inverseDistance(a, point.roots(), b));
      }
    }
    pairs = new Reciprocals(length, inverses);
    if (order > 1) {
      sumLevels();
    }
  }

  private T inverseDistance(int a, Arithmetic.Points<T> others, int b) {
    return math.divide(math.of(1), math.distance(point.roots(), a, others, b));
  }

  private Vector<T> byRapidity(IntFunction<T> entry) {
    Vector<T> vector = math.workspace(count);
    for (int a = 0; a < count; a++) {
      vector.set(a, entry.apply(a));
    }
    return vector;
  }

  private void sumLevels() {
    while (levelSums.size() < order) {
      levelSums.add(math.workspace(count));
    }
    Arithmetic.Points<T> levels = point.levels();
    Vector<T> scale = byRapidity(a -> math.of(scales[a])), ratio = math.workspace(count);
    T[] spins = point.spins();
    for (int j = 0; j < spins.length; j++) {
      int site = j;
      T negated = math.subtract(math.of(0), spins[j]);
      Vector<T> inverse = byRapidity(a -> inverseDistance(a, levels, site));
      Vector<T> term = byRapidity(a -> negated);
      ratio.setProduct(inverse, scale);
      term.setProduct(term, inverse);
      for (Vector<T> sum : levelSums) {
        sum.addProduct(term, ratio);
        term.setProduct(term, ratio);
      }
    }
  }

  List<T[]> terms(Jacobian<T> jacobian) {
    List<T[]> terms = new ArrayList<>();
    T slope = math.of(-point.sector().family().slope());
    for (int k = 1; k <= order; k++) {
      Cancellation.check();
      T[] move = jacobian.cancel(known(k));
      terms.add(move);
      if (k < order) {
        powers.get(k - 1).add(0, byRapidity(a -> math.multiply(math.of(-1 / scales[a]), move[a])));
        weights.complete(byRapidity(a -> math.multiply(slope, move[a])));
        Vector<T> closing = math.workspace(pairs.length);
        closing.setDifferences(move);
        pairs.complete(closing);
      }
    }
    return terms;
  }

  /** Returns the part of order k of the equations that the lower orders give. */
  private T[] known(int k) {
    Vector<T> sum = math.workspace(count);
    weights.extend();
    for (int i = 0; i <= k; i++) {
      sum.addProduct(kappa.get(i), weights.terms.get(k - i));
    }
    List<Vector<T>> higher = new ArrayList<>();
    for (int n = 2; n <= k; n++) {
      Vector<T> power = math.workspace(count);
      for (int i = 1; i <= k - n + 1; i++) {
        power.addProduct(powers.get(i - 1).get(0), powers.get(k - i - 1).get(n - 2));
      }
      sum.addProduct(levelSums.get(n - 1), power);
      higher.add(power);
    }
    powers.add(higher);
    T[] known = math.vector(count, sum::get);
    Vector<T> shared = pairs.extend();
    if (k > 1) {
      shared.addToEnds(known);
    }
    return known;
  }
}
