package gaudin.solver.spectra;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.input.Numbers;
import gaudin.numerics.IndexSort;
import gaudin.physics.Traces;
import gaudin.states.Block;
import gaudin.tracking.PathEnd;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.complex.Complex;

/** Shows that a block is whole: all states are there, no two are the same, and the traces agree. */
final class BlockCheck {
  /** How many times their reported errors two values must differ to count as different. */
  private static final double MARGIN = 4;

  private static final double TRACE_MARGIN = 10;
  private static final double TRACE_ROUNDING = 1e-13;

  private BlockCheck() {}

  static int unsolved(Block block, SlotColumns results) {
    int count = 0;
    for (int slot = block.first(); slot < block.end(); slot++) {
      count += results.isSolved(slot) ? 0 : 1;
    }
    return count;
  }

  /** Returns the slots whose charges cannot be told from those of another slot. */
  static List<Integer> duplicates(Block block, SlotColumns results) {
    Set<Integer> found = new TreeSet<>();
    forEachDuplicate(block, results, (slot, other) -> found.add(slot));
    return List.copyOf(found);
  }

  /** Shows each such pair of slots to the action, in both orders. */
  static void forEachDuplicate(
      Block block, SlotColumns results, BiConsumer<Integer, Integer> action) {
    int first = block.first();
    double[] keys = new double[block.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] =
          results.isSolved(first + i)
              ? results.fingerprintRe[first + i] + 0.7 * results.fingerprintIm[first + i]
              : Double.NaN;
    }
    int[] order = IndexSort.byKey(keys.length, i -> keys[i]);
    for (int i = 0; i < order.length; i++) {
      // Each state searches as far as twice its own error, so the less accurate one finds a match.
      double window = 4 * MARGIN * results.fingerprintError[first + order[i]];
      for (int direction = -1; direction <= 1; direction += 2) {
        for (int k = i + direction;
            k >= 0 && k < order.length && Math.abs(keys[order[k]] - keys[order[i]]) <= window;
            k += direction) {
          if (areSame(results, first + order[i], first + order[k])) {
            action.accept(first + order[i], first + order[k]);
            action.accept(first + order[k], first + order[i]);
          }
        }
      }
    }
  }

  private static boolean areSame(SlotColumns results, int a, int b) {
    return Math.abs(results.re[a] - results.re[b])
            <= MARGIN * (results.rateError[a] + results.rateError[b])
        && Math.abs(results.im[a] - results.im[b]) <= MARGIN * (results.error[a] + results.error[b])
        && Math.hypot(
                results.fingerprintRe[a] - results.fingerprintRe[b],
                results.fingerprintIm[a] - results.fingerprintIm[b])
            <= MARGIN * (results.fingerprintError[a] + results.fingerprintError[b])
        && !(results.coalesced.contains(a) && results.coalesced.contains(b));
  }

  /**
   * Compares Σγ and Σγ² of a block with all its states solved against their closed forms. Only a
   * whole block has any.
   */
  static boolean tracesAgree(Block block, SlotColumns results, Complex g) {
    if (!block.isWhole()) {
      return true;
    }
    double scale = block.sites().eigenvalueScale(g);
    double re = 0, im = 0, squareRe = 0, squareIm = 0, slack = 0, squareSlack = 0;
    for (int slot = block.first(); slot < block.end(); slot++) {
      double x = results.re[slot], y = results.im[slot];
      re += x;
      im += y;
      squareRe += x * x - y * y;
      squareIm += 2 * x * y;
      double size = Math.abs(x) + Math.abs(y) + scale;
      double doubt = TRACE_MARGIN * results.error[slot] + TRACE_ROUNDING * size;
      slack += doubt;
      squareSlack += 2 * size * doubt;
    }
    Traces traces = Traces.of(block.sites(), block.sz(), g);
    return traces.first().subtract(ofCartesian(re, im)).abs() <= slack
        && traces.second().subtract(ofCartesian(squareRe, squareIm)).abs() <= squareSlack;
  }

  /** Discards what cannot be trusted in a block, and says why, if anything is wrong. */
  static Optional<String> enforce(Block block, SlotColumns results, Complex g) {
    String where =
        "S^z = "
            + (block.sz() == 0 || g.imag() != 0
                ? Numbers.exact(block.sz())
                : "±" + Numbers.exact(-block.sz()));
    duplicates(block, results)
        .forEach(slot -> results.discard(slot, new PathEnd(PathEnd.Reason.DUPLICATE, 0)));
    int unsolved = unsolved(block, results);
    if (unsolved > 0) {
      int example =
          block
              .slots()
              .filter(slot -> !results.isSolved(slot))
              .boxed()
              .min(Comparator.comparing(slot -> !results.failures.containsKey(slot)))
              .orElseThrow();
      PathEnd end = results.failures.get(example);
      return Optional.of(
          where
              + ": "
              + unsolved
              + " of "
              + block.size()
              + " states failed, such as "
              + block.state(example).label()
              + (end == null ? "" : ": " + end.describe())
              + ".");
    }
    if (!tracesAgree(block, results, g)) {
      block.slots().forEach(slot -> results.discard(slot, new PathEnd(PathEnd.Reason.TRACES, 0)));
      return Optional.of(where + ": the eigenvalues do not add up to the traces of the block.");
    }
    return Optional.empty();
  }
}
