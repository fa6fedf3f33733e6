package gaudin.tracking;

import gaudin.physics.Solution;
import gaudin.states.Multiplet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An exceptional point on the real axis, as one of its two states met it. */
public record RealEp(double g, Solution solution) {

  /**
   * Returns the real exceptional points among those that a path has seen.
   *
   * @throws LostPath unless they account for a state of S^z = 0 ending real, or complex
   */
  public static List<RealEp> of(
      List<BranchSighting> sightings, Multiplet.State state, Solution end, int steps)
      throws LostPath {
    List<RealEp> crossings = new ArrayList<>();
    for (BranchSighting sighting : sightings) {
      sighting.onAxis(state.sites(), state.sz(), steps).ifPresent(crossings::add);
    }
    boolean startsReal = Arrays.equals(state.occupations(), state.mirror().occupations());
    long changes = crossings.stream().filter(each -> each.solution.isRealWithin(0)).count();
    if (state.sz() == 0 && (changes % 2 == 0) != (startsReal == end.isRealWithin(0))) {
      throw new LostPath(PathEnd.Reason.MISSED_POINT, steps);
    }
    return crossings;
  }

  public static List<RealEp> conjugates(List<RealEp> crossings) {
    return crossings.isEmpty()
        ? crossings
        : crossings.stream().map(each -> new RealEp(each.g, each.solution.conjugate())).toList();
  }
}
