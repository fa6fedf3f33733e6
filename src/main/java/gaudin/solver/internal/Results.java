package gaudin.solver.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.complex.Complex;

/** The numbers of a spectrum while it is solved, by slot. Threads write to different slots. */
public final class Results {
  /**
   * Eigenvalues at Ω = g₀ = 0 until the job ends. A slot with no checked value has infinite error.
   */
  final double[] re;

  final double[] im;
  final double[] error;

  /** One generic sum of the charges, which tells states apart, and its error. */
  final double[] printRe;

  final double[] printIm;
  final double[] printError;

  /** Real and imaginary parts, for slot after slot; empty if they are not kept. */
  final double[] charges;

  /** Where a state that lanes solved turned real, or 0; empty if charges are not kept. */
  final double[] turnedReal;

  /** The states that needed more than lanes. */
  final Map<Integer, Method> methods = new ConcurrentHashMap<>();

  /** The same states, ready to go on to another coupling; empty if charges are not kept. */
  final Map<Integer, Track> tracks = new ConcurrentHashMap<>();

  final Set<Integer> coalesced = ConcurrentHashMap.newKeySet();
  final Map<Integer, List<Crossing>> crossings = new ConcurrentHashMap<>();
  final double[] printWeights;
  final int stride;

  Results(Layout layout, int size) {
    int solved = layout.solvedSize();
    boolean keep = layout.scope().charges();
    stride = 2 * size;
    re = new double[layout.size()];
    im = new double[layout.size()];
    error = new double[layout.size()];
    Arrays.fill(error, Double.POSITIVE_INFINITY);
    printRe = new double[solved];
    printIm = new double[solved];
    printError = new double[solved];
    charges = new double[keep ? Math.multiplyExact(solved, stride) : 0];
    turnedReal = new double[keep ? solved : 0];
    printWeights = new double[size];
    Arrays.setAll(printWeights, j -> StrictMath.cos(1 + 2.3 * j * (1 + 0.17 * j)));
  }

  boolean keepsCharges() {
    return charges.length > 0;
  }

  boolean isSolved(int slot) {
    return error[slot] < Double.POSITIVE_INFINITY;
  }

  /** Stores a state. The charges are real and imaginary parts in turn. */
  void store(
      int slot,
      double real,
      double imaginary,
      double eigenvalueError,
      double[] parts,
      double chargeError) {
    re[slot] = real;
    im[slot] = imaginary;
    error[slot] = eigenvalueError;
    double sumRe = 0, sumIm = 0;
    for (int j = 0; 2 * j < parts.length; j++) {
      sumRe += printWeights[j] * parts[2 * j];
      sumIm += printWeights[j] * parts[2 * j + 1];
    }
    printRe[slot] = sumRe;
    printIm[slot] = sumIm;
    printError[slot] = chargeError * parts.length;
    if (keepsCharges()) {
      System.arraycopy(parts, 0, charges, slot * stride, parts.length);
    }
  }

  void store(int slot, Solution solution) {
    Complex[] values = solution.charges();
    double[] parts = new double[2 * values.length];
    Arrays.setAll(parts, i -> i % 2 == 0 ? values[i / 2].real() : values[i / 2].imag());
    store(
        slot,
        solution.eigenvalue().real(),
        solution.eigenvalue().imag(),
        solution.error(),
        parts,
        solution.chargeError());
  }

  void discard(int slot) {
    error[slot] = Double.POSITIVE_INFINITY;
    tracks.remove(slot);
    crossings.remove(slot);
    coalesced.remove(slot);
  }
}
