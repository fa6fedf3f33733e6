package gaudin.cli;

import gaudin.model.InvalidInputException;
import gaudin.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that makes a search for slow modes more thorough. */
final class EffortOption {
  @Option(
      names = "--effort",
      paramLabel = "N",
      description =
          "Search N times as hard for the slowest modes, to be surer of them (default: 1).")
  int effort = 1;

  Solver applyTo(Solver solver) {
    return solver.withEffort(effort);
  }

  /** Refuses an effort for a job that has no search. */
  void requireSlowest(@Nullable Integer slowest) {
    if (effort != 1 && slowest == null) {
      throw new InvalidInputException("--effort belongs to a search; give --slowest K as well.");
    }
  }
}
