package gaudin.explorer.pages.spectrum;

import gaudin.solver.spectra.SlottedValues;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Chooses the modes that the panel beside the whole spectrum is fitted to. */
final class SlowModes {
  private static final int MOST = 24;
  private static final int FEWEST = 3;

  /** Modes that are this many times faster than the one before are not slow, however few came. */
  private static final double JUMP = 30;

  private SlowModes() {}

  static Extent extent(SlottedValues spectrum, Placement placement) {
    List<SlottedValues.Run> runs =
        spectrum.runs().stream().filter(run -> placement.shows(run.sz())).toList();
    int count =
        Math.max(
            FEWEST,
            Math.min(MOST, runs.stream().mapToInt(run -> run.end() - run.first()).sum() / 4));
    // Sorting all states would cost more than drawing them.
    PriorityQueue<Integer> slowest = new PriorityQueue<>(Comparator.comparingDouble(spectrum::re));
    double cut = Double.NEGATIVE_INFINITY;
    for (SlottedValues.Run run : runs) {
      for (int slot = run.first(); slot < run.end(); slot++) {
        if (spectrum.re(slot) > cut) {
          slowest.add(slot);
          cut = slowest.size() > count ? spectrum.re(slowest.remove()) : cut;
        }
      }
    }
    Extent extent = new Extent();
    double last = 0;
    for (int slot :
        slowest.stream().sorted(Comparator.comparingDouble(each -> -spectrum.re(each))).toList()) {
      if (last < 0 && spectrum.re(slot) < JUMP * last) {
        break;
      }
      last = spectrum.re(slot);
      extent.include(last * placement.xFactor(), spectrum.im(slot));
      extent.include(0, placement.model().omega0() == 0 ? -spectrum.im(slot) : 0);
    }
    return extent;
  }
}
