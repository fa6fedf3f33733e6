package gaudin.cli;

import gaudin.analysis.Gap;
import gaudin.io.AtomicFile;
import gaudin.io.Tables;
import gaudin.model.Model;
import gaudin.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "gap",
    description = "Write the slowest mode: exhaustively up to L = 11, and from candidates beyond.",
    sortOptions = false,
    footer = {"", "Example:", "  gaudin gap --levels picket:100 -g 2"})
final class GapCommand extends OutputCommand {
  @Mixin ModelOptions model;

  @Override
  AtomicFile.Body compute(Solver solver) {
    Model chosen = model.model(Model.Kind.LIOUVILLIAN);
    Gap gap = Gap.of(chosen, solver);
    if (!gap.exhaustive()) {
      note(
          "this is the slowest of " + gap.searched() + " candidates; the true gap may be smaller.");
    }
    return text(Tables.gap(chosen, gap));
  }
}
