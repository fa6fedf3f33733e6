package gaudin;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;

import gaudin.model.Family;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Answers by plain linear algebra, with no code of the solver. */
public final class Dense {
  private Dense() {}

  /** Returns the occupations of a sector, in dictionary order. */
  public static List<String> basis(int size, int sz) {
    return IntStream.range(0, (int) Math.pow(3, size))
        .mapToObj(i -> ("0".repeat(size) + Integer.toString(i, 3)))
        .map(digits -> digits.substring(digits.length() - size))
        .filter(digits -> digits.chars().map(c -> c - '1').sum() == sz)
        .toList();
  }

  private static void add(ZMatrixRMaj matrix, int row, int column, Complex value) {
    matrix.set(
        row,
        column,
        matrix.getReal(row, column) + value.real(),
        matrix.getImag(row, column) + value.imag());
  }

  /** Adds a multiple of S⁺_j S⁻_k, for j ≠ k. */
  private static void addHop(
      ZMatrixRMaj matrix, List<String> states, int j, int k, Complex weight) {
    for (int i = 0; i < states.size(); i++) {
      char[] digits = states.get(i).toCharArray();
      if (digits[j]++ < '2' && digits[k]-- > '0') {
        add(matrix, Collections.binarySearch(states, new String(digits)), i, weight.multiply(2));
      }
    }
  }

  public static ZMatrixRMaj liouvillian(Levels levels, int sz, Complex g) {
    List<String> states = basis(levels.size(), sz);
    ZMatrixRMaj matrix = new ZMatrixRMaj(states.size(), states.size());
    for (int j = 0; j < levels.size(); j++) {
      for (int i = 0; i < states.size(); i++) {
        int m = states.get(i).charAt(j) - '1';
        add(matrix, i, i, g.multiply(m * m - 2).addImaginary(m).multiply(levels.get(j)));
      }
      for (int k = 0; k < levels.size(); k++) {
        if (k != j) {
          addHop(matrix, states, j, k, g.multiply(-Math.sqrt(levels.get(j) * levels.get(k))));
        }
      }
    }
    return matrix;
  }

  public static ZMatrixRMaj charge(Levels levels, int sz, double g, int j) {
    List<String> states = basis(levels.size(), sz);
    ZMatrixRMaj matrix = new ZMatrixRMaj(states.size(), states.size());
    for (int k = 0; k < levels.size(); k++) {
      double gap = levels.get(j) - levels.get(k);
      for (int i = 0; i < states.size(); i++) {
        int m = states.get(i).charAt(j) - '1', other = states.get(i).charAt(k) - '1';
        add(
            matrix,
            i,
            i,
            k == j
                ? ofCartesian(g * m * m, m)
                : ofCartesian(-2 * g * levels.get(k) * m * other / gap, 0));
      }
      if (k != j) {
        Complex weight = ofCartesian(-g * Math.sqrt(levels.get(j) * levels.get(k)) / gap, 0);
        addHop(matrix, states, j, k, weight);
        addHop(matrix, states, k, j, weight);
      }
    }
    return matrix;
  }

