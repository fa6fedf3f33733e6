package gaudin.explorer.pages.spectrum;

import gaudin.explorer.parts.Sectors;
import gaudin.figure.Ink;
import gaudin.figure.Mark.Points;
import gaudin.figure.Mark.Shape;
import gaudin.solver.spectra.SlottedValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;

/** The states of the sectors that are shown, as points in the plane. */
final class StateDots {
  private final SlottedValues spectrum;
  private final Placement placement;
  private final Optional<BitSet> listed;
  private final List<SlottedValues.Run> runs;
  private final int mostCopyBits;

  StateDots(SlottedValues spectrum, Placement placement, DoublePredicate shown) {
    this.spectrum = spectrum;
    this.placement = placement;
    listed = SlowView.shownSlots(spectrum);
    // Rare sectors go over common ones, and S^z = 0 over all.
    runs =
        spectrum.runs().stream()
            .filter(run -> shown.test(run.sz()))
            .sorted(
                Comparator.comparingDouble(
                    run -> run.sz() == 0 ? Integer.MAX_VALUE : Math.abs(run.sz())))
            .toList();
    mostCopyBits = runs.stream().mapToInt(StateDots::copyBits).max().orElse(0);
  }

  private static int copyBits(SlottedValues.Run run) {
    return run.multiplicity().bitLength() - 1;
  }

  boolean hasDegenerateStates() {
    return mostCopyBits > 0;
  }

  /** Returns dots in the colours of their sectors, which a click selects. */
  List<Points> dots() {
    return points("", Shape.DOT, placement::ink, slot -> spectrum.label(slot).digits());
  }

  /** Returns the grey open circles of a reference. */
  List<Points> circles() {
    return points("reference ", Shape.CIRCLE, sz -> Ink.REFERENCE, slot -> "");
  }

  private List<Points> points(
      String prefix, Shape shape, DoubleFunction<Ink> ink, IntFunction<String> names) {
    int count =
        listed
            .map(BitSet::cardinality)
            .orElseGet(() -> runs.stream().mapToInt(run -> run.end() - run.first()).sum());
    double radius = Math.max(0.9, Math.min(3.8, 5.2 - 0.85 * Math.log10(count)));
    double[] heights =
        placement.decays() ? spectrum.imColumn() : new double[spectrum.reColumn().length];
    List<Points> points = new ArrayList<>();
    for (SlottedValues.Run run : runs) {
      if (!placement.decays()) {
        Arrays.fill(heights, run.first(), run.end(), Sectors.number(placement.model(), run.sz()));
      }
      Points all =
          new Points(
              prefix + Sectors.series(run.sz()),
              spectrum.reColumn(),
              heights,
              run.first(),
              run.end(),
              placement.xFactor(),
              shape,
              ink.apply(run.sz()),
              radius * (1 + 0.8 * copyBits(run) / Math.max(3, mostCopyBits)),
              names);
      points.add(listed.map(slots -> all.only(slots::get)).orElse(all));
    }
    return points;
  }
}
