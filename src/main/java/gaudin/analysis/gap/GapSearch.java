package gaudin.analysis.gap;

import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Ability;
import gaudin.numerics.Workers;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.tracking.LostPath;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the slowest mode: exhaustively for small L, and by a best-first search beyond. */
public final class GapSearch {
  /** The states of L = 11. */
  private static final double EXHAUSTIVE_ROWS = 177_147;

  private static final int MOST_CANDIDATES = 600;

  /** The levels of all candidates together. */
  private static final int LEVELS_AFFORDED = 40_000;

  private GapSearch() {}

  public static void requireGap(Model model) {
    if (!Ability.GAP.of(model)) {
      throw new InvalidInputException("The gap belongs to the Liouvillian; choose that operator.");
    }
  }

  public static SlowestMode find(Model model, Solver solver) {
    requireFindable(model);
    return isExhaustive(model)
        ? inSector(model, null, solver)
        : candidates(model, solver, budget(model.size()));
  }

  public static void requireFindable(Model model) {
    requireGap(model);
    if (!isExhaustive(model) && !Labels.isThePapers(model)) {
      throw new InvalidInputException(
          "Beyond 177,147 states the gap comes from candidates, which are known only for XXZ with"
              + " spins 1. Use fewer levels, or take the first row of the spectrum.");
    }
  }

  public static boolean isExhaustive(Model model) {
    return Limits.rows(model) <= EXHAUSTIVE_ROWS && model.size() <= Limits.MAX_LABEL_SIZE;
  }

  /** Searches all states of one sector, or of all if it is null. */
  public static SlowestMode inSector(Model model, @Nullable Double sz, Solver solver) {
    SolvedSpectrum spectrum =
        SpectrumJob.solve(
                model,
                SpectrumPart.WHOLE.withoutCharges().inSector(sz),
                solver.threads(),
                solver.progress()::update,
                null)
            .requireChecked();
    Eigenstate slowest = spectrum.states().get(0);
    // The conjugate lies in the opposite sector, which was not asked for.
    return sz == null || sz == 0
        ? SlowestMode.of(slowest, true, spectrum.size())
        : new SlowestMode(slowest, false, true, spectrum.size());
  }

  /** Returns how many candidates to follow: their cost grows about as L. */
  public static int budget(int size) {
    return Math.min(MOST_CANDIDATES, LEVELS_AFFORDED / size);
  }

  /** Follows the likeliest labels, and then the neighbours of whichever are slowest so far. */
  public static SlowestMode candidates(Model model, Solver solver, int budget) {
    Set<String> seen = new HashSet<>();
    Deque<String> waiting =
        new ArrayDeque<>(Candidates.seeds(model, budget).stream().filter(seen::add).toList());
    Map<String, Eigenstate> unexplored = new LinkedHashMap<>();
    Comparator<Eigenstate> slower = Comparator.comparingDouble(mode -> mode.eigenvalue().real());
    Eigenstate best = null;
    AtomicInteger done = new AtomicInteger();
    int tried = 0;
    int followed = 0;
    while (tried < budget && !(waiting.isEmpty() && unexplored.isEmpty())) {
      if (waiting.isEmpty()) {
        String slowest =
            Collections.max(unexplored.entrySet(), Map.Entry.comparingByValue(slower)).getKey();
        unexplored.remove(slowest);
        Candidates.neighbours(slowest).stream().filter(seen::add).forEach(waiting::add);
        continue;
      }
      List<String> batch =
          Stream.generate(waiting::remove).limit(Math.min(budget - tried, waiting.size())).toList();
      List<Optional<Eigenstate>> modes =
          Workers.map(
              solver.threads(),
              batch,
              pattern -> {
                Optional<Eigenstate> mode = candidate(model, pattern);
                solver.progress().update(done.incrementAndGet(), budget);
                return mode;
              });
      for (int i = 0; i < batch.size(); i++) {
        if (modes.get(i).isPresent()) {
          Eigenstate mode = modes.get(i).get();
          unexplored.put(batch.get(i), mode);
          best = best == null || slower.compare(mode, best) > 0 ? mode : best;
          followed++;
        }
      }
      tried += batch.size();
    }
    if (best == null) {
      throw new ComputationException(
          "No candidate for the slowest mode could be followed to g = " + model.g() + ".");
    }
    return SlowestMode.of(best, false, followed);
  }

  /** A lost candidate only makes the search smaller, and is not counted. */
  private static Optional<Eigenstate> candidate(Model model, String pattern) {
    try {
      return Optional.of(LeadingMode.follow(model, pattern).eigenstate());
    } catch (LostPath lost) {
      return Optional.empty();
    }
  }
}
