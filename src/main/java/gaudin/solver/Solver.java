package gaudin.solver;

import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.single.FollowedState;
import gaudin.solver.slowest.SearchOptions;
import gaudin.solver.slowest.SlowSpectrum;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;

/**
 * Solves the model exactly, by continuing the Bethe ansatz from g = 0. Immutable and thread-safe.
 *
 * <p>Input past a limit throws {@link InvalidInputException} before any work starts. Interrupting
 * the calling thread ends a computation with {@link java.util.concurrent.CancellationException}.
 */
public final class Solver {
  private static final int MAX_THREADS = 1024;
  private static final int MAX_EFFORT = 1000;

  private final int threads;
  private final int effort;
  private final Progress progress;

  /** Makes a solver that uses all cores. */
  public Solver() {
    this(Runtime.getRuntime().availableProcessors(), 1, Progress.NONE);
  }

  private Solver(int threads, int effort, Progress progress) {
    this.effort = effort;
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns a solver with this many threads. Results do not depend on the number. */
  public Solver withThreads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new InvalidInputException(
          "The number of threads is " + count + "; give 1 to " + MAX_THREADS + ".");
    }
    return new Solver(count, effort, progress);
  }

  /** Returns a solver that searches this many times as hard for the slowest modes and the gap. */
  public Solver withEffort(int times) {
    if (times < 1 || times > MAX_EFFORT) {
      throw new InvalidInputException("The effort is " + times + "; give 1 to " + MAX_EFFORT + ".");
    }
    return new Solver(threads, times, progress);
  }

  /** Returns a solver that reports its progress. */
  public Solver withProgress(Progress listener) {
    return new Solver(threads, effort, listener);
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns how many times as hard as usual it searches. */
  public int effort() {
    return effort;
  }

  /** Returns the listener for progress. */
  public Progress progress() {
    return progress;
  }

  /** Returns the whole spectrum. See {@link Spectrum#isChecked} before trusting it. */
  public Spectrum spectrum(Model model) {
    return SpectrumJob.solve(model, SpectrumPart.WHOLE, threads, progress::update, null);
  }

  /** Returns the states with one value of S^z, which may be half an odd number. */
  public Spectrum sector(Model model, double sz) {
    return SpectrumJob.solve(
        model, SpectrumPart.WHOLE.inSector(sz), threads, progress::update, null);
  }

  /**
   * Returns the slowest modes, or the lowest energies: up to 1,000 of them, for L up to 200. Where
   * the whole spectrum is large they come from a search, and a slower mode may exist. See {@link
   * Spectrum#isComplete} and {@link Spectrum#searchesAgree}.
   */
  public Spectrum slowest(Model model, int count) {
    return SlowSpectrum.find(model, count, null, searchOptions());
  }

  /** Returns the slowest modes with one value of S^z. */
  public Spectrum slowest(Model model, int count, double sz) {
    return SlowSpectrum.find(model, count, sz + 0.0, searchOptions());
  }

  /**
   * Returns the same states at another coupling. For a small change this is far faster. The slowest
   * modes are searched for afresh.
   */
  public Spectrum move(Spectrum from, double g) {
    if (!(from instanceof SolvedSpectrum solved)) {
      throw new InvalidInputException("Only a spectrum that a solver made can be moved.");
    }
    Model model = from.model().withCoupling(g);
    return solved
        .listing()
        .map(
            listing ->
                SlowSpectrum.find(model, listing.count(), solved.part().sz(), searchOptions()))
        .orElseGet(
            () -> SpectrumJob.solve(model, solved.part(), threads, progress::update, solved));
  }

  /**
   * Returns one state, without the rest of the spectrum.
   *
   * @throws ComputationException if it cannot be followed to the accuracy goal
   */
  public Eigenstate state(Model model, Label label) {
    return FollowedState.of(model, label).eigenstate();
  }

  private SearchOptions searchOptions() {
    return new SearchOptions(threads, effort, progress::update);
  }
}
