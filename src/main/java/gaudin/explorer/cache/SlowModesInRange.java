package gaudin.explorer.cache;

import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.analysis.gap.SlowOverview;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.single.StateNames;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The modes of a large system that are slow somewhere in a range of couplings, and their
 * exceptional points. What has been found is kept, so no point vanishes when g moves.
 */
public final class SlowModesInRange {
  /**
   * Searches are this many to a decade of g. Above the size they take long, and are half as many.
   */
  private static final int PER_DECADE = 2, LARGE = 60;

  private static final int MOST_SEARCHES = 9;

  private record SearchKey(Model model, @Nullable Double sz) {}

  private record PointsKey(Setup setup, @Nullable Double sz) {}

  /** The points of some states. Immutable. */
  private record Known(Set<Label> labels, List<ExceptionalPoint> points, List<String> problems) {}

  private final Memo<SearchKey, List<Label>> searches = new Memo<>(4 * MOST_SEARCHES);
  private final Memo<PointsKey, Known> known = new Memo<>(2);

  /** Returns the couplings at which a range is searched, from its top down. */
  private static List<Double> couplings(Setup setup, Sweep sweep) {
    Sweep range = sweep.logarithmic() ? sweep : Sweep.of(null, sweep.to());
    double decades = Math.log10(range.to() / range.from());
    long steps = Math.round(decades * (setup.size() > LARGE ? PER_DECADE / 2.0 : PER_DECADE));
    return Arrays.stream(range.steps((int) Math.max(1, Math.min(MOST_SEARCHES - 1, steps))))
        .boxed()
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  private List<Label> slowAt(Model model, @Nullable Double sz, Solver solver) {
    return searches.get(new SearchKey(model, sz), () -> SlowOverview.slowAt(model, sz, solver));
  }

  /** Returns the slowest few modes of a sector at each of the couplings, and its leading mode. */
  public Set<Label> labels(Setup setup, double sz, Sweep sweep, int each, Solver solver) {
    Set<Label> labels = new LinkedHashSet<>();
    for (double g : couplings(setup, sweep)) {
      List<Label> slow =
          slowAt(
              setup.model(g),
              sz == 0 && SlowOverview.meetsOnlyInCentralSector(setup.model(g)) ? null : sz,
              solver);
      labels.addAll(slow.subList(0, Math.min(each, slow.size())));
      labels.addAll(slow.subList(Math.min(SlowOverview.CENTRAL_MODES, slow.size()), slow.size()));
    }
    return labels;
  }

  /**
   * Returns the points of all modes that are slow in the model's usual range, or are in hand.
   *
   * @param widest the model at the largest coupling to search
   * @param listener is shown the points that are known after each search
   */
  public ExceptionalPointList points(
      Subject subject,
      Model widest,
      Set<Label> inHand,
      Solver solver,
      Consumer<ExceptionalPointList> listener) {
    Setup setup = subject.setup();
    PointsKey key = new PointsKey(setup, subject.slowest().orElseThrow().sz());
    ExceptionalPointList found = extend(key, widest, inHand, solver);
    if (Ability.EXCEPTIONAL_POINTS.of(widest)) {
      for (double g : couplings(setup, Sweep.fitting(setup.model(0)))) {
        listener.accept(found);
        found = extend(key, widest, slowAt(setup.model(g), key.sz, solver), solver);
      }
    }
    return found;
  }

  private ExceptionalPointList extend(
      PointsKey key, Model widest, Collection<Label> labels, Solver solver) {
    Known before = known.get(key, () -> new Known(Set.of(), List.of(), List.of()));
    List<Label> fresh = labels.stream().filter(label -> !before.labels.contains(label)).toList();
    ExceptionalPointSearch.Result found = ExceptionalPointSearch.of(widest, fresh, solver);
    // The search also follows the mirror images, and a point may be known from its other state.
    Set<Label> examined = new HashSet<>(before.labels);
    fresh.forEach(label -> examined.addAll(List.of(label, StateNames.mirror(widest, label))));
    Known after =
        new Known(
            examined,
            Stream.concat(
                    before.points.stream(),
                    found.points().stream()
                        .filter(
                            point ->
                                !before.labels.contains(point.a())
                                    && !before.labels.contains(point.b())))
                .sorted(Comparator.comparingDouble(ExceptionalPoint::g))
                .toList(),
            Stream.concat(before.problems.stream(), found.problems().stream()).toList());
    known.put(key, after);
    return ExceptionalPointList.ofSome(
        key.setup, new ExceptionalPointSearch.Result(after.points, after.problems));
  }
}
