package gaudin.cli;

import gaudin.analysis.dynamics.Dynamics;
import gaudin.io.AtomicFile;
import gaudin.io.Tables;
import gaudin.model.Model;
import gaudin.model.input.Signal;
import gaudin.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "dynamics",
    description = "Write the expectation value of a Pauli string against time.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  gaudin dynamics --levels 1,2,3 -g 0.2 --initial +x,+y,-z --observable XYZ"
    })
final class DynamicsCommand extends OutputCommand {
  @Mixin ModelOptions model;
  @Mixin SignalOptions options;

  @Override
  AtomicFile.Body compute(Solver solver) {
    Signal signal = options.signal();
    return text(
        Tables.dynamics(Dynamics.of(model.model(Model.Kind.LIOUVILLIAN), signal, solver), signal));
  }
}
