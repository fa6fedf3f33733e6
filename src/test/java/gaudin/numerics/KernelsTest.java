package gaudin.numerics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;

import gaudin.numerics.lanes.LaneLu;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.BigArithmetic;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.numerics.precision.DoubleDoubleArithmetic;
import gaudin.numerics.precision.Laguerre;
import gaudin.numerics.precision.Matrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
  private final Random random = new Random(1);

  private ZMatrixRMaj randomMatrix(int height, int width) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(height, width);
    Arrays.setAll(matrix.data, i -> random.nextGaussian());
    return matrix;
  }

  private static Complex at(ZMatrixRMaj matrix, int row, int column) {
    return ofCartesian(matrix.getReal(row, column), matrix.getImag(row, column));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void laneLuSolvesAsEjmlDoesInEveryLaneAndTransposedToo(boolean real) {
    int lanes = 37, size = 11;
    LaneLu lu = new LaneLu(size, lanes, real);
    Row[] right = Lanes.rows(size, lanes, real), transposed = Lanes.rows(size, lanes, real);
    double[] weights = random.doubles(size).toArray();
    List<ZMatrixRMaj> matrices =
        Stream.generate(() -> randomMatrix(size, size)).limit(lanes).toList();
    ZMatrixRMaj side = new ZMatrixRMaj(size, 1), expected = new ZMatrixRMaj(size, 1);
    for (int r = 0; r < size; r++) {
      side.setReal(r, 0, weights[r]);
      Lanes.fill(lanes, right[r], weights[r]);
      for (int entry = 0; entry < lanes * size; entry++) {
        ZMatrixRMaj matrix = matrices.get(entry / size);
        matrix.setImag(r, entry % size, real ? 0 : matrix.getImag(r, entry % size));
        lu.entry(r, entry % size).set(entry / size, at(matrix, r, entry % size));
      }
    }
    lu.factor(lanes);
    lu.solve(lanes, right);
    lu.solveTransposed(lanes, weights, transposed);
    for (int lane = 0; lane < lanes; lane++) {
      for (Row[] found : List.of(right, transposed)) {
        ZMatrixRMaj matrix = matrices.get(lane);
        CommonOps_ZDRM.solve(
            found == right ? matrix : CommonOps_ZDRM.transpose(matrix, null), side, expected);
        for (int r = 0; r < size; r++) {
          assertThat(found[r].get(lane).subtract(at(expected, r, 0)).abs()).isLessThan(1e-9);
        }
      }
    }
  }

  static Stream<Arithmetic<?>> precisions() {
    return Stream.of(
        new DoubleArithmetic(),
        new DoubleDoubleArithmetic(),
        new BigArithmetic(220),
        new BigArithmetic(950));
  }

  /** The equations of close levels multiply such differences by 1e15 and more. */
  @ParameterizedTest
  @MethodSource("precisions")
  <T> void closeSumsCancelExactly(Arithmetic<T> math) {
    for (int i = 0; i < 200; i++) {
      T third = math.divide(math.of(random.nextDouble(1, 9)), math.of(3));
      T sum = math.add(third, math.divide(math.of(random.nextDouble(1, 9)), math.of(7)));
      T near = math.of(math.round(sum).real() + 1e-9), difference = math.subtract(sum, near);
      assertThat(math.size(math.subtract(math.add(difference, near), sum))).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("precisions")
  <T> void luSolvesAConsistentTallSystemToItsPrecision(Arithmetic<T> math) {
    int width = 70;
    ZMatrixRMaj values = randomMatrix(width + 1, width);
    Matrix<T> matrix = math.matrix(width + 1, width);
    T[] solution = math.zeros(width), right = math.zeros(width + 1);
    Arrays.setAll(solution, c -> math.divide(math.of(1, c), math.of(3, 1)));
    for (int r = 0; r <= width; r++) {
      for (int c = 0; c < width; c++) {
        matrix.set(r, c, math.of(at(values, r, c)));
        right[r] = math.addProduct(right[r], math.of(at(values, r, c)), solution[c]);
      }
    }
    Matrix.Factors<T> factors = matrix.factor(random.doubles(width + 1, 1, 2).toArray());
    T[] found = factors.solve(right), normal = factors.normal();
    assertThat(Arrays.stream(normal).mapToDouble(math::size).sum()).isGreaterThan(1);
    assertThat(math.size(math.sum(math.vector(width + 1, r -> math.multiply(normal[r], right[r])))))
        .isLessThan(1e8 * math.epsilon());
    for (int c = 0; c < width; c++) {
      assertThat(math.size(math.subtract(math.multiply(found[c], math.of(3, 1)), math.of(1, c))))
          .isLessThan(1e6 * math.epsilon());
    }
  }

  /** A number less itself need not be zero once it has been rounded to the working precision. */
  @ParameterizedTest
  @MethodSource("precisions")
  <T> void pairSumsLeaveEachPointItselfOut(Arithmetic<T> math) {
    T[] rests =
        math.vector(
            40,
            a ->
                math.add(
                    math.divide(math.of(a + 1), math.of(7, 3)),
                    math.divide(math.of(a), math.of(9))));
    Arithmetic.Points<T> points = new Arithmetic.Points<>(new double[40], rests);
    T[] sums =
        math.pairSums(points, points, math.vector(40, a -> math.of(1)), math.epsilon()).first();
    assertThat(math.size(sums[0])).isBetween(1.0, 100.0);
    assertThat(math.size(math.sum(sums))).isLessThan(1e5 * math.epsilon());
  }

  @ParameterizedTest
  @CsvSource({"1,0,0.5", "5,0,0.1", "6,-7,0", "30,0,1", "24,-25,0"})
  void laguerreRootsObeyTheStieltjesRelations(int degree, double re, double im) {
    Complex alpha = ofCartesian(re, im);
    List<Complex> roots = Laguerre.roots(degree, alpha);
    assertThat(roots).hasSize(degree).doesNotHaveDuplicates();
    for (Complex z : roots) {
      Complex sum =
          roots.stream()
              .filter(other -> !other.equals(z))
              .map(other -> ofCartesian(2, 0).divide(z.subtract(other)))
              .reduce(alpha.add(1).divide(z), Complex::add);
      assertThat(sum.subtract(1).abs()).isLessThan(1e-9);
    }
  }

  @Test
  void indexSortIsStableAndPutsNanLast() {
    double[] keys =
        DoubleStream.concat(
                DoubleStream.of(Double.NaN, 0.0, -0.0),
                random.ints(500, -20, 20).mapToDouble(i -> i / 7.0))
            .toArray();
    assertThat(IndexSort.byKey(keys.length, i -> keys[i]))
        .containsExactly(
            IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i] + 0.0))
                .mapToInt(i -> i)
                .toArray());
  }
}
