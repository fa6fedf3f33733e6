package gaudin.analysis.proofsearch;

import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.Census;
import gaudin.analysis.trusted.Enclosure;
import gaudin.analysis.trusted.TotalSpins;
import gaudin.analysis.trusted.Unproved;
import gaudin.analysis.trusted.Verdict;
import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Words;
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
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rows of a spectrum, each with its verdict.
 *
 * @param sectors those that are claimed to be whole: none, for a state or the slowest ones
 */
public record ProvedRows(
    Model model, List<Eigenstate> states, List<Verdict> verdicts, List<Count> sectors) {
  /** How many independent eigenvectors of a sector are proved. */
  public record Count(double sz, BigInteger proved, BigInteger dimension) {
    public boolean isWhole() {
      return proved.equals(dimension);
    }
  }

  /** Solves and proves one sector, or all for null. */
  public static ProvedRows solve(Model model, @Nullable Double sz, Solver solver) {
    SpectrumPart scope = SpectrumPart.WHOLE.withoutCharges().inSector(sz);
    SpectrumProver.requireRoom(model, scope);
    return ofFound(tally -> SpectrumJob.solve(model, scope, solver.threads(), tally, null), solver);
  }

  /** Finds and proves the slowest modes of one sector, or of all for null. */
  public static ProvedRows slowest(Model model, int count, @Nullable Double sz, Solver solver) {
    return ofFound(
        tally ->
            SlowSpectrum.find(
                model, count, sz, new SearchOptions(solver.threads(), solver.effort(), tally)),
        solver);
  }

  /** Gives half of the progress to finding the states. */
  private static ProvedRows ofFound(
      Function<ProgressListener, SolvedSpectrum> finder, Solver solver) {
    Progress progress = solver.progress();
    return of(
        finder.apply((done, total) -> progress.update(done, 2 * total)).requireChecked(),
        solver.withProgress((done, total) -> progress.update(total + done, 2 * total)));
  }

  /** Proves each row. Unless they are just the slowest, it also counts their sectors. */
  public static ProvedRows of(SolvedSpectrum spectrum, Solver solver) {
    Model model = spectrum.model();
    boolean listed = spectrum.listing().isPresent();
    if (!listed) {
      SpectrumProver.requireRoom(model, spectrum.part());
    }
    SpectrumProver prover = new SpectrumProver(spectrum, solver);
    List<Verdict> verdicts = prover.run();
    Census census = prover.census();
    Double only = spectrum.part().sz();
    List<Double> claimed =
        listed ? List.of() : only == null ? Labels.sectors(model) : List.of(only);
    return new ProvedRows(
        model,
        spectrum.states(),
        verdicts,
        claimed.stream()
            .map(sz -> new Count(sz, census.proved(sz), census.dimension(sz)))
            .toList());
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
    return new ProvedRows(
        followed.model(), List.of(followed.eigenstate()), List.of(verdict(followed)), List.of());
  }

  private static Verdict verdict(FollowedState followed) {
    Multiplet.State state = followed.state();
    Eigenstate row = followed.eigenstate();
    Enclosure.Claim claim =
        new Enclosure.Claim(
            row.totalSz(), row.multiplicity(), row.eigenvalue().real(), row.eigenvalue().imag());
    TotalSpins spins = RootSearch.spinsOf(followed.model(), state.multiplet());
    if (spins.isDiagonal(state.sz())) {
      return Enclosure.ofProductState(spins, state.occupations()).judge(claim);
    }
    try {
      return new RootSearch(followed.model(), spins, followed.route())
          .again(followed, claim)
          .judge(claim);
    } catch (Unproved unproved) {
      return Verdict.failed(unproved.why());
    }
  }

  /** Returns whether every row is proved, and every sector that is claimed is whole. */
  public boolean isProved() {
    return verdicts.stream().allMatch(Verdict::isProved)
        && sectors.stream().allMatch(Count::isWhole);
  }

  /** Returns a line for each sector, and then the {@link #conclusion}. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    for (Count sector : sectors) {
      String name =
          Words.of(model).sector() + " = " + Numbers.exact(sector.sz + Words.sectorOffset(model));
      lines.add(
          sector.isWhole()
              ? String.format(
                  Locale.ROOT,
                  "%s: proved whole, with %s.",
                  name,
                  counted(sector.dimension, "state"))
              : String.format(
                  Locale.ROOT,
                  "%s: not proved whole, with %,d of %,d states.",
                  name,
                  sector.proved,
                  sector.dimension));
    }
    lines.addAll(conclusion());
    return lines;
  }

  /** Says in sentences what is proved, and why the rest is not. */
  public List<String> conclusion() {
    Map<Cause, Integer> causes = new EnumMap<>(Cause.class);
    double widest = 0;
    for (Verdict verdict : verdicts) {
      Cause cause = verdict.cause();
      if (cause == null) {
        widest = Math.max(widest, verdict.radius());
      } else {
        causes.merge(cause, 1, Integer::sum);
      }
    }
    List<String> lines = new ArrayList<>();
    long proved = verdicts.stream().filter(Verdict::isProved).count();
    lines.add(
        String.format(
                Locale.ROOT,
                "Proved: %,d of %s",
                proved,
                counted(BigInteger.valueOf(verdicts.size()), "row"))
            + (proved > 0 ? ", to within " + Bounds.shown(widest, 2) + ". " : ". ")
            + (sectors.isEmpty()
                ? "This does not say that no state is missing."
                : isProved()
                    ? "No state is missing."
                    : "It is not proved that no state is missing."));
    causes.forEach(
        (cause, count) ->
            lines.add(
                String.format(
                    Locale.ROOT,
                    "Not proved, in %s: %s.",
                    counted(BigInteger.valueOf(count), "row"),
                    cause.text())));
    return lines;
  }

  private static String counted(BigInteger count, String noun) {
    return String.format(
        Locale.ROOT, "%,d %s%s", count, noun, count.equals(BigInteger.ONE) ? "" : "s");
  }
}
