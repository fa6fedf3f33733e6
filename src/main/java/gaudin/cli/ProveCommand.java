package gaudin.cli;

import static java.util.Objects.requireNonNullElse;

import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.proofsearch.ProofSummary;
import gaudin.analysis.proofsearch.Prover;
import gaudin.analysis.trusted.Comparison;
import gaudin.analysis.trusted.ProvedRows;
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
import java.util.List;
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
  private static final double TOLERANCE = 1e-8;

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

  @Option(
      names = "--against",
      paramLabel = "FILE",
      description =
          "Check a table with the columns re and im, and write its wrong and missing rows instead.")
  @Nullable Path against;

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description = "How far that table may be off, as a share of each value (default: 1e-8).")
  @Nullable Double tolerance;

  @Option(
      names = "--abs-tolerance",
      paramLabel = "DISTANCE",
      description = "A distance that it may be off however small the value is (default: 0).")
  @Nullable Double absolute;

  @Override
  AtomicFile.Body compute(Solver solver) {
    boolean json = format.isJson(output);
    Model chosen = model.model(kind.kind());
    Double sz = sector.sector(chosen);
    if (Stream.of(label, slowest, against).filter(Objects::nonNull).count() > 1) {
      throw new InvalidInputException("Give only one of --label, --slowest and --against.");
    }
    effort.requireSlowest(slowest);
    if (against != null) {
      return compare(chosen, sz, against, json, solver);
    }
    if (tolerance != null || absolute != null) {
      throw new InvalidInputException("A tolerance belongs to --against; give a table to check.");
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
    Comparison.Tolerance allowed =
        new Comparison.Tolerance(
            requireNonNullElse(tolerance, TOLERANCE), requireNonNullElse(absolute, 0.0));
    List<Comparison.Entry> rows = EigenvalueFile.read(file, chosen.isHermitian(), sz);
    ProofTable table = report(Prover.solve(chosen, sz, solver), json);
    Comparison comparison = new Comparison(table.proof(), rows, allowed);
    note(comparison.verdict());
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
