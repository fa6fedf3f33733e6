package gaudin.ui.state;

import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Searches for the slowest modes once the hand rests. The plane never waits for it. */
final class SlowSearch {
  private static final Duration REST = Duration.millis(400);

  private final Session session;
  private final Workbench bench;
  private final Outcome<SpectrumPage.Key> outcome = new Outcome<>();
  private final PauseTransition rest = new PauseTransition(REST);
  private @Nullable PlaneResult drawn;
  private SpectrumPage.@Nullable Key askedFor;

  SlowSearch(Session session, Workbench bench) {
    this.session = session;
    this.bench = bench;
    rest.setOnFinished(event -> start());
  }

  Outcome<SpectrumPage.Key> outcome() {
    return outcome;
  }

  /** Stops a search that a change has made pointless. The first is of use at any coupling. */
  void follow(View before, View now) {
    boolean standsIn = drawn != null && drawn.spectrum() != null;
    if (!Pages.SPECTRUM.key(before.withG(0)).equals(Pages.SPECTRUM.key(now.withG(0)))
        || (standsIn && before.g() != now.g())) {
      reset();
    } else if (!before.page().equals(now.page())) {
      start();
    }
  }

  void reset() {
    rest.stop();
    askedFor = null;
    outcome.clear();
  }

  /** Takes each plane that is drawn, and searches if that lacks a search and the hand rests. */
  void follow(PlaneResult plane) {
    drawn = plane;
    if (session.dragging().get() && plane.spectrum() != null) {
      rest.playFromStart();
    } else {
      start();
    }
  }

  private void start() {
    View view = session.view();
    SpectrumPage.Key key = Pages.SPECTRUM.key(view);
    boolean underWay = askedFor != null && (outcome.busy().get() || key.equals(askedFor));
    if (drawn != null
        && drawn.awaitsSearch()
        && view.page().equals(Pages.SPECTRUM)
        && key.equals(drawn.figure().view().key())
        && !underWay) {
      askedFor = key;
      outcome.compute(
          key,
          0,
          solver -> {
            key.search(bench, solver);
            return key;
          });
    }
  }
}
