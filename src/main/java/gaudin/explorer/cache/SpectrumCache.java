package gaudin.explorer.cache;

import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Recent spectra of one model, within a fixed amount of memory, to continue from. */
public final class SpectrumCache {
  private static final int MOST_SPECTRA = 6;

  /** A second panel needs two, whatever their size. */
  private static final int FEWEST_SPECTRA = 2;

  private static final int MOST_STATES = 250_000;

  /** The charges of more states than this are not worth their memory: no slider moves there. */
  private static final int MOST_STATES_WITH_CHARGES = 600_000;

  private final Deque<SolvedSpectrum> recent = new ArrayDeque<>();

  private final SolvedFromZero fromZero;

  /**
   * The last spectrum that was solved from g = 0. One that was continued from another coupling
   * differs in its last digits, so only this one can be shared between caches.
   */
  public static final class SolvedFromZero {
    private record Solved(SpectrumPart part, SolvedSpectrum spectrum) {}

    private volatile SoftReference<@Nullable Solved> last = new SoftReference<>(null);

    private SolvedSpectrum get(Model model, SpectrumPart part, Solver solver) {
      Solved known = last.get();
      if (known == null || !known.spectrum.model().equals(model) || !known.part.equals(part)) {
        known = new Solved(part, solve(model, part, null, solver));
        last = new SoftReference<>(known);
      }
      return known.spectrum;
    }
  }

  public SpectrumCache(SolvedFromZero fromZero) {
    this.fromZero = fromZero;
  }

  /** One cache must always be asked for the same part of a model. */
  public SolvedSpectrum get(Model model, SpectrumPart part, Solver solver) {
    SolvedSpectrum nearest = nearest(model);
    if (nearest != null && nearest.model().equals(model)) {
      return nearest;
    }
    SolvedSpectrum solved =
        nearest == null ? fromZero.get(model, part, solver) : solve(model, part, nearest, solver);
    add(solved);
    return solved;
  }

  private static SolvedSpectrum solve(
      Model model, SpectrumPart part, @Nullable SolvedSpectrum start, Solver solver) {
    SpectrumPart scope =
        Limits.rows(model, part.sz()) > MOST_STATES_WITH_CHARGES ? part.withoutCharges() : part;
    return SpectrumJob.solve(model, scope, solver.threads(), solver.progress()::update, start);
  }

  private synchronized @Nullable SolvedSpectrum nearest(Model model) {
    recent.removeIf(
        spectrum ->
            !spectrum.model().levels().equals(model.levels())
                || !Ability.sameOperator(spectrum.model(), model)
                || !spectrum.model().spins().equals(model.spins()));
    return recent.stream()
        .min(Comparator.comparingDouble(spectrum -> distance(spectrum.model(), model)))
        .orElse(null);
  }

  static double distance(Model a, Model b) {
    return a.equals(b) ? -1 : Math.abs(Math.log(a.g() / b.g()));
  }

  private synchronized void add(SolvedSpectrum spectrum) {
    recent.addFirst(spectrum);
    while (recent.size()
        > Math.max(FEWEST_SPECTRA, Math.min(MOST_SPECTRA, MOST_STATES / spectrum.size()))) {
      recent.removeLast();
    }
  }
}
