package gaudin.analysis.gap;

import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.slowest.Search;
import gaudin.solver.slowest.SlowSpectrum;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import org.jspecify.annotations.Nullable;

/** Finds the slowest mode: exhaustively for small L, and by a best-first search beyond. */
public final class GapSearch {
  /** Up to this size a candidate costs about L², and beyond it L. */
  private static final int SMALL = 40;

  private static final int CANDIDATES_AT_SMALL = 600;

  /** The levels of all candidates together. */
  private static final int LEVELS_AFFORDED = 40_000;

  /** From how many of the slowest modes the search goes on. */
  private static final int BREADTH = 30;

  private GapSearch() {}

  public static void requireGap(Model model) {
    if (!Ability.GAP.of(model)) {
      throw new InvalidInputException("The gap belongs to the Liouvillian; choose that operator.");
    }
  }

  public static SlowestMode find(Model model, Solver solver) {
    requireGap(model);
    return isExhaustive(model)
        ? inSector(model, null, solver)
        : candidates(model, solver, budget(model.size()));
  }

  public static boolean isExhaustive(Model model) {
    return SlowSpectrum.isCheapWhole(model, null);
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

  /** Returns how many candidates may be followed, so that all sizes take about as long. */
  public static int budget(int size) {
    return size < SMALL
        ? CANDIDATES_AT_SMALL * SMALL * SMALL / (size * size)
        : Math.min(CANDIDATES_AT_SMALL, LEVELS_AFFORDED / size);
  }

  /** Searches with at most this many states. */
  public static SlowestMode candidates(Model model, Solver solver, int budget) {
    Search.Result found =
        Search.run(model, null, BREADTH, budget, solver.threads(), solver.progress()::update);
    return SlowestMode.of(found.modes().get(0).state(), false, found.searched());
  }
}
