package gaudin.analysis.previews;

import gaudin.analysis.previews.curves.LegCurves;
import gaudin.model.Model;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.states.SlotLayout;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/**
 * Every state's eigenvalue against g, for one model. One thread sweeps, a leg at a time, while
 * others look up. Each leg ends on a spectrum that passed all checks, so no path has strayed.
 */
public final class SweepTable {
  /** In log g. A leg must be short enough to go on from the spectrum at its start. */
  private static final double LONGEST_LEG = 2.35;

  /** A linear range is swept over this factor below its end. */
  private static final double LINEAR_REACH = 1000;

  private static final double MOST_OF_THE_HEAP = 0.3;

  private final Model model;
  private final SlotLayout layout;
  private final List<LegCurves> legs = new CopyOnWriteArrayList<>();
  private final PreviewRefiner refiner = new PreviewRefiner();

  /** Makes an empty table for the levels and the operator of a whole spectrum. */
  public SweepTable(SolvedSpectrum like) {
    model = like.model();
    layout = like.layout();
  }

  public static double lowest(Sweep range) {
    return range.logarithmic() ? range.from() : range.to() / LINEAR_REACH;
  }

  public boolean covers(double g) {
    return legAt(g).isPresent();
  }

  public boolean covers(Sweep range) {
    return covers(lowest(range)) && covers(range.to());
  }

  private Optional<LegCurves> legAt(double g) {
    return legs.stream().filter(leg -> leg.covers(g)).findFirst();
  }

  public long bytes() {
    return legs.stream().mapToLong(LegCurves::bytes).sum();
  }

  /**
   * Sweeps outwards from a spectrum. A side ends early where a leg fails, and both where memory is
   * short.
   */
  public void sweep(SolvedSpectrum start, Sweep range, Solver solver) {
    double g = start.model().g();
    List<Deque<Double>> sides =
        List.of(stops(g, Math.max(g, range.to())), stops(g, Math.min(g, lowest(range))));
    SolvedSpectrum[] reached = {start, start};
    long total = (long) layout.solvedSize() * (sides.get(0).size() + sides.get(1).size());
    for (int side = 0;
        sides.stream().anyMatch(stops -> !stops.isEmpty())
            && bytes() < MOST_OF_THE_HEAP * Runtime.getRuntime().maxMemory();
        side = 1 - side) {
      Deque<Double> stops = sides.get(side);
      if (!stops.isEmpty()) {
        long before = (long) layout.solvedSize() * legs.size();
        Optional<SweepLeg> leg =
            SweepLeg.from(
                reached[side],
                stops.remove(),
                solver.withProgress((done, all) -> solver.progress().update(before + done, total)));
        if (leg.isPresent()) {
          legs.add(leg.get().curves());
          reached[side] = leg.get().end();
        } else {
          stops.clear();
        }
      }
    }
  }

  private static Deque<Double> stops(double from, double to) {
    int count = (int) Math.ceil(Math.abs(Math.log(to / from)) / LONGEST_LEG);
    Deque<Double> stops = new ArrayDeque<>();
    for (int i = 1; i <= count; i++) {
      stops.add(i == count ? to : from * Math.pow(to / from, (double) i / count));
    }
    return stops;
  }

  /**
   * Looks all states up, and solves those whose errors would show.
   *
   * @param toleranceOf tells what would show in the picture of a preview, whose axes may depend on
   *     it
   * @return nothing where the table does not reach, or cannot be made sharp enough in time
   */
  public synchronized Optional<Preview> at(
      double g, Function<Preview, PixelTolerance> toleranceOf, Solver solver) {
    return legAt(g)
        .map(leg -> new Preview(model.withCoupling(g), layout, leg, solver.threads()))
        .filter(preview -> refiner.refine(preview, toleranceOf, solver));
  }
}
