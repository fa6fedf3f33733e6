package gaudin;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Family;
import gaudin.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** The master equation of n spins 1/2, built from H and the jump operators. */
public final class Lindblad {
  private final int size;
  private final int dimension;
  private final ZMatrixRMaj drift;
  private final List<ZMatrixRMaj> jumps;

  public Lindblad(Model model) {
    size = model.size();
    dimension = 1 << size;
    IntToDoubleFunction coupling =
        j -> Math.sqrt(model.g() * (model.family() == Family.XXZ ? model.levels().get(j) : 1));
    jumps =
        List.of(
            sum('Z', j -> Math.sqrt(2 * model.g0()) / 2), sum('+', coupling), sum('-', coupling));
    drift = new ZMatrixRMaj(dimension, dimension);
    CommonOps_ZDRM.elementMultiply(
        sum('Z', j -> (model.omega0() + model.levels().get(j)) / 2), 0, -1, drift);
    jumps.forEach(jump -> addTo(drift, -0.5, product(adjoint(jump), jump)));
  }

  private ZMatrixRMaj single(char letter, int site) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(dimension, dimension);
    for (int state = 0; state < dimension; state++) {
      int sign = (state >> site & 1) == 1 ? 1 : -1, flipped = state ^ (1 << site);
      switch (letter) {
        case 'I' -> matrix.set(state, state, 1, 0);
        case 'Z' -> matrix.set(state, state, sign, 0);
        case 'X' -> matrix.set(flipped, state, 1, 0);
        case 'Y' -> matrix.set(flipped, state, 0, sign);
        default -> matrix.set(flipped, state, (letter == '+') == (sign < 0) ? 1 : 0, 0);
      }
    }
    return matrix;
  }

  private ZMatrixRMaj sum(char letter, IntToDoubleFunction weight) {
    ZMatrixRMaj total = new ZMatrixRMaj(dimension, dimension);
    IntStream.range(0, size).forEach(j -> addTo(total, weight.applyAsDouble(j), single(letter, j)));
    return total;
  }

  private static void addTo(ZMatrixRMaj total, double weight, ZMatrixRMaj term) {
    Arrays.setAll(total.data, i -> total.data[i] + weight * term.data[i]);
  }

  private static ZMatrixRMaj adjoint(ZMatrixRMaj matrix) {
    return CommonOps_ZDRM.transposeConjugate(matrix, null);
  }

  private ZMatrixRMaj product(ZMatrixRMaj a, ZMatrixRMaj b) {
    ZMatrixRMaj result = new ZMatrixRMaj(dimension, dimension);
    CommonOps_ZDRM.mult(a, b, result);
    return result;
  }

  private ZMatrixRMaj rate(ZMatrixRMaj rho) {
    ZMatrixRMaj rate = product(drift, rho);
    addTo(rate, 1, product(rho, adjoint(drift)));
    jumps.forEach(jump -> addTo(rate, 1, product(product(jump, rho), adjoint(jump))));
    return rate;
  }

  /** Returns the 4ⁿ × 4ⁿ superoperator. */
  public ZMatrixRMaj superoperator() {
    int count = dimension * dimension;
    ZMatrixRMaj matrix = new ZMatrixRMaj(count, count);
    for (int column = 0; column < count; column++) {
      ZMatrixRMaj unit = new ZMatrixRMaj(dimension, dimension);
      unit.data[2 * column] = 1;
      double[] image = rate(unit).data;
      for (int row = 0; row < count; row++) {
        matrix.set(row, column, image[2 * row], image[2 * row + 1]);
      }
    }
    return matrix;
  }

  /** Returns the initial density matrix and the observable. */
  private List<ZMatrixRMaj> operators(List<String> directions, String letters) {
    ZMatrixRMaj rho = single('I', 0), observable = single('I', 0);
    for (int j = 0; j < size; j++) {
      ZMatrixRMaj projector = new ZMatrixRMaj(dimension, dimension);
      addTo(projector, 0.5, single('I', j));
      addTo(
          projector,
          directions.get(j).startsWith("-") ? -0.5 : 0.5,
          single(Character.toUpperCase(directions.get(j).charAt(1)), j));
      rho = product(rho, projector);
      observable = product(observable, single(letters.charAt(j), j));
    }
    return List.of(rho, observable);
  }

  /** Returns the integral of a string's value times exp(−iωt), from one linear solve. */
  public Complex transform(List<String> directions, String letters, double omega) {
    List<ZMatrixRMaj> given = operators(directions, letters);
    ZMatrixRMaj matrix = superoperator(),
        start = new ZMatrixRMaj(matrix.numRows, 1),
        image = start.copy(),
        rho = given.get(0);
    Arrays.setAll(start.data, i -> -rho.data[i]);
    IntStream.range(0, matrix.numRows)
        .forEach(i -> matrix.setImag(i, i, matrix.getImag(i, i) - omega));
    CommonOps_ZDRM.solve(matrix, start, image);
    rho.data = image.data;
    var trace = CommonOps_ZDRM.trace(product(given.get(1), rho), null);
    return ofCartesian(trace.real, trace.imaginary);
  }

  /** Integrates by short Taylor steps, and returns the expectation value of a Pauli string. */
  public double expectation(List<String> directions, String letters, double time) {
    List<ZMatrixRMaj> given = operators(directions, letters);
    ZMatrixRMaj rho = given.get(0), observable = given.get(1);
    int steps = 25;
    for (int step = 0; step < steps; step++) {
      ZMatrixRMaj term = rho.copy();
      double factor = 1;
      for (int order = 1; order <= 18; order++) {
        term = rate(term);
        factor *= time / steps / order;
        addTo(rho, factor, term);
      }
    }
    return CommonOps_ZDRM.trace(product(observable, rho), null).real;
  }
}
