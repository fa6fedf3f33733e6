package gaudin.solver.spectra;

import gaudin.numerics.lanes.Lanes.Row;
import gaudin.physics.Solution;
import gaudin.solver.policy.Formulation;
import gaudin.solver.single.RealEp;
import gaudin.solver.single.TrackedState;
import gaudin.states.SlotLayout;
import gaudin.tracking.PathEnd;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/** The numbers of a spectrum while it is solved, by slot. Threads write to different slots. */
final class SlotColumns {

  /**
   * Eigenvalues at Ω = g₀ = 0 until the job ends. A slot with no checked value has infinite error.
   */
  final double[] re;

  final double[] im;
  final double[] error;
  final double[] rateError;

  /** One generic sum of the charges, which tells states apart, and its error. */
  final double[] fingerprintRe;

  final double[] fingerprintIm;
  final double[] fingerprintError;

  /** Real and imaginary parts, for slot after slot; empty if they are not kept. */
  final double[] charges;

  /** Empty unless the spectrum is to be moved. */
  final KeptPoints points;

  /** The states that were followed individually. They can go on to another coupling. */
  final Map<Integer, TrackedState> trackedStates = new ConcurrentHashMap<>();

  /** Why each state without a value has none. */
  final Map<Integer, PathEnd> failures = new ConcurrentHashMap<>();

  /** The states that may equal another in doubles, and are known not to be its copy. */
  final Set<Integer> coalesced = ConcurrentHashMap.newKeySet();

  final Map<Integer, List<RealEp>> eps = new ConcurrentHashMap<>();
  final double[] fingerprintWeights;
  final int stride;

  /** Indices into {@link Formulation#ALL}: one byte for each of up to 43 million states. */
  private final byte[] formulations;

  private final Map<PathEnd.Reason, Integer> handovers = new ConcurrentHashMap<>();
  private final LongAdder laneSteps = new LongAdder();
  private final LongAdder refined = new LongAdder();

  SlotColumns(SlotLayout layout, int size, boolean keepsCharges, boolean keepsPoints) {
    int solved = layout.solvedSize();
    stride = 2 * size;
    re = new double[layout.size()];
    im = new double[layout.size()];
    error = new double[layout.size()];
    Arrays.fill(error, Double.POSITIVE_INFINITY);
    rateError = new double[layout.size()];
    fingerprintRe = new double[solved];
    fingerprintIm = new double[solved];
    fingerprintError = new double[solved];
    formulations = new byte[solved];
    charges = new double[keepsCharges ? Math.multiplyExact(solved, stride) : 0];
    points = new KeptPoints(keepsPoints ? solved : 0);
    fingerprintWeights = new double[size];
    Arrays.setAll(fingerprintWeights, Solution::genericWeight);
  }

  boolean keepsCharges() {
    return charges.length > 0;
  }

  boolean isSolved(int slot) {
    return error[slot] < Double.POSITIVE_INFINITY;
  }

  Formulation formulation(int slot) {
    return Formulation.ALL.get(formulations[slot]);
  }

  void store(int slot, Solution solution, Formulation formulation, List<RealEp> passed) {
    re[slot] = solution.eigenvalue().real();
    im[slot] = solution.eigenvalue().imag();
    error[slot] = solution.error();
    rateError[slot] = solution.rateError();
    formulations[slot] = (byte) Formulation.ALL.indexOf(formulation);
    Row values = solution.charges();
    double sumRe = 0, sumIm = 0;
    for (int j = 0; j < values.length(); j++) {
      sumRe += fingerprintWeights[j] * values.re()[j];
      sumIm += fingerprintWeights[j] * values.im()[j];
    }
    storeCharges(slot, values);
    fingerprintRe[slot] = sumRe;
    fingerprintIm[slot] = sumIm;
    fingerprintError[slot] = 2 * values.length() * solution.chargeError();
    if (!passed.isEmpty()) {
      eps.put(slot, passed);
    }
  }

  /** Does nothing unless charges are kept. */
  void storeCharges(int slot, Row values) {
    if (keepsCharges()) {
      for (int j = 0; j < values.length(); j++) {
        charges[slot * stride + 2 * j] = values.re()[j];
        charges[slot * stride + 2 * j + 1] = values.im()[j];
      }
    }
  }

  void discard(int slot, PathEnd why) {
    forget(slot);
    failures.put(slot, why);
  }

  void forget(int slot) {
    error[slot] = Double.POSITIVE_INFINITY;
    trackedStates.remove(slot);
    eps.remove(slot);
    coalesced.remove(slot);
  }

  void noteHandover(PathEnd.Reason reason) {
    handovers.merge(reason, 1, Integer::sum);
  }

  void noteLanes(int steps, int refinedStates) {
    refined.add(refinedStates);
    laneSteps.add(steps);
  }

  Statistics statistics() {
    Map<Formulation, Integer> states = new LinkedHashMap<>();
    int[] counts = new int[Formulation.ALL.size()];
    for (int slot = 0; slot < formulations.length; slot++) {
      counts[formulations[slot]] += isSolved(slot) ? 1 : 0;
    }
    IntStream.range(0, counts.length)
        .filter(i -> counts[i] > 0)
        .forEach(i -> states.put(Formulation.ALL.get(i), counts[i]));
    return new Statistics(states, new TreeMap<>(handovers), refined.sum(), laneSteps.sum());
  }
}
