package gaudin.solver.slowest;

import gaudin.equations.StatePoint;
import gaudin.numerics.Workers;
import gaudin.physics.Route;
import gaudin.states.Multiplet;
import gaudin.tracking.PathFollower;
import gaudin.tracking.StepControl;
import gaudin.tracking.TrackingFailure;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Finds the names of the conjugates of trials. A state and its conjugate have the same rate and
 * unrelated names, and modes that are many moves from the one may be neighbours of the other.
 */
final class Conjugates {
  /** Those of the neighbours of one conjugate are found by moves, so few are traced at a time. */
  private static final int ROUND = 6;

  private final PatternSpace space;
  private final int threads;
  private final Set<Long> traced = new HashSet<>();

  Conjugates(PatternSpace space, int threads) {
    this.space = space;
    this.threads = threads;
  }

  /**
   * Returns the conjugates of the first few trials up to a rate that lack theirs, or nothing once
   * all were tried.
   */
  Optional<List<Pattern>> next(List<Trial> trials, double limit) {
    List<Trial> single =
        IntStream.range(0, trials.size())
            .filter(i -> trials.get(i).rows() == 2 && !hasEqualNeighbour(trials, i))
            .mapToObj(trials::get)
            .takeWhile(trial -> trial.rate() <= limit)
            .filter(trial -> !trial.hasClosedForm() && !traced.contains(trial.name().code()))
            .limit(ROUND)
            .toList();
    single.forEach(trial -> traced.add(trial.name().code()));
    List<Pattern> names =
        Workers.map(threads, single, this::of).stream().flatMap(Optional::stream).toList();
    return single.isEmpty() ? Optional.empty() : Optional.of(names);
  }

  private static boolean hasEqualNeighbour(List<Trial> trials, int i) {
    return IntStream.of(i - 1, i + 1)
        .anyMatch(
            k ->
                k >= 0
                    && k < trials.size()
                    && Ranking.areEqual(trials.get(i).rate(), trials.get(k).rate()));
  }

  /** Follows a state back along the mirror image of the steep ray, and reverses all its spins. */
  private Optional<Pattern> of(Trial trial) {
    Multiplet.State state = space.state(trial.name());
    Route ray = Route.steep(space.model().g());
    Complex corner = ray.corner().conj();
    PathFollower follower =
        new PathFollower(new StepControl(StepControl.Settings.TREE.within(300), null));
    try {
      StatePoint<Complex> point = trial.roots().asRoughPoint(state.sector(), ray.target());
      point = follower.followTo(point, corner);
      point = follower.followTo(point, corner.multiply(ray.startShare(state.sites())));
      return Optional.of(point.occupations())
          .filter(state.sector()::holds)
          .map(found -> space.name(new Multiplet.State(state.multiplet(), found).mirror()));
    } catch (TrackingFailure lost) {
      return Optional.empty();
    }
  }
}
