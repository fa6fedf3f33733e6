package gaudin.solver.single;

import gaudin.physics.Solution;
import gaudin.states.Multiplet;
import gaudin.tracking.NearbySingularity;
import gaudin.tracking.PathEnd;
import gaudin.tracking.TrackingFailure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells which singularities are real exceptional points. For one thread. */
public final class RealEps {
  /** PT partners share a sighting, which is examined once. */
  private final Map<NearbySingularity, RealEp> examined = new HashMap<>();

  /**
   * Returns those among the singularities that a path has seen.
   *
   * @throws LostPath unless they account for a state of S^z = 0 ending real, or complex
   */
  public List<RealEp> among(
      List<NearbySingularity> singularities, Multiplet.State state, Solution end)
      throws TrackingFailure {
    List<RealEp> eps = new ArrayList<>();
    for (NearbySingularity singularity : singularities) {
      examine(singularity).ifPresent(eps::add);
    }
    boolean startsReal = Arrays.equals(state.occupations(), state.mirror().occupations());
    long changes = eps.stream().filter(each -> each.solution().isRealWithin(0)).count();
    if (state.sz() == 0 && (changes % 2 == 0) != (startsReal == end.isRealWithin(0))) {
      throw new TrackingFailure(PathEnd.Reason.MISSED_POINT, 0);
    }
    return eps;
  }

  private Optional<RealEp> examine(NearbySingularity singularity) throws TrackingFailure {
    try {
      RealEp known = examined.remove(singularity);
      if (known != null) {
        return Optional.of(known);
      }
      Optional<RealEp> found = EpApproach.examine(singularity.point(), singularity.distance());
      found.ifPresent(point -> examined.put(singularity, point));
      return found;
    } catch (ArithmeticException e) {
      throw new TrackingFailure(PathEnd.Reason.SINGULARITY, 0);
    }
  }
}