  /** Returns Q_j of any family and spins, on distinct levels. */
  public static ZMatrixRMaj charge(Model model, double sz, int j) {
    List<String> states =
        IntStream.range(0, (int) Math.pow(10, model.size()))
            .mapToObj(i -> String.format(Locale.ROOT, "%0" + model.size() + "d", i))
            .filter(
                digits ->
                    IntStream.range(0, model.size())
                            .allMatch(k -> digits.charAt(k) - '0' <= 2 * model.spins().get(k))
                        && model.spins().sz(new Label(digits)) == sz)
            .toList();
    boolean xxz = model.family() == Family.XXZ;
    IntToDoubleFunction weight = k -> xxz ? model.levels().get(k) : 1;
    ZMatrixRMaj matrix = new ZMatrixRMaj(states.size(), states.size());
    for (int i = 0; i < states.size(); i++) {
      char[] digits = states.get(i).toCharArray();
      double own = model.spins().get(j), m = digits[j] - '0' - own;
      add(matrix, i, i, ofCartesian(xxz ? model.g() * m * m : 0, m));
      for (int k = 0; k < model.size(); k++) {
        if (k != j) {
          double factor = -model.g() / (model.levels().get(j) - model.levels().get(k)),
              spin = model.spins().get(k),
              other = digits[k] - '0' - spin;
          add(matrix, i, i, ofCartesian(2 * factor * weight.applyAsDouble(k) * m * other, 0));
          char[] moved = digits.clone();
          moved[j]++;
          moved[k]--;
          int to = states.indexOf(new String(moved));
          if (to >= 0) {
            double element =
                factor
                    * Math.sqrt(
                        weight.applyAsDouble(j)
                            * weight.applyAsDouble(k)
                            * (own - m)
                            * (own + m + 1)
                            * (spin + other)
                            * (spin - other + 1));
            add(matrix, to, i, ofCartesian(element, 0));
            add(matrix, i, to, ofCartesian(element, 0));
          }
        }
      }
    }
    return matrix;
  }

  /** The real form of a matrix has each eigenvalue and its conjugate; a shift tells them apart. */
  public static List<Complex> eigenvalues(ZMatrixRMaj matrix) {
    int n = matrix.numRows;
    double shift =
        1
            + IntStream.range(0, n)
                .mapToDouble(
                    r ->
                        IntStream.range(0, n)
                            .mapToDouble(
                                c ->
                                    Math.hypot(
                                            matrix.getImag(r, c) + matrix.getImag(c, r),
                                            matrix.getReal(r, c) - matrix.getReal(c, r))
                                        / 2)
                            .sum())
                .max()
                .orElseThrow();
    DMatrixRMaj real = new DMatrixRMaj(2 * n, 2 * n);
    for (int r = 0; r < n; r++) {
      for (int c = 0; c < n; c++) {
        double im = matrix.getImag(r, c) + (r == c ? shift : 0);
        real.set(r, c, matrix.getReal(r, c));
        real.set(n + r, n + c, matrix.getReal(r, c));
        real.set(r, n + c, -im);
        real.set(n + r, c, im);
      }
    }
    var decomposition = DecompositionFactory_DDRM.eig(2 * n, false, false);
    assertThat(decomposition.decompose(real)).isTrue();
    return IntStream.range(0, 2 * n)
        .mapToObj(decomposition::getEigenvalue)
        .filter(z -> z.imaginary > 0)
        .map(z -> ofCartesian(z.real, z.imaginary - shift))
        .toList();
  }

  /** Returns the eigenvalues of one sector of a spin-1 model. */
  public static List<Complex> sector(Model model, int sz) {
    Complex g = model.isHermitian() ? ofCartesian(0, -model.g()) : ofCartesian(model.g(), 0);
    return eigenvalues(liouvillian(model.levels(), sz, g)).stream()
        .map(z -> z.add(ofCartesian(-model.g0() * sz * sz, model.omega0() * sz)))
        .map(z -> model.isHermitian() ? z.divideImaginary(1) : z)
        .toList();
  }

  /** Returns |A v − λ v| / |v|. */
  public static double residual(ZMatrixRMaj matrix, List<Complex> vector, Complex eigenvalue) {
    ZMatrixRMaj column = new ZMatrixRMaj(vector.size(), 1),
        product = new ZMatrixRMaj(vector.size(), 1);
    IntStream.range(0, vector.size()).forEach(i -> add(column, i, 0, vector.get(i)));
    CommonOps_ZDRM.mult(matrix, column, product);
    double defect =
        IntStream.range(0, vector.size())
            .mapToDouble(
                i ->
                    ofCartesian(product.getReal(i, 0), product.getImag(i, 0))
                        .subtract(eigenvalue.multiply(vector.get(i)))
                        .norm())
            .sum();
    return Math.sqrt(defect / vector.stream().mapToDouble(Complex::norm).sum());
  }
}
