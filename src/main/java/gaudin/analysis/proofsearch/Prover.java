package gaudin.analysis.proofsearch;

import gaudin.analysis.trusted.Enclosure;
import gaudin.analysis.trusted.ProvedRows;
import gaudin.analysis.trusted.StateCounter;
import gaudin.analysis.trusted.TotalSpins;
import gaudin.analysis.trusted.Unproved;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.FollowedState;
import gaudin.solver.slowest.SearchOptions;
import gaudin.solver.slowest.SlowSpectrum;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.states.Multiplet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds a guess for each row of a spectrum, or for one state, and has the trusted code judge it.
 */
public final class Prover {
  private Prover() {}

  /** Solves and proves one sector, or all for null. */
  public static ProvedRows solve(Model model, @Nullable Double sz, Solver solver) {
    SpectrumPart scope = SpectrumPart.WHOLE.withoutCharges().inSector(sz);
    SpectrumProver.requireRoom(model, scope);
    return ofFound(
        listener -> SpectrumJob.solve(model, scope, solver.threads(), listener, null), solver);
  }

  /** Finds and proves the slowest modes of one sector, or of all for null. */
  public static ProvedRows slowest(Model model, int count, @Nullable Double sz, Solver solver) {
    return ofFound(
        listener ->
            SlowSpectrum.find(
                model, count, sz, new SearchOptions(solver.threads(), solver.effort(), listener)),
        solver);
  }

  /**
   * Reports the search for the states as the first half of the progress, and the proof as the
   * second.
   */
  private static ProvedRows ofFound(
      Function<ProgressListener, SolvedSpectrum> finder, Solver solver) {
    Progress progress = solver.progress();
    return of(
        finder.apply((done, total) -> progress.update(done, 2 * total)).requireChecked(),
        solver.withProgress((done, total) -> progress.update(total + done, 2 * total)));
  }

  /** Proves each row, and that none is missing unless the spectrum lists only the slowest modes. */
  public static ProvedRows of(SolvedSpectrum spectrum, Solver solver) {
    Model model = spectrum.model();
    boolean listed = spectrum.listing().isPresent();
    if (!listed) {
      SpectrumProver.requireRoom(model, spectrum.part());
    }
    StateCounter counter = new SpectrumProver(spectrum, solver).run();
    if (listed) {
      return counter.asSelectedRows();
    }
    Double sz = spectrum.part().sz();
    return sz == null ? counter.asSpectrum() : counter.asSector(sz);
  }

  /** Refuses a model whose single states have too many rapidities. */
  public static void requireState(Model model) {
    if (model.size() > Limits.MAX_LABEL_SIZE) {
      throw new InvalidInputException(
          "A state can be proved up to L = "
              + Limits.MAX_LABEL_SIZE
              + ", and here L = "
              + model.size()
              + ".");
    }
  }

  /** Proves one state, of the model that it was followed in. */
  public static ProvedRows of(FollowedState followed) {
    requireState(followed.model());
    StateCounter counter = new StateCounter(followed.model(), List.of(followed.eigenstate()));
    try {
      counter.count(new int[] {0}, List.of(enclose(followed)));
    } catch (Unproved unproved) {
      counter.leaveUnproved(0, unproved.why());
    }
    return counter.asSelectedRows();
  }

  private static Enclosure enclose(FollowedState followed) throws Unproved {
    Multiplet.State state = followed.state();
    TotalSpins spins = RootSearch.spinsOf(followed.model(), state.multiplet());
    if (spins.isDiagonal(state.sz())) {
      return Enclosure.ofProductState(spins, state.occupations());
    }
    Enclosure.Claim claim = Enclosure.Claim.of(followed.eigenstate());
    RootSearch search = new RootSearch(followed.model(), spins, followed.route());
    try {
      return search.again(followed, claim);
    } catch (Unproved unproved) {
      return new NearbyCoupling(search, state, RootSearch.DOUBLES)
          .enclose(claim, RootSearch.DOUBLES, unproved.why());
    }
  }
}
