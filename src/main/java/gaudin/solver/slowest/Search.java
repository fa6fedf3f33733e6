package gaudin.solver.slowest;

import gaudin.model.ComputationException;
import gaudin.model.Model;
import gaudin.physics.Route;
import gaudin.solver.single.Ladder;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.solver.spectra.Tally;
import gaudin.solver.ways.Way;
import gaudin.states.Multiplet;
import gaudin.states.SlotLayout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the slowest modes, or the lowest energies, among the neighbours of the slowest so far.
 *
 * <p>A move changes the rate by about the same wherever it is made among the same neighbours. So
 * each kind of move is tried once, and then only where it could end among the slowest. A trial
 * whose path grows long is given up: its rapidities are leaving the axis, as those of fast modes
 * do.
 */
public final class Search {
  /** Small rounds would leave lanes empty, and large ones go on from modes that are outdated. */
  private static final int ROUND = 400;

  /** Slow modes take far fewer steps over trees. Fast ones can take hundreds, and then a matrix. */
  private static final int TRIAL_STEPS = 80;

  /**
   * What a search found.
   *
   * @param modes slowest first
   * @param lost how many more could not be followed
   */
  public record Result(List<Mode> modes, int searched, int lost) {}

  private record Node(Pattern pattern, Mode mode, int serial) {}

  /** A move from a node, with the code of the pattern that it leads to. */
  private record Step(Node from, Move move, long code, long kind) {}

  private record Candidate(Step step, double hope, boolean untried) {}

  private record Attempt(Pattern pattern, boolean trial) {}

  private final PatternSpace space;
  private final Model model;
  private final @Nullable Double sz;
  private final int breadth;
  private final int threads;
  private final Tally tally;

  /** The key of each pattern that was tried, by its code; NaN if it was lost. */
  private final Map<Long, Double> keys = new HashMap<>();

  /** The least change of the key that each kind of move has made. */
  private final Map<Long, Double> costs = new HashMap<>();

  /** The slowest modes, each with the steps from it that are still open. */
  private final TreeMap<Node, List<Step>> frontier =
      new TreeMap<>(
          Comparator.<Node>comparingDouble(node -> node.mode.key()).thenComparingInt(Node::serial));

  private int lost;

  private Search(Model model, @Nullable Double sz, int breadth, int threads, Tally tally) {
    this.model = model;
    this.sz = sz;
    this.breadth = breadth;
    this.threads = threads;
    this.tally = tally;
    space = new PatternSpace(model);
  }

  /**
   * Searches one sector, or all if it is null.
   *
   * @param breadth from how many of the slowest modes it goes on
   * @param budget how many states it may follow
   */
  public static Result run(
      Model model, @Nullable Double sz, int breadth, int budget, int threads, Tally tally) {
    Search search = new Search(model, sz, breadth, threads, tally);
    Set<Long> seen = new HashSet<>();
    List<Attempt> round =
        Starts.of(search.space, sz, Math.max(1, Math.min(breadth, budget / 4) / 2)).stream()
            .filter(start -> seen.add(start.code()))
            .limit(budget)
            .map(start -> new Attempt(start, false))
            .toList();
    for (int waiting = round.size(); !round.isEmpty(); ) {
      int left = budget - search.keys.size();
      // Each round brings more to try, so the count that is known would soon look done.
      search.follow(round, Math.min(left, waiting + 3 * breadth));
      left -= round.size();
      List<Candidate> steps = left > 0 ? search.promisingSteps() : List.of();
      waiting = steps.size();
      round =
          steps.stream()
              .limit(Math.min(left, Math.min(ROUND, Math.max(8, budget / 8))))
              .map(each -> new Attempt(each.step.move.apply(each.step.from.pattern), each.untried))
              .toList();
    }
    if (search.frontier.isEmpty()) {
      throw new ComputationException("No slow mode could be followed to g = " + model.g() + ".");
    }
    return new Result(
        search.frontier.keySet().stream().map(Node::mode).toList(),
        search.keys.size() - search.lost,
        search.lost);
  }

  private void follow(List<Attempt> round, int waiting) {
    List<Pattern> patterns = round.stream().map(Attempt::pattern).toList();
    List<Multiplet.State> starts = patterns.stream().map(space::state).toList();
    SlotLayout layout = SlotLayout.unmirrored(model, starts);
    BitSet trials = new BitSet();
    IntStream.range(0, starts.size())
        .forEach(i -> trials.set(layout.slotOf(starts.get(i)), round.get(i).trial));
    int before = keys.size();
    Tally progress = (done, total) -> tally.update(before + done, (long) before + waiting);
    SpectrumJob job = new SpectrumJob(model, layout);
    if (!model.isHermitian()) {
      job.along(Route.steep(model.g()))
          .tryingFirst((slot, ladder) -> trials.get(slot) ? brief(ladder) : ladder);
    }
    SolvedSpectrum solved = job.run(threads, progress);
    for (int i = 0; i < starts.size(); i++) {
      int slot = layout.slotOf(starts.get(i));
      double key = solved.sortKey(slot);
      keys.put(patterns.get(i).code(), key);
      if (Double.isNaN(key)) {
        lost++;
      } else if (frontier.size() < breadth || key < frontier.lastKey().mode.key()) {
        Mode mode =
            new Mode(starts.get(i), solved.state(slot), key, solved.laneEnd(slot).orElse(null));
        frontier.put(new Node(patterns.get(i), mode, keys.size()), null);
      }
      if (frontier.size() > breadth) {
        frontier.pollLastEntry();
      }
    }
  }

  private static Ladder brief(Ladder ladder) {
    return ladder.ways().contains(Way.TREE)
        ? ladder.only(Way.TREE::equals).within(TRIAL_STEPS)
        : ladder;
  }

  /** Returns the steps that may lead among the slowest, the most hopeful first. */
  private List<Candidate> promisingSteps() {
    frontier.replaceAll((node, steps) -> steps == null ? stepsFrom(node) : steps);
    frontier.values().forEach(steps -> steps.removeIf(this::learnFrom));
    double limit =
        frontier.size() < breadth ? Double.POSITIVE_INFINITY : frontier.lastKey().mode.key();
    List<Candidate> candidates = new ArrayList<>();
    for (List<Step> steps : frontier.values()) {
      for (Step step : steps) {
        Double cost = costs.get(step.kind);
        double hope = step.from.mode.key() + (cost == null ? 0 : cost);
        if (hope <= limit) {
          candidates.add(new Candidate(step, hope, cost == null));
        }
      }
    }
    Set<Long> codes = new HashSet<>(), kinds = new HashSet<>();
    return candidates.stream()
        .sorted(Comparator.comparingDouble(Candidate::hope))
        .filter(each -> (!each.untried || kinds.add(each.step.kind)) && codes.add(each.step.code))
        .toList();
  }

  private List<Step> stepsFrom(Node node) {
    Pattern from = node.pattern;
    List<Step> steps = new ArrayList<>();
    for (Move move : space.moves(from, sz != null)) {
      steps.add(new Step(node, move, from.code() + move.change(from), move.kind(from)));
    }
    return steps;
  }

  /** Notes what a step cost, and returns whether its end has been tried. */
  private boolean learnFrom(Step step) {
    Double key = keys.get(step.code);
    if (key != null) {
      costs.merge(
          step.kind, key.isNaN() ? Double.MAX_VALUE : key - step.from.mode.key(), Math::min);
    }
    return key != null;
  }
}
