package gaudin.solver.slowest;

import gaudin.equations.LaneEquations;
import gaudin.equations.rapidities.BetheLanes;
import gaudin.equations.rapidities.BethePoint;
import gaudin.model.Model;
import gaudin.numerics.Workers;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.physics.Sector;
import gaudin.solver.policy.Formulation;
import gaudin.states.Multiplet;
import gaudin.tracking.lanes.LaneFollower;
import gaudin.tracking.lanes.LaneJob;
import gaudin.tracking.lanes.LanePath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the labels of modes of one sector, by following them back in lanes along the ray that
 * defines labels. Nothing is checked here: each label is solved afresh, and must give its mode.
 */
final class LabelLanes implements LaneJob {
  private record Kind(Multiplet multiplet, double sz) {}

  private final Multiplet multiplet;
  private final Sector sector;
  private final Plan plan;
  private final Deque<LanePath> waiting = new ArrayDeque<>();

  private final List<Multiplet.State> found = new ArrayList<>();

  private LabelLanes(Model model, Kind kind, List<BethePoint<?>> ends) {
    multiplet = kind.multiplet;
    sector = new Sector(multiplet.sites(), kind.sz);
    Route labelled = Operator.of(model).route(sector);
    double share = labelled.startShare(sector.sites());
    Route back = new Route(labelled.target().multiply(share), labelled.turn());
    plan = Formulation.RAPIDITY_LANES.plan(sector, back, ends.size());
    ends.forEach(
        end ->
            waiting.add(
                new LanePath(0, LanePath.Role.OWN, BetheLanes.columnsOf(end), -Math.log(share))));
  }

  /**
   * Returns the states that the modes' labels name. Those that lanes cannot follow are left out.
   */
  static List<Multiplet.State> of(Model model, List<Mode> modes, int threads) {
    Map<Kind, List<BethePoint<?>>> kinds = new LinkedHashMap<>();
    for (Mode mode : modes) {
      Kind kind = new Kind(mode.name().multiplet(), mode.name().sz());
      kinds.computeIfAbsent(kind, unused -> new ArrayList<>()).add(mode.point());
    }
    List<Supplier<LabelLanes>> shares = new ArrayList<>();
    kinds.forEach(
        (kind, ends) -> {
          int each = (ends.size() + threads - 1) / threads;
          for (int first = 0; first < ends.size(); first += each) {
            List<BethePoint<?>> share = ends.subList(first, Math.min(ends.size(), first + each));
            shares.add(() -> new LabelLanes(model, kind, share));
          }
        });
    return Workers.map(threads, shares, share -> share.get().follow()).stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Multiplet.State> follow() {
    LaneFollower.follow(this);
    return found;
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public List<LanePath> claim(int wanted) {
    return Stream.generate(waiting::remove).limit(Math.min(wanted, waiting.size())).toList();
  }

  /**
   * No path starts from occupations. The guard asks only whether they are symmetric, and none are
   * not.
   */
  @Override
  public int[] occupations(LanePath path) {
    return new int[multiplet.sites().size()];
  }

  @Override
  public void arrive(List<LanePath> paths, LaneEquations ends) {
    IntStream.range(0, paths.size())
        .mapToObj(lane -> ends.point(lane).occupations())
        .filter(sector::holds)
        .forEach(occupations -> found.add(new Multiplet.State(multiplet, occupations)));
  }
}
