package gaudin.ui.state;

import gaudin.explorer.SteadyAxes;
import gaudin.explorer.Sweeps;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.Workbench;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.PlanePreview;
import gaudin.explorer.pages.spectrum.PlaneTolerance;
import gaudin.explorer.pages.spectrum.SlowView;
import gaudin.model.Model;
import gaudin.model.input.Sweep;
import java.util.Objects;
import java.util.Optional;
import javafx.util.Duration;

/**
 * Shows looked-up spectra while the slider or a level moves, and asks for a checked one when it
 * rests.
 */
public final class Previews {
  private static final Duration REST = Duration.millis(180);
  private static final Duration SELDOM = Duration.millis(700);

  /** A preview takes far less, and is not worth cancelling. */
  private static final double GRACE_MILLIS = 1000;

  private static final int STRETCHES_BEFORE_A_DRAG = 2;
  private static final int STRETCHES_IN_A_DRAG = 3;

  /** The states to sweep, and the range of g. */
  public record SweepKey(PlaneResult.States states, Sweep range) {}

  private final Session session;
  private final Sweeps sweeps;
  private final PlanePreview drawing;
  private final Runnable check;
  private final Outcome<SweepKey, Sweep> sweeping;
  private final Outcome<Requests.OfSpectrum, Optional<ViewFigure>> figure;
  private final Countdown rest;
  private volatile PlanePreview.Screen screen =
      new PlanePreview.Screen(new PlaneTolerance.Pixels(1000, 1000), new SteadyAxes());
  private final Outcome<Sweeps.Reach, Sweeps.Reach> levelSweeping;
  private volatile Model newest;

  /** Whether the last preview could not be made sharp, as at a deep zoom. */
  private boolean refused;

  /** Takes what starts the checked solve of the present view. */
  Previews(Session session, Workbench bench, Runnable check) {
    this.session = session;
    sweeps = bench.sweeps();
    drawing = new PlanePreview(bench);
    this.check = check;
    sweeping = new Outcome<>(session.clock());
    figure = new Outcome<>(session.clock(), preview -> true, preview -> false);
    levelSweeping = new Outcome<>(session.clock());
    rest = new Countdown(session.clock(), check);
    newest = session.view().model();
    session.viewProperty().addListener((property, before, now) -> newest = now.model());

    session
        .dragging()
        .addListener(
            (property, before, now) -> {
              refused = false;
              if (!now) {
                levelSweeping.overtake();
                checkNow();
              }
            });
    figure
        .value()
        .addListener(
            (property, before, now) -> {
              if (now != null && now.isEmpty()) {
                refused = true;
                checkNow();
              }
            });
  }

  boolean isAwaitingRest() {
    return rest.isRunning();
  }

  private void checkNow() {
    if (isAwaitingRest()) {
      rest.stop();
      check.run();
    }
  }

  public Outcome<SweepKey, Sweep> sweeping() {
    return sweeping;
  }

  public Outcome<Requests.OfSpectrum, Optional<ViewFigure>> outcome() {
    return figure;
  }

  /** Returns the preview that stands in for the checked plane, if there is one. */
  public Optional<ViewFigure> figure() {
    return Objects.requireNonNullElse(figure.get(), Optional.empty());
  }

  Optional<Result<Requests.OfSpectrum, ViewFigure>> result() {
    return figure
        .result()
        .filter(result -> result.value().isPresent())
        .map(result -> result.map(Optional::orElseThrow));
  }

  public void setScreen(PlanePreview.Screen value) {
    screen = value;
  }

  /** Returns whether the cores are needed for the sweep, or for a drag that uses it. */
  boolean needCores() {
    return sweeping.busy().get() || (session.dragging().get() && cover(session.view()));
  }

  private boolean cover(View view) {
    return sweeps.cover(SlowView.subject(view), view.g());
  }

  /** Starts the sweep for a view that has been solved, unless it has been started. */
  void prepare(PlaneResult.States states, View view) {
    if (sweeps.suit(states.subject())) {
      sweeping.request(
          new SweepKey(states, view.sweep()),
          solver -> {
            sweeps.sweep(states.subject(), states.found(), view, solver);
            return view.sweep();
          });
    }
  }

  /** Solves the way of a level round its present place, since it is held or about to be. */
  public void expect(Sweeps.Reach reach) {
    Model model = session.view().model();
    int stretches = session.dragging().get() ? STRETCHES_IN_A_DRAG : STRETCHES_BEFORE_A_DRAG;
    sweeps
        .ofLevel(model, reach)
        .filter(sweep -> session.view().on(Pages.SPECTRUM).slowest() == 0)
        .filter(sweep -> !sweep.isReady(model.levels().get(reach.site()), stretches))
        .ifPresent(
            sweep ->
                levelSweeping.compute(
                    reach,
                    sweep,
                    0,
                    solver -> {
                      sweep.sweep(
                          () -> {
                            Model now = newest;
                            return (sweep.isOf(now, reach.site()) ? now : model)
                                .levels()
                                .get(reach.site());
                          },
                          stretches,
                          solver);
                      return reach;
                    }));
  }

  /** Returns whether the cores are needed to reach the place of a dragged level. */
  boolean awaitLevel() {
    return levelSweeping.busy().get() && !cover(session.view());
  }

  /** Gives the cores back once the pointer has left a mark. What was solved is kept. */
  public void expectNothing() {
    levelSweeping.overtake();
  }

  public Outcome<Sweeps.Reach, Sweeps.Reach> levelSweeping() {
    return levelSweeping;
  }

  /** Follows a dragged level, which has no sweep over g. The last preview stays until the next. */
  void followLevel() {

    refused = false;
    sweeping.clear();
    sweeps.keepOnly(SlowView.subject(session.view()));
  }

  /** Drops the sweep of any other model, and lets one that was cancelled start again. */
  void reset() {
    followLevel();
    levelSweeping.clear();
    withdraw();
  }

  /** Returns false if the view has no preview. Otherwise its checked solve follows in due time. */
  boolean show(View view) {
    rest.stop();
    if (refused || !cover(view)) {
      return false;
    }
    redraw(view);
    if (session.dragging().get()) {
      rest.start(REST);
    } else {
      check.run();
    }
    return true;
  }

  /** Asks for checked spectra only now and then, since they would hold up the previews. */
  void checkSoon() {
    if (!isAwaitingRest()) {
      rest.start(SELDOM);
    }
  }

  /** Drops a preview that a checked spectrum has overtaken, and goes on waiting for the next. */
  void dropFigure() {
    figure.clear();
  }

  void redraw(View view) {

    figure.compute(
        Requests.of(view).spectrum(),
        view,
        GRACE_MILLIS,
        solver -> drawing.of(view, screen, solver));
  }

  /** Makes way for a checked spectrum, after which previews get another chance. */
  void withdraw() {
    refused = false;
    rest.stop();
    figure.clear();
  }
}
