package gaudin.explorer.pages.spectrum;

import gaudin.figure.Panel;
import gaudin.model.traits.Ability;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SlottedValues;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Frames the slowest modes so that they can be told apart. Rates and frequencies can each jump by
 * many powers of ten from one mode to the next, and a frame across such a jump shows only heaps.
 */
final class SlowModes {
  /** The most modes that are framed, of a small spectrum and of one with very many states. */
  private static final int MOST = 24, MOST_OF_LARGE = 100;

  /** Between those numbers, one mode is framed for so many states. */
  private static final int STATES_PER_MODE = 1500;

  /**
   * A large spectrum's modes are framed with the origin only if they span this share of the way.
   */
  private static final double SPAN_FOR_ORIGIN = 0.5;

  /** The slow rates of real spins span many decades, so only a few of them can be told apart. */
  private static final int MOST_OF_REAL_SPINS = 12;

  private static final int FEWEST = 3;

  /** Two modes are told apart if they are this share of the panel from each other. */
  private static final double APART = 0.02;

  /** The widest frame is taken that tells apart this share of the most that any does. */
  private static final double GOOD_ENOUGH = 0.6;

  /** The modes to frame, and whether the origin is framed with them. */
  private record Choice(List<Integer> slots, boolean withOrigin) {}

  private final SlottedValues spectrum;
  private final Placement placement;
  private final double xFactor;

  private SlowModes(SlottedValues spectrum, Placement placement) {
    this.spectrum = spectrum;
    this.placement = placement;
    xFactor = placement.xFactor();
  }

  static Extent extent(SlottedValues spectrum, Placement placement) {
    SlowModes modes = new SlowModes(spectrum, placement);
    return modes.best(
        SlowView.shownSlots(spectrum).map(modes::choicesAmong).orElseGet(modes::choices));
  }

  /**
   * The whole panel has all listed modes already. They lie in tight clusters, so this one tries the
   * cluster of the slowest mode, and then ever fewer of the slowest.
   */
  private List<Choice> choicesAmong(BitSet listed) {
    List<Integer> slowest =
        listed.stream()
            .filter(slot -> placement.shows(spectrum.sz(slot)) && !Double.isNaN(spectrum.re(slot)))
            .boxed()
            .sorted(Comparator.comparingDouble(spectrum::sortKey))
            .limit(Ability.SUBSETS.of(spectrum.model()) ? MOST_OF_REAL_SPINS : Long.MAX_VALUE)
            .toList();
    if (slowest.isEmpty()) {
      return List.of();
    }
    // Of a conjugate pair, the member with the higher frequency stands for both.
    int first =
        slowest.stream().limit(2).max(Comparator.comparingDouble(spectrum::im)).orElseThrow();
    List<Integer> cluster =
        slowest.stream()
            .filter(slot -> spectrum.sz(slot) == spectrum.sz(first))
            .filter(slot -> spectrum.sz(slot) != 0 || spectrum.im(slot) >= 0)
            .toList();
    return Stream.of(cluster, slowest)
        .flatMap(
            slots ->
                IntStream.iterate(
                        slots.size() == slowest.size() ? (slots.size() + 1) / 2 : slots.size(),
                        count -> count >= FEWEST,
                        count -> count / 2)
                    .mapToObj(count -> new Choice(slots.subList(0, count), false)))
        .toList();
  }

  /**
   * Tries ever fewer of the slowest modes: of all sectors, and then of that of the very slowest.
   */
  private List<Choice> choices() {
    List<SlottedValues.Run> runs =
        spectrum.runs().stream().filter(run -> placement.shows(run.sz())).toList();
    List<Integer> slowest = slowest(runs);
    if (slowest.isEmpty()) {
      return List.of();
    }
    double sz = spectrum.sz(slowest.get(0));
    return Stream.of(slowest, slowest(runs.stream().filter(run -> run.sz() == sz).toList()))
        .flatMap(
            slots ->
                IntStream.iterate(
                        slots.size(),
                        count -> count > 0,
                        count -> count > MOST ? count * 3 / 4 : count - 1)
                    .mapToObj(count -> slots.subList(0, count)))
        .flatMap(slots -> Stream.of(new Choice(slots, true), new Choice(slots, false)))
        .filter(
            choice ->
                !choice.withOrigin || slowest.size() <= MOST || spansTowardsOrigin(choice.slots))
        .toList();
  }

  /** Otherwise the modes would be a strip at the edge, and thousands more would fill the margin. */
  private boolean spansTowardsOrigin(List<Integer> slots) {
    return spectrum.sortKey(slots.get(0))
        <= (1 - SPAN_FOR_ORIGIN) * spectrum.sortKey(slots.get(slots.size() - 1));
  }

  private Extent best(List<Choice> choices) {
    if (choices.isEmpty()) {
      return extentOf(new Choice(List.of(), true));
    }
    int[] apart = choices.stream().mapToInt(this::countApart).toArray();
    int most = Arrays.stream(apart).max().orElseThrow();
    return extentOf(
        choices.get(
            IntStream.range(0, apart.length)
                .filter(i -> apart[i] >= GOOD_ENOUGH * most)
                .findFirst()
                .orElseThrow()));
  }

  /** Returns slots, slowest first. Sorting all states would cost more than drawing them. */
  private List<Integer> slowest(List<SlottedValues.Run> runs) {
    int states = runs.stream().mapToInt(run -> run.end() - run.first()).sum();
    int most =
        (int)
            Math.max(
                MOST, Math.min(MOST_OF_LARGE, Limits.rows(spectrum.model()) / STATES_PER_MODE));
    int count = Math.max(FEWEST, Math.min(most, states / 4));
    int[] slowest = new int[count];
    Arrays.fill(slowest, -1);
    runs.forEach(run -> admit(spectrum.reColumn(), run.first(), run.end(), slowest));
    return Arrays.stream(slowest).filter(slot -> slot >= 0).boxed().toList();
  }

  /** Inserts the slots that are slower than the last of a sorted list, whose gaps are −1. */
  private static void admit(double[] re, int from, int to, int[] slowest) {
    int last = slowest.length - 1;
    double cut = slowest[last] < 0 ? Double.NEGATIVE_INFINITY : re[slowest[last]];
    for (int slot = from; slot < to; slot++) {
      if (re[slot] > cut) {
        int at = last;
        for (; at > 0 && (slowest[at - 1] < 0 || re[slowest[at - 1]] < re[slot]); at--) {
          slowest[at] = slowest[at - 1];
        }
        slowest[at] = slot;
        cut = slowest[last] < 0 ? cut : re[slowest[last]];
      }
    }
  }

  private Extent extentOf(Choice choice) {
    Extent extent = new Extent();
    choice.slots.forEach(slot -> extent.include(spectrum.re(slot) * xFactor, spectrum.im(slot)));
    if (choice.withOrigin) {
      extent.includeOrigin(placement.model().omega0() == 0);
    }
    return extent;
  }

  private int countApart(Choice choice) {
    Panel panel = extentOf(choice).detail(placement, 0, List.of());
    double across = APART * (panel.x().max() - panel.x().min()) / xFactor,
        up = APART * (panel.y().max() - panel.y().min());
    double[] re = spectrum.reColumn(), im = spectrum.imColumn();
    int[] apart = new int[choice.slots.size()];
    int count = 0;
    for (int slot : choice.slots) {
      int passed = 0;
      while (passed < count
          && (Math.abs(re[slot] - re[apart[passed]]) > across
              || Math.abs(im[slot] - im[apart[passed]]) > up)) {
        passed++;
      }
      if (passed == count) {
        apart[count++] = slot;
      }
    }
    return count;
  }
}
