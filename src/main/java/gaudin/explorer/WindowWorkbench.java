package gaudin.explorer;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.Slowest;
import gaudin.explorer.cache.Subject;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.SpectrumPart;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The window's source of data. A spectrum does not wait for its search, its rings or its trails,
 * and it is drawn even if it has failed its check.
 */
public final class WindowWorkbench extends Workbench {
  /** The exceptional points that the window last asked for. */
  private volatile @Nullable ExceptionalPointList known;

  public WindowWorkbench(SharedResults shared) {
    super(shared);
  }

  /**
   * Shows the listener partial figures too, for the newest view as long as that has the same key.
   */
  public ViewFigure figure(
      View view, Supplier<View> newest, Solver solver, Consumer<ViewFigure> listener) {
    AtomicLong due = new AtomicLong(System.nanoTime());
    return figure(
        view.page(),
        view,
        solver,
        partial -> {
          long start = System.nanoTime();
          if (start - due.get() >= 0) {
            View now = newest.get();
            listener.accept(partial.apply(now.key().equals(view.key()) ? now : view));
            // Drawing takes at most a third of the time.
            due.set(start + 3 * (System.nanoTime() - start));
          }
        });
  }

  @Override
  public boolean solvesWhole(Model model) {
    return fitsWindow(model);
  }

  /** Hidden sectors are solved too, since the table lists them and a click shows them again. */
  @Override
  SpectrumPart part(Model model) {
    return SpectrumPart.WHOLE;
  }

  /** Until the search is done, the modes of an earlier one are followed to this model. */
  @Override
  Optional<SolvedSpectrum> slowestToDraw(Model model, Slowest slowest, Solver solver) {
    return slow().atHand(model, slowest, solver);
  }

  /**
   * Returns the exceptional points of a whole model, or those of a large system's slow modes.
   *
   * @param inHand the slow modes that are on show or selected
   * @param listener is shown the points that are known while more are searched for
   */
  public ExceptionalPointList exceptionalPointList(
      Subject subject, Set<Label> inHand, Solver solver, Consumer<ExceptionalPointList> listener) {
    return subject.slowest().isEmpty()
        ? exceptionalPointList(subject.setup(), solver)
        : noted(
            slowInRange()
                .points(
                    subject,
                    widest(subject.setup()),
                    inHand,
                    solver,
                    partial -> listener.accept(noted(partial))));
  }

  @Override
  public ExceptionalPointList exceptionalPointList(Setup setup, Solver solver) {
    return noted(super.exceptionalPointList(setup, solver));
  }

  private ExceptionalPointList noted(ExceptionalPointList found) {
    known = found;
    return found;
  }

  @Override
  public ExceptionalPointList exceptionalPointsToDraw(View view, Solver solver) {
    return Optional.ofNullable(known)
        .filter(found -> found.setup().equals(view.setup()))
        .orElseGet(() -> ExceptionalPointList.of(view.setup(), List.of()));
  }

  @Override
  public Optional<DenseCheck> denseCheckToDraw(Model model, Solver solver) {
    return Optional.ofNullable(shared.denseChecks.peek(model));
  }

  @Override
  public Optional<Trajectory> trajectoryToDraw(Setup setup, Label label, Sweep sweep) {
    return Optional.ofNullable(
        shared.trajectories.peek(new SharedResults.TrajectoryKey(setup, label, sweep)));
  }
}
