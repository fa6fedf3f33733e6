package gaudin.ui.state;

import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Searches for the slowest modes once the hand rests. The plane never waits for it. */
final class SlowSearch {
  private static final Duration REST = Duration.millis(400);

  private final Session session;
  private final Workbench bench;
  private final Outcome<SpectrumPage.Key, SpectrumPage.Key> outcome;
  private final Countdown rest;
  private @Nullable PlaneResult drawn;

  SlowSearch(Session session, Workbench bench) {
    this.session = session;
    this.bench = bench;
    outcome = new Outcome<>(session.clock());
    rest = new Countdown(session.clock(), this::start);
  }

  Outcome<SpectrumPage.Key, SpectrumPage.Key> outcome() {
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

    outcome.clear();
  }

  /** Takes each plane that is drawn, and searches if that lacks a search and the hand rests. */
  void follow(PlaneResult plane) {
    drawn = plane;
    if (session.dragging().get() && plane.spectrum() != null) {
      rest.start(REST);
    } else {
      start();
    }
  }

  private void start() {
    View view = session.view();
    SpectrumPage.Key key = Pages.SPECTRUM.key(view);
    boolean underWay = outcome.requested().isPresent() && outcome.busy().get();
    if (drawn != null
        && drawn.awaitsSearch()
        && view.page().equals(Pages.SPECTRUM)
        && key.equals(drawn.figure().view().key())
        && !underWay) {
      outcome.request(
          key,
          solver -> {
            key.search(bench, solver);
            return key;
          });
    }
  }
}
