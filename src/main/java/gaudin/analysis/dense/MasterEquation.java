package gaudin.analysis.dense;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Model;
import gaudin.numerics.Cancellation;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.numbers.complex.Complex;

/**
 * The Lindblad equation of spins 1/2, straight from its Hamiltonian and jump operators. The density
 * matrix is stored by rows, with real and imaginary parts in turn. A set bit is a spin up.
 */
final class MasterEquation implements FirstOrderDifferentialEquations {
  private final int size;
  private final int dimension;
  private final double dephasing;
  private final double[] amplitudes;
  private final double[] energies;

  MasterEquation(Model model) {
    size = model.size();
    dimension = 1 << size;
    dephasing = model.g0();
    amplitudes =
        IntStream.range(0, size)
            .mapToDouble(j -> Math.sqrt(model.g() * DenseCheck.weight(model, j)))
            .toArray();
    energies = new double[dimension];
    for (int state = 0; state < dimension; state++) {
      for (int j = 0; j < size; j++) {
        energies[state] += (model.omega0() + model.levels().get(j)) * ((state >> j & 1) - 0.5);
      }
    }
  }

  /** Returns a bound on the size of the eigenvalues, which sets the integrator's step. */
  double fastestRate() {
    double couplings = Arrays.stream(amplitudes).map(a -> a * a).sum();
    return 2 * Arrays.stream(energies).max().orElse(0)
        + couplings * (size + 1)
        + dephasing * size * size;
  }

  @Override
  public int getDimension() {
    return 2 * dimension * dimension;
  }

  /** Gain and loss have equal rates, so together they give −½ ([L₊, [L₋, ρ]] + [L₋, [L₊, ρ]]). */
  @Override
  public void computeDerivatives(double time, double[] rho, double[] rate) {
    Cancellation.check();
    double[] first = commutator(1, commutator(0, rho)), second = commutator(0, commutator(1, rho));
    for (int at = 0; at < rate.length; at += 2) {
      int row = at / 2 / dimension, column = at / 2 % dimension;
      int sz = Integer.bitCount(row) - Integer.bitCount(column);
      double frequency = energies[row] - energies[column], decay = dephasing * sz * sz;
      rate[at] = frequency * rho[at + 1] - decay * rho[at] - (first[at] + second[at]) / 2;
      rate[at + 1] =
          -frequency * rho[at] - decay * rho[at + 1] - (first[at + 1] + second[at + 1]) / 2;
    }
  }

  /** Returns [L, ρ] for the jump that leaves a spin's bit at this value. */
  private double[] commutator(int bitAfter, double[] rho) {
    double[] out = new double[rho.length];
    for (int j = 0; j < size; j++) {
      int columnStep = 2 << j, rowStep = columnStep * dimension;
      for (int at = 0; at < rho.length; at++) {
        double left = ((at & rowStep) == 0) == (bitAfter == 0) ? rho[at ^ rowStep] : 0;
        double right = ((at & columnStep) == 0) == (bitAfter == 1) ? rho[at ^ columnStep] : 0;
        out[at] += amplitudes[j] * (left - right);
      }
    }
    return out;
  }

  /** Returns the product over the spins of identity × 1 + weight × a Pauli matrix. */
  double[] product(String letters, double identity, double[] weights) {
    double[] matrix = new double[getDimension()];
    for (int at = 0; at < dimension * dimension; at++) {
      Complex entry = Complex.ONE;
      for (int j = 0; j < size; j++) {
        int row = (at >> (size + j)) & 1, column = (at >> j) & 1;
        Complex pauli = pauli(letters.charAt(j), row, column);
        entry = entry.multiply(pauli.multiply(weights[j]).add(row == column ? identity : 0));
      }
      matrix[2 * at] = entry.real();
      matrix[2 * at + 1] = entry.imag();
    }
    return matrix;
  }

  private static Complex pauli(char letter, int row, int column) {
    return switch (letter) {
      case 'X' -> ofCartesian(row ^ column, 0);
      case 'Y' -> ofCartesian(0, column - row);
      case 'Z' -> ofCartesian(row + column - 1, 0);
      default -> ofCartesian(1 - (row ^ column), 0);
    };
  }
}
