package gaudin.ui.state;

import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.explorer.View;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import java.util.List;
import java.util.stream.Stream;

/**
 * The exceptional points that were in sight when a level was grabbed, as that level moves. Each is
 * found by following one state, since the search for all is too slow for the hand.
 */
public final class MovingExceptionalPoints {
  private static final int MOST = 16;

  /** How long to wait after each search, which would otherwise take a core from the picture. */
  enum Pace {
    RESTING(0),
    MOVING(150),
    /** The level's way is still being solved. */
    PREPARING(1200);

    final long pauseNanos;

    Pace(long millis) {
      pauseNanos = millis * 1_000_000;
    }
  }

  private final Clock clock;
  private final Outcome<Setup, List<ExceptionalPointPath>> found;
  private List<ExceptionalPointPath> followed = List.of();
  private long lastFound;

  MovingExceptionalPoints(Clock clock) {
    this.clock = clock;
    found = new Outcome<>(clock);
    lastFound = clock.nanos();
    found.busy().addListener((property, before, now) -> lastFound = clock.nanos());
  }

  /** Returns them while the present levels have none of their own. */
  public Outcome<Setup, List<ExceptionalPointPath>> outcome() {
    return found;
  }

  void start(Setup setup, List<ExceptionalPointPath> own, List<ExceptionalPointPath> inSight) {
    followed = Stream.concat(own.stream(), inSight.stream().limit(MOST)).distinct().toList();
    found.set(new Result<>(setup, followed, true, true));
  }

  void stop() {
    followed = List.of();
    found.clear();
  }

  /**
   * Follows them to the levels of a view, unless that was just asked for and the hand still moves.
   */
  void follow(View view, Pace pace) {
    List<ExceptionalPointPath> points = followed;
    if (!points.isEmpty()
        && (pace == Pace.RESTING
            || (!found.busy().get() && clock.nanos() - lastFound > pace.pauseNanos))) {

      Model widest = view.setup().model(view.sweep().to());
      found.compute(
          view.setup(),
          "",
          0,
          solver ->
              points.stream()
                  .flatMap(
                      point ->
                          ExceptionalPointSearch.couplingsOf(widest, point.a()).stream()
                              .map(g -> new ExceptionalPointPath(g, point.a(), point.b())))
                  .toList());
    }
  }
}
