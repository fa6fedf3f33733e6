package gaudin.analysis.previews;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.previews.curves.Curve;
import gaudin.analysis.previews.curves.LegCurves;
import gaudin.model.Model;
import gaudin.numerics.Workers;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.Solver;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Policy;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.states.Block;
import gaudin.states.SlotLayout;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** The curves of all states from one checked spectrum to another. */
record SweepLeg(LegCurves curves, SolvedSpectrum end) {
  /** If more states than this share left the lanes, tracing them would take too long. */
  private static final double MOST_TRACED = 0.01;

  /** The slowest modes of a large model lie close together, so their picture is a deep zoom. */
  private static final double COARSENESS_OF_LISTS = 0.01;

  static Optional<SweepLeg> from(SolvedSpectrum start, double g, Solver solver) {
    SlotLayout layout = start.layout();
    LegCurves curves =
        new LegCurves(
            layout.solvedSize(),
            start.model().g(),
            g,
            start.listing().isPresent() ? COARSENESS_OF_LISTS : 1);
    Model model = start.model().withCoupling(g);
    SolvedSpectrum from =
        outgrows(start, model)
            ? new SpectrumJob(start.model(), layout)
                .forPurpose(Purpose.EXCEPTIONAL_POINTS)
                .keepingOnlyPoints()
                .run(solver.threads(), ProgressListener.NONE)
            : start;
    SolvedSpectrum end =
        new SpectrumJob(model, layout)
            .keepingOnlyPoints()
            .from(from)
            .recordedBy(curves)
            .run(solver.threads(), solver.progress()::update);
    if (!end.isChecked()) {
      return Optional.empty();
    }
    for (Block block : layout.solvedBlocks()) {
      if (block.sites().hasClosedForm(block.sz(), Math.max(g, start.model().g()))) {
        for (int slot = block.first(); slot < block.end(); slot++) {
          Complex value =
              block
                  .sites()
                  .firstOrder(block.state(slot).occupations(), ofCartesian(g, 0))
                  .eigenvalue();
          curves.keep(slot, Curve.constant(curves.place(g), value.real() / g, value.imag()), false);
        }
      }
    }
    int[] missing =
        IntStream.range(0, layout.solvedSize()).filter(slot -> !curves.has(slot)).toArray();
    if (missing.length > 50 + MOST_TRACED * layout.solvedSize()) {
      return Optional.empty();
    }
    Workers.forEach(solver.threads(), missing.length, i -> trace(missing[i], start, end, curves));
    return Optional.of(new SweepLeg(curves, end));
  }

  /** Returns whether a spectrum's lanes are in equations that do not serve another coupling. */
  private static boolean outgrows(SolvedSpectrum start, Model model) {
    return start.layout().solvedBlocks().stream()
        .anyMatch(
            block -> {
              Formulation used = start.formulation(block.first());
              Route route = Operator.of(model).route(block.sector());
              return used.isInLanes()
                  && !Policy.attempts(
                          block.isListed() ? Purpose.STATES : Purpose.SPECTRUM,
                          block.sector(),
                          route)
                      .contains(used);
            });
  }

  private static Complex bare(SolvedSpectrum spectrum, int slot) {
    return Operator.of(spectrum.model()).shift(spectrum.sz(slot)).undo(spectrum.eigenvalue(slot));
  }

  private static void trace(int slot, SolvedSpectrum start, SolvedSpectrum end, LegCurves curves) {
    Block block = start.layout().blockAt(slot);
    CurveTracer.between(
        slot,
        FallbackTracker.of(start.model(), block.state(slot), Purpose.STATES),
        start.tracked(slot).orElse(null),
        Operator.of(end.model()).route(block.sector()),
        bare(end, slot),
        curves.start(block.sector()));
  }
}
