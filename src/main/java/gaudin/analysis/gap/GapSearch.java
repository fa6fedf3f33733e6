package gaudin.analysis.gap;

import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Certainty;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.slowest.SearchOptions;
import gaudin.solver.slowest.SlowSpectrum;
import gaudin.solver.slowest.SlowestMode;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import org.jspecify.annotations.Nullable;

/** Finds the slowest mode: among all states for small L, and by a search beyond. */
public final class GapSearch {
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
        : SlowestMode.search(model, options(solver));
  }

  /** Returns how a solver wants its searches to be run. */
  public static SearchOptions options(Solver solver) {
    return new SearchOptions(solver.threads(), solver.effort(), solver.progress()::update);
  }

  public static boolean isExhaustive(Model model) {
    return SlowSpectrum.isCheapWhole(model, null);
  }

  /** Compares all states of one sector, or of all if it is null. */
  public static SlowestMode inSector(Model model, @Nullable Double sz, Solver solver) {
    SolvedSpectrum spectrum =
        SpectrumJob.solve(
                model,
                SpectrumPart.WHOLE.withoutCharges().inSector(sz),
                solver.threads(),
                solver.progress()::update,
                null)
            .requireChecked();
    SlowestMode slowest =
        SlowestMode.of(spectrum.states().get(0), Certainty.EXHAUSTIVE, spectrum.size());
    // In any other sector, the conjugate lies in one that was not asked for.
    return sz == null || sz == 0 ? slowest.withPositiveFrequency() : slowest;
  }
}
