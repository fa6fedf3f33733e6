package gaudin.solver.spectra;

import gaudin.solver.policy.Formulation;
import gaudin.tracking.PathEnd;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What solving a spectrum took. Mirror images are not solved, and not counted.
 *
 * @param states how many states each formulation solved
 * @param handovers how many paths were given up for each reason, and followed again
 * @param refined how many states of lanes the check read with more digits
 * @param laneSteps the steps of all paths in lanes
 */
public record Statistics(
    Map<Formulation, Integer> states,
    Map<PathEnd.Reason, Integer> handovers,
    long refined,
    long laneSteps) {
  public int count(Formulation formulation) {
    return states.getOrDefault(formulation, 0);
  }

  public int inLanes() {
    return count(Formulation.CHARGE_LANES) + count(Formulation.RAPIDITY_LANES);
  }

  /** Returns how many states were followed individually. */
  public int followedIndividually() {
    return states.keySet().stream().filter(Formulation::isIndividual).mapToInt(this::count).sum();
  }

  /** Returns one line for each formulation and each reason that occurred. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    states.forEach(
        (formulation, count) ->
            lines.add(
                count
                    + " states: "
                    + formulation.text()
                    + (formulation.isIndividual() ? ", individually" : "")));
    handovers.forEach(
        (reason, count) ->
            lines.add(count + " paths were given up and tried again, because " + reason.text()));
    if (refined > 0) {
      lines.add(refined + " paths checked with more digits");
    }
    lines.add(laneSteps + " steps in lanes");
    return lines;
  }
}
