package gaudin.cli;

import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.io.AtomicFile;
import gaudin.io.tables.Tables;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "ep",
    description = "Write every exceptional point on the real axis, by rising g.",
    sortOptions = false,
    footer = {"", "Example:", "  gaudin ep --levels picket:4 --g-max 10"})
final class ExceptionalPointsCommand extends OutputCommand {
  private static final double DEFAULT_LIMIT = 10;

  @Mixin ModelOptions model;

  @Option(
      names = "--g-max",
      paramLabel = "G",
      description = "Search up to this coupling (default: -g, or else 10).")
  @Nullable Double limit;

  @Override
  AtomicFile.Body compute(Solver solver) {
    double g = limit != null ? limit : Objects.requireNonNullElse(model.g, DEFAULT_LIMIT);
    ExceptionalPointSearch.Result found =
        ExceptionalPointSearch.find(model.setup(Model.Kind.LIOUVILLIAN).model(g), null, solver);
    found.problems().forEach(problem -> note("the list may lack a point. " + problem));
    failed = !found.problems().isEmpty();
    return text(Tables.exceptionalPoints(found.points()));
  }
}
