package gaudin.analysis.previews;

import gaudin.model.Eigenstate;
import gaudin.model.Levels;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.states.Block;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * A checked spectrum at one place of a level, in an order that is smooth in that level. The order
 * of the labels is not: they swap whenever an exceptional point crosses the real axis at a weaker
 * coupling. So each state is matched with one of the node before, by its charges.
 *
 * @param slots where the spectrum has each of the solved states
 * @param marks for each, smooth numbers that tell it from the others of its block
 */
record LevelNode(double level, SolvedSpectrum spectrum, int[] slots, double[][] marks) {
  /** Takes the spectrum with its charges, and the nodes before it. */
  static LevelNode of(SolvedSpectrum spectrum, int site, List<LevelNode> before) {
    double level = spectrum.model().levels().get(site);
    double[] weights = chargeWeights(spectrum.model().levels(), site);
    int[] slots = IntStream.range(0, spectrum.layout().solvedSize()).toArray();
    double[][] found =
        Arrays.stream(slots)
            .mapToObj(slot -> marks(spectrum.state(slot), weights))
            .toArray(double[][]::new);
    for (Block block : before.isEmpty() ? List.<Block>of() : spectrum.layout().solvedBlocks()) {
      int[] matches =
          Matching.of(
              IntStream.range(block.first(), block.end())
                  .mapToObj(state -> expected(before, state, level))
                  .toArray(double[][]::new),
              Arrays.copyOfRange(found, block.first(), block.end()));
      for (int i = 0; i < matches.length; i++) {
        slots[block.first() + i] = block.first() + matches[i];
      }
    }
    return new LevelNode(
        level,
        spectrum,
        slots,
        Arrays.stream(slots).mapToObj(slot -> found[slot]).toArray(double[][]::new));
  }

  /**
   * The charges of a site and its neighbours have poles where their levels meet, which these take
   * out.
   */
  private static double[] chargeWeights(Levels levels, int site) {
    double own = levels.get(site);
    double below = Arrays.stream(levels.toArray()).filter(other -> other < own).max().orElse(own);
    double above = Arrays.stream(levels.toArray()).filter(other -> other > own).min().orElse(own);
    return Arrays.stream(levels.toArray())
        .map(other -> other >= below && other <= above ? own - other : 1)
        .toArray();
  }

  private static double[] marks(Eigenstate state, double[] weights) {
    double[] marks = new double[2 * weights.length + 2];
    for (int j = 0; j <= weights.length; j++) {
      Complex mark =
          j == weights.length ? state.eigenvalue() : state.charges().get(j).multiply(weights[j]);
      marks[2 * j] = mark.real();
      marks[2 * j + 1] = mark.imag();
    }
    return marks;
  }

  /** Carries the marks of a state on in a straight line. */
  private static double[] expected(List<LevelNode> before, int state, double level) {
    LevelNode last = before.get(before.size() - 1),
        earlier = before.get(Math.max(0, before.size() - 2));
    double reach = before.size() == 1 ? 0 : (level - last.level) / (last.level - earlier.level);
    double[] now = last.marks[state],
        then = earlier.marks[state],
        expected = new double[now.length];
    Arrays.setAll(expected, j -> now[j] + reach * (now[j] - then[j]));
    return expected;
  }

  Complex eigenvalue(int state) {
    return spectrum.eigenvalue(slots[state]);
  }

  /** Returns the PT partner of each state, or the state itself if that lies in another block. */
  int[] partners() {
    int[] states = new int[slots.length];
    for (int state = 0; state < slots.length; state++) {
      states[slots[state]] = state;
    }
    return Arrays.stream(slots)
        .map(slot -> states[spectrum.layout().blockAt(slot).partner(slot)])
        .toArray();
  }
}
