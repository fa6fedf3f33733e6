package gaudin.solver.single;

import gaudin.physics.Solution;
import gaudin.states.Multiplet;
import gaudin.tracking.BranchSighting;
import gaudin.tracking.LostPath;
import gaudin.tracking.PathEnd;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An exceptional point on the real axis, as one of its two states met it. */
public record RealEp(double g, Solution solution) {
  /**
   * Returns the real exceptional points among the singularities that a path has seen.
   *
   * @throws LostPath unless they account for a state of S^z = 0 ending real, or complex
   */
  public static List<RealEp> among(
      List<BranchSighting> sightings, Multiplet.State state, Solution end) throws LostPath {
    List<RealEp> eps = new ArrayList<>();
    for (BranchSighting sighting : sightings) {
      try {
        EpApproach.examine(sighting.point(), sighting.distance()).ifPresent(eps::add);
      } catch (ArithmeticException e) {
        throw new LostPath(PathEnd.Reason.SINGULARITY, 0);
      }
    }
    boolean startsReal = Arrays.equals(state.occupations(), state.mirror().occupations());
    long changes = eps.stream().filter(each -> each.solution.isRealWithin(0)).count();
    if (state.sz() == 0 && (changes % 2 == 0) != (startsReal == end.isRealWithin(0))) {
      throw new LostPath(PathEnd.Reason.MISSED_POINT, 0);
    }
    return eps;
  }

  public static List<RealEp> conjugates(List<RealEp> eps) {
    return eps.isEmpty()
        ? eps
        : eps.stream().map(each -> new RealEp(each.g, each.solution.conjugate())).toList();
  }
}
