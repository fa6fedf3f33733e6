package gaudin.equations;

import gaudin.numerics.Cancellation;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.Matrix;
import gaudin.physics.Sites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/** The {@link BetheEquations} at one guess, in any precision. */
public final class PreciseBethe<T> implements Corrector {
  private final Arithmetic<T> math;
  private final Sites sites;
  private final int count;
  private final int[] anchors;
  private final T[] offsets;

  /** −i / 2g. */
  private final T drive;

  private final T kappa;

  /**
   * By rapidity: the reciprocal distances to all levels, 1 / W, and those to earlier rapidities.
   */
  private final List<T[]> inverses = new ArrayList<>();

  private final double[] scales;
  private UnaryOperator<T[]> solver = UnaryOperator.identity();
  private double phase = Double.NaN;
  private T[] correction;

  /** Takes over the offsets. */
  public PreciseBethe(Arithmetic<T> math, Sites sites, Complex g, int[] anchors, T[] offsets) {
    this.math = math;
    this.sites = sites;
    this.anchors = anchors;
    this.offsets = offsets;
    count = anchors.length;
    drive = math.divide(math.of(0, -0.5), math.of(g));
    kappa = math.add(drive, math.of(sites.family().twist(count - sites.totalSpin())));
    scales = new double[count];
    correction = math.zeros(count);
  }

  public double scale(int a) {
    return scales[a];
  }

  public double phase() {
    return phase;
  }

  public T[] correction() {
    return correction;
  }

  public T inverseDistance(int a, int site) {
    return inverses.get(a)[site];
  }

  private int origin() {
    return sites.size();
  }

  private T sloped(T value) {
    return math.multiply(math.of(sites.family().slope()), value);
  }

  private List<T[]> differences(T[] moves) {
    List<T[]> rows = new ArrayList<>();
    for (int a = 0; a < count; a++) {
      T[] row = math.zeros(origin() + 1 + a);
      Arrays.fill(row, moves[a]);
      row[origin()] = sloped(moves[a]);
      for (int b = 0; b < a; b++) {
        row[origin() + 1 + b] = math.subtract(moves[a], moves[b]);
      }
      rows.add(row);
    }
    return rows;
  }

  private void measure() {
    inverses.clear();
    inverses.addAll(differences(offsets));
    for (int a = 0; a < count; a++) {
      T anchor = math.of(BetheEquations.pole(sites, anchors[a]));
      T[] row = inverses.get(a);
      for (int p = 0; p < row.length; p++) {
        int pole = p <= origin() ? p : anchors[p - origin() - 1];
        T between =
            p == origin()
                ? math.add(math.of(sites.family().offset()), sloped(anchor))
                : math.subtract(anchor, math.of(BetheEquations.pole(sites, pole)));
        row[p] = math.divide(math.of(1), math.add(between, row[p]));
      }
    }
  }

  private List<T[]> squares() {
    List<T[]> squares = inverses.stream().map(row -> row.clone()).toList();
    squares.forEach(row -> Arrays.setAll(row, p -> math.multiply(row[p], row[p])));
    return squares;
  }

  /** Sums one value a pair with the equations' weights; the sign is that of swapping a pair. */
  private T[] collect(List<T[]> values, int swapSign) {
    T[] sums = math.zeros(count);
    for (int a = 0; a < count; a++) {
      T[] row = values.get(a);
      sums[a] = math.multiply(kappa, row[origin()]);
      for (int j = 0; j < origin(); j++) {
        sums[a] = math.addProduct(sums[a], math.of(-sites.spin(j)), row[j]);
      }
      for (int b = 0; b < a; b++) {
        T value = row[origin() + 1 + b];
        sums[a] = math.add(sums[a], value);
        sums[b] = swapSign > 0 ? math.add(sums[b], value) : math.subtract(sums[b], value);
      }
    }
    return sums;
  }

