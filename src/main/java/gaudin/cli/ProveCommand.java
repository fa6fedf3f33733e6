package gaudin.cli;

import static java.util.Objects.requireNonNullElse;

import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.proofsearch.ProofSummary;
import gaudin.analysis.proofsearch.Prover;
import gaudin.analysis.trusted.Comparison;
import gaudin.analysis.trusted.ProvedRows;
import gaudin.analysis.trusted.Tolerance;
import gaudin.explorer.View;
import gaudin.io.AtomicFile;
import gaudin.io.tables.EigenvalueFile;
import gaudin.io.tables.ProofTable;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.solver.Solver;
import gaudin.solver.single.FollowedState;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "prove",
    description =
        "Write the spectrum with a proved bound on each eigenvalue, and prove that none is missing."
            + " The exit status is 0 only if all of that is proved.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  gaudin prove --levels random:8:1 -g 1 -o proved.csv",
      "  gaudin prove --levels random:8:1 -g 1 --against other.csv"
    })
final class ProveCommand extends OutputCommand {

  @Mixin ModelOptions model;

  @Mixin KindOptions kind;

  @Mixin FormatOption format;

  @Mixin SectorOptions sector;

  @Option(
      names = "--label",
      paramLabel = "LABEL",
      description = "Prove just this state: a label, 'leading' or 'ground', as for 'state'.")
  @Nullable String label;

  @Option(
      names = "--slowest",
      paramLabel = "K",
      description = "Prove just the K rows of 'spectrum --slowest', and not that none is slower.")
  @Nullable Integer slowest;

  @Mixin EffortOption effort;

  @Mixin(name = "against")
  AgainstOptions against;

  @Override
  AtomicFile.Body compute(Solver solver) {
    boolean json = format.isJson(output);
    Model chosen = model.model(kind.kind());
    Double sz = sector.sector(chosen);
    if (Stream.of(label, slowest, against.file).filter(Objects::nonNull).count() > 1) {
      throw new InvalidInputException("Give only one of --label, --slowest and --against.");
    }
    effort.requireSlowest(slowest);
    if (against.file != null) {
      return compare(chosen, sz, against.file, json, solver);
    }
    if (!matchedOptions("against").isEmpty()) {
      throw new InvalidInputException(
          matchedOptions("against").get(0) + " belongs to --against; give a table to check.");
    }
    if (slowest != null) {
      return report(Prover.slowest(chosen, slowest, sz, effort.applyTo(solver)), json).rows(true);
    }
    if (label == null) {
      return report(Prover.solve(chosen, sz, solver), json).rows(true);
    }
    Prover.requireState(chosen);
    FollowedState state = named(chosen, label, sz);
    return report(Prover.of(state), json).rows(state.naming() == FollowedState.Naming.LABEL);
  }

  private ProofTable report(ProvedRows proof, boolean json) {
    ProofSummary.lines(proof).forEach(this::note);
    failed = !proof.isProved();
    return new ProofTable(proof, json);
  }

  private AtomicFile.Body compare(
      Model chosen, @Nullable Double sz, Path file, boolean json, Solver solver) {
    Tolerance allowed = against.tolerance();
    EigenvalueFile rows = against.read(file, chosen, sz);
    note(file.getFileName() + ": " + rows.note());
    ProofTable table = report(Prover.solve(chosen, sz, solver), json);
    Comparison comparison = new Comparison(table.proof(), rows.entries(), allowed);
    note(comparison.allowance());
    note(comparison.verdict());
    comparison.sufficientTolerance().ifPresent(enough -> note(against.advice(enough)));
    failed = !comparison.agrees();
    return table.findings(comparison);
  }

  /** The ground state is that of the levels as given, with none merged. */
  private static FollowedState named(Model chosen, String name, @Nullable Double sz) {
    if (name.equals("ground")) {
      double pairs = chosen.totalSpin() + requireNonNullElse(sz, 0.0);
      return FollowedState.of(chosen, FollowedState.groundLabel(chosen, (int) pairs));
    }
    boolean leading = name.equals(View.LEADING);
    if (!leading) {
      Labels.requireFit(new Label(name), chosen);
    }
    if (sz != null && sz != (leading ? 0 : chosen.spins().sz(new Label(name)))) {
      throw new InvalidInputException(
          "The state "
              + Numbers.brief(name)
              + " is not in that sector; leave out --sz and --pairs.");
    }
    return leading ? LeadingMode.labelled(chosen) : FollowedState.of(chosen, new Label(name));
  }
}
