package gaudin.analysis.eigenvector;

import gaudin.equations.Newton;
import gaudin.equations.StatePoint;
import gaudin.equations.rapidities.BethePoint;
import gaudin.numerics.Cancellation;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.Matrix;
import gaudin.physics.Sites;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The distances between the rapidities v_a and the levels ω_j of one state, in one precision. All
 * determinant formulas are made from them.
 */
final class Distances<T> {
  final Arithmetic<T> math;
  final Sites sites;
  final int count;

  /** ω_j − v_a, with a row for each rapidity. */
  final List<T[]> toLevels;

  /** 1 / (ω_j − v_a). */
  final List<T[]> inverseToLevels;

  /** 1 / (v_b − v_a) in row a, and 0 on the diagonal. */
  final List<T[]> inverseBetween;

  /** W(v_a). */
  final T[] weights;

  /** About the error of a rapidity, as a share of the distance to its nearest neighbour. */
  final double rootError;

  /** The factors of the transpose of Gaudin's matrix. */
  final Matrix.Factors<T> gaudinMatrix;

  private final Arithmetic.Points<T> roots;

  private Distances(BethePoint<T> point, double rootError) {
    this.rootError = rootError;
    math = point.math();
    sites = point.sector().sites();
    count = point.count();
    roots = point.roots();
    Arithmetic.Points<T> levels = point.levels();
    T one = math.of(1), slope = math.of(sites.family().slope());
    toLevels = table(sites.size(), (a, j) -> math.distance(levels, j, roots, a));
    inverseToLevels = table(sites.size(), (a, j) -> math.divide(one, toLevels.get(a)[j]));
    inverseBetween =
        table(
            count,
            (a, b) -> a == b ? math.of(0) : math.divide(one, math.distance(roots, b, roots, a)));
    weights =
        math.vector(
            count,
            a ->
                math.addProduct(
                    math.of(sites.family().weight(roots.lead()[a])), slope, roots.rest()[a]));
    gaudinMatrix = factorGaudinMatrix();
  }

  /**
   * Rounds the rapidities to a lower precision, or refines them to a higher one.
   *
   * @throws ArithmeticException if they are no solution in that precision
   */
  static <T> Distances<T> in(Arithmetic<T> math, BethePoint<?> found) {
    StatePoint<T> converted = found.in(math);
    boolean rounded = math.epsilon() > found.math().epsilon();
    Newton<T> newton = rounded ? new Newton<>(converted) : Newton.polish(converted);
    return new Distances<>((BethePoint<T>) (rounded ? converted : newton.point()), newton.size());
  }

  /** One entry of a table. */
  interface Entry<T> {
    T at(int row, int column);
  }

  /** Returns a table with a row for each rapidity. */
  List<T[]> table(int width, Entry<T> entry) {
    return table(count, width, entry);
  }

  List<T[]> table(int height, int width, Entry<T> entry) {
    Cancellation.check();
    return IntStream.range(0, height)
        .mapToObj(row -> math.vector(width, column -> entry.at(row, column)))
        .toList();
  }

  /** Returns the transpose of a table with a row for each rapidity. */
  List<T[]> transposed(List<T[]> rows) {
    return table(rows.get(0).length, count, (column, a) -> rows.get(a)[column]);
  }

  /**
   * Returns v_a − v_b*. Two that coincide are moved a rounding error apart, because Slavnov's
   * formula is then 0/0, with a finite limit.
   */
  List<T[]> toConjugates() {
    Arithmetic.Points<T> conjugates =
        new Arithmetic.Points<>(
            roots.lead(), math.vector(count, a -> math.conjugate(roots.rest()[a])));
    double[] least = new double[count];
    Arrays.setAll(
        least,
        a ->
            math.epsilon()
                / Stream.of(inverseToLevels.get(a), inverseBetween.get(a))
                    .flatMap(Arrays::stream)
                    .mapToDouble(math::size)
                    .sum());
    return table(
        count,
        (a, b) -> {
          T distance = math.distance(roots, a, conjugates, b);
          return math.size(distance) < least[a] ? math.of(least[a]) : distance;
        });
  }

  /** Gaudin's matrix is twice the Jacobian of the Bethe equations. */
  private Matrix.Factors<T> factorGaudinMatrix() {
    List<T[]> squares =
        table(count, (a, b) -> math.multiply(inverseBetween.get(a)[b], inverseBetween.get(a)[b]));
    List<T[]> rows =
        table(count, (a, b) -> math.multiply(math.add(weights[b], weights[b]), squares.get(a)[b]));
    for (int a = 0; a < count; a++) {
      T diagonal = math.of(0);
      for (int j = 0; j < sites.size(); j++) {
        T inverse = inverseToLevels.get(a)[j];
        diagonal = math.addProduct(diagonal, strength(j), math.multiply(inverse, inverse));
      }
      rows.get(a)[a] = math.subtract(diagonal, math.sum(rows.get(a)));
    }
    return factor(rows);
  }

  /** Returns 2 s_j W_j. */
  T strength(int site) {
    return math.multiply(math.of(sites.capacity(site)), math.of(sites.weight(site)));
  }

  Matrix.Factors<T> factor(List<T[]> rows) {
    Matrix<T> matrix = math.matrix(count, count);
    double[] scales = new double[count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        matrix.set(a, b, rows.get(a)[b]);
      }
      scales[a] = 1 / matrix.rowSize(a);
    }
    return matrix.factor(scales);
  }
}
