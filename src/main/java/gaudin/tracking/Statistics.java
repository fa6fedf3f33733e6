package gaudin.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What solving a spectrum took. Mirror images are not solved, and not counted.
 *
 * @param states how many states each way solved
 * @param handovers how many paths were given up for each reason, to be followed in a dearer way
 * @param laneSteps the steps of all paths in lanes
 */
public record Statistics(
    Map<Way, Integer> states, Map<PathEnd.Reason, Integer> handovers, long laneSteps) {
  public int count(Way way) {
    return states.getOrDefault(way, 0);
  }

  /** Returns how many states left the lanes. */
  public int followedAlone() {
    return count(Way.SINGLE) + count(Way.SINGLE_PRECISE);
  }

  /** Returns one line for each way and each reason that occurred. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    states.forEach((way, count) -> lines.add(count + " states: " + way.text()));
    handovers.forEach((reason, count) -> lines.add(count + " paths handed on: " + reason.text()));
    lines.add(laneSteps + " steps in lanes");
    return lines;
  }
}
