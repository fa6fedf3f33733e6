package gaudin.analysis.previews;

import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.states.SlotLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * A piece of a level's way that passes no other level. On it every eigenvalue is a polynomial
 * through checked spectra at Chebyshev's nodes, whose last terms estimate its error.
 */
final class LevelStretch {
  static final int NODES = 6;

  /** It is rough if this share of its states are in doubt by this share of the whole spectrum. */
  private static final double ROUGH_STATES = 0.01;

  private static final double ROUGH_ERROR = 5e-4;

  private static final double[][] COSINES =
      IntStream.range(0, NODES)
          .mapToObj(
              k ->
                  IntStream.range(0, NODES)
                      .mapToDouble(node -> Math.cos(k * angle(node)))
                      .toArray())
          .toArray(double[][]::new);

  final double from;
  final double to;

  /** How often it has been halved. */
  final int depth;

  private final List<LevelNode> nodes = new ArrayList<>();
  private volatile int solved;
  private volatile List<Series> series = List.of();

  /**
   * The Chebyshev coefficients of one state, or of a PT pair. The mean of a pair and the square of
   * half its difference are smooth even through its exceptional point.
   *
   * @param slots of the state at each node
   * @param partners of the other state, or the same
   * @param sides 1 where the first state has the higher frequency, or has gone on to the higher
   *     rate as passing below the point makes it; or else −1
   */
  private record Series(
      double[] re, double[] im, double[] square, int[] slots, int[] partners, int[] sides) {
    static Series of(List<LevelNode> nodes, int state, int partner) {
      Series series =
          new Series(
              new double[NODES],
              new double[NODES],
              new double[NODES],
              new int[NODES],
              new int[NODES],
              new int[NODES]);
      for (int at = 0; at < NODES; at++) {
        LevelNode node = nodes.get(at);
        Complex own = node.eigenvalue(state),
            half = own.subtract(node.eigenvalue(partner)).divide(2);
        addTerms(series.re, at, own.real() - half.real());
        addTerms(series.im, at, own.imag() - half.imag());
        addTerms(series.square, at, half.real() * half.real() - half.imag() * half.imag());
        series.slots[at] = node.slots()[state];
        series.partners[at] = node.slots()[partner];
        series.sides[at] = half.imag() > half.real() ? 1 : -1;
      }
      return series;
    }
  }

  LevelStretch(double from, double to, int depth) {
    this.from = from;
    this.to = to;
    this.depth = depth;
  }

  private static double angle(int node) {
    return Math.PI * (node + 0.5) / NODES;
  }

  private static void addTerms(double[] terms, int node, double value) {
    for (int k = 0; k < NODES; k++) {
      terms[k] += (k == 0 ? 1.0 : 2.0) / NODES * COSINES[k][node] * value;
    }
  }

  /** Returns how far outside a level lies: 0 or less if it is on the stretch. */
  double distance(double level) {
    return Math.max(from - level, level - to);
  }

  int solved() {
    return solved;
  }

  boolean isReady() {
    return !series.isEmpty();
  }

  double nextLevel() {
    return (from + to + (to - from) * Math.cos(angle(solved))) / 2;
  }

  /** Takes the spectrum at the next level, with its charges. */
  void add(SolvedSpectrum spectrum, int site) {
    nodes.add(LevelNode.of(spectrum, site, nodes));
    solved = nodes.size();
    if (solved == NODES) {
      List<int[]> partners = nodes.stream().map(LevelNode::partners).toList();
      List<Series> found = new ArrayList<>();
      for (int state = 0; state < partners.get(0).length; state++) {
        int own = state, partner = partners.get(0)[state];
        // Two states that are both real throughout are each smooth, and may even change partners.
        boolean paired =
            partners.stream().allMatch(each -> each[own] == partner)
                && nodes.stream().anyMatch(node -> node.eigenvalue(own).imag() != 0);
        if (!paired || own <= partner) {
          found.add(Series.of(nodes, own, paired ? partner : own));
        }
      }
      series = found;
      nodes.clear();
    }
  }

  boolean isRough() {
    double reSize = series.stream().mapToDouble(each -> Math.abs(each.re[0])).max().orElse(0),
        imSize = series.stream().mapToDouble(each -> 2 * Math.abs(each.im[0])).max().orElse(0);
    return series.stream()
            .filter(
                each ->
                    error(each.re) > ROUGH_ERROR * reSize || error(each.im) > ROUGH_ERROR * imSize)
            .count()
        > ROUGH_STATES * series.size();
  }

  private static double error(double[] terms) {
    return 2 * Math.abs(terms[NODES - 1])
        + 0.5 * Math.abs(terms[NODES - 2])
        + 1e-14 * Math.abs(terms[0]);
  }

  private static double sum(double[] terms, double[] basis) {
    double sum = 0;
    for (int k = 0; k < NODES; k++) {
      sum += terms[k] * basis[k];
    }
    return sum;
  }

  /** Gives each value the slot that its state has at the nearest node. */
  Preview lookUp(Model model, int site) {
    double turn =
        Math.acos(
            Math.max(-1, Math.min(1, (2 * model.levels().get(site) - from - to) / (to - from))));
    double[] basis = IntStream.range(0, NODES).mapToDouble(k -> Math.cos(k * turn)).toArray();
    int nearest = Math.min(NODES - 1, (int) (turn / Math.PI * NODES));
    Preview preview = new Preview(model, new SlotLayout(model, SpectrumPart.WHOLE));
    for (Series each : series) {
      double re = sum(each.re, basis),
          im = sum(each.im, basis),
          square = sum(each.square, basis),
          doubt = error(each.square);
      double half = each.sides[nearest] * Math.sqrt(Math.abs(square));
      double halfError =
          Math.sqrt(Math.abs(square) + doubt) - Math.sqrt(Math.max(0, Math.abs(square) - doubt));
      double reError = error(each.re) + (square > -doubt ? halfError : 0),
          imError = error(each.im) + (square < doubt ? halfError : 0);
      double across = square > 0 ? -half : 0, up = square > 0 ? 0 : half;
      preview.put(each.partners[nearest], re - across, im - up, reError, imError);
      preview.put(each.slots[nearest], re + across, im + up, reError, imError);
    }
    return preview;
  }
}