  @Override
  public void linearize() {
    measure();
    for (int a = 0; a < count; a++) {
      scales[a] = Double.POSITIVE_INFINITY;
      T[] row = inverses.get(a);
      for (int p = 0; p < row.length; p++) {
        int other = p > origin() ? p - origin() - 1 : a;
        double distance = 1 / math.size(p == origin() ? sloped(row[p]) : row[p]);
        scales[a] = Math.min(scales[a], distance);
        scales[other] = Math.min(scales[other], distance);
      }
    }
    List<T[]> squares = squares();
    squares.forEach(row -> row[origin()] = sloped(row[origin()]));
    T[] diagonal = collect(squares, 1);
    Matrix<T> matrix = math.matrix(count, count);
    for (int a = 0; a < count; a++) {
      matrix.set(a, a, diagonal[a]);
      for (int b = 0; b < a; b++) {
        T entry = math.subtract(math.of(0), squares.get(a)[origin() + 1 + b]);
        matrix.set(a, b, entry);
        matrix.set(b, a, entry);
      }
    }
    Matrix.Factors<T> factors = matrix.factor(scales.clone());
    solver = factors::solve;
    phase = factors.logDeterminant().imag();
  }

  @Override
  public double iterate() {
    measure();
    correction = solver.apply(collect(inverses, -1));
    double size = 0;
    for (int a = 0; a < count; a++) {
      offsets[a] = math.add(offsets[a], correction[a]);
      size = Math.max(size, math.size(correction[a]) / scales[a]);
    }
    return size;
  }

  /** Returns a move of the size that rounding in the equations can cause. */
  public T[] roundingProbe(SplittableRandom random) {
    T[] noise = math.zeros(count);
    for (int a = 0; a < count; a++) {
      double terms =
          4 * sites.largestSpin() / scales[a]
              + math.size(kappa) * math.size(inverses.get(a)[origin()]);
      // Two factors, since ε times the terms may be too small for a double.
      T direction = math.of(Complex.ofPolar(terms, random.nextDouble(2 * Math.PI)));
      noise[a] = math.multiply(math.of(math.epsilon()), direction);
    }
    return solver.apply(noise);
  }

  /** Returns the rapidities' Taylor terms in t / unit, by order; order 0 is left at zero. */
  public List<T[]> taylor(int order, double unit) {
    List<T[]> moves = new ArrayList<>();
    moves.add(math.zeros(count));
    List<List<T[]>> distances = new ArrayList<>(List.of(List.of()));
    List<List<T[]>> series = new ArrayList<>(List.of(inverses));
    List<T[]> squares = squares();
    for (int k = 1; k <= order; k++) {
      List<T[]> term = knownTerm(distances, series);
      T[] known = collect(term, -1);
      T weight = drive;
      for (int i = 1; i <= k; i++) {
        weight = math.divide(math.multiply(weight, math.of(-unit)), math.of(i));
        for (int a = 0; a < count; a++) {
          known[a] = math.addProduct(known[a], weight, series.get(k - i).get(a)[origin()]);
        }
      }
      moves.add(solver.apply(known));
      distances.add(differences(moves.get(k)));
      for (int a = 0; a < count; a++) {
        T[] row = term.get(a), square = squares.get(a), distance = distances.get(k).get(a);
        Arrays.setAll(row, p -> math.subtract(row[p], math.multiply(square[p], distance[p])));
      }
      series.add(term);
    }
    return moves;
  }

  /**
   * Returns the next term of each reciprocal distance, without the part linear in the next move.
   */
  private List<T[]> knownTerm(List<List<T[]>> distances, List<List<T[]>> series) {
    int k = series.size();
    List<T[]> term = new ArrayList<>();
    for (int a = 0; a < count; a++) {
      Cancellation.check();
      T[] inverse = inverses.get(a), row = math.zeros(inverse.length);
      for (int i = 1; i < k; i++) {
        T[] distance = distances.get(i).get(a), earlier = series.get(k - i).get(a);
        Arrays.setAll(row, p -> math.subtract(row[p], math.multiply(distance[p], earlier[p])));
      }
      Arrays.setAll(row, p -> math.multiply(row[p], inverse[p]));
      term.add(row);
    }
    return term;
  }
}
