package gaudin.analysis.gap;

import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Certainty;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.slowest.SearchOptions;
import gaudin.solver.slowest.SlowSpectrum;
import gaudin.solver.slowest.SlowestMode;
import gaudin.solver.slowest.SubsetGap;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.states.EqualSubsets;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the slowest mode: among all states for small L, and by a search beyond. */
public final class GapSearch {
  private GapSearch() {}

  public static void requireGap(Model model) {
    if (!Ability.GAP.of(model)) {
      throw new InvalidInputException(
          "Only the Liouvillian and the full Lindbladian have a gap; choose one of them.");
    }
  }

  public static SlowestMode find(Model model, Solver solver) {
    requireGap(model);
    return isExhaustive(model)
        ? inSector(model, null, solver)
        : Ability.SUBSETS.of(model)
            ? SubsetGap.search(model, options(solver))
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
        SlowestMode.of(model, slowestDecaying(spectrum), Certainty.EXHAUSTIVE, spectrum.size());
    // In any other sector, the conjugate lies in one that was not asked for.
    return sz == null || sz == 0 ? slowest.withPositiveFrequency() : slowest;
  }

  /** Returns the first row, or in the full Lindbladian the first that is no steady state. */
  public static Eigenstate slowestDecaying(SolvedSpectrum spectrum) {
    return spectrum.state(
        Arrays.stream(spectrum.order())
            .filter(slot -> !spectrum.isSteady(slot))
            .findFirst()
            .orElseThrow());
  }

  /** Counts the states of the full Lindbladian that are steady at every coupling. */
  public static BigInteger steadyStates(Model model) {
    return new EqualSubsets(model).steadyStates();
  }
}
