package gaudin.cli;

import gaudin.analysis.dynamics.Dynamics;
import gaudin.analysis.dynamics.Frequencies;
import gaudin.io.AtomicFile;
import gaudin.io.tables.StudyTables;
import gaudin.io.tables.Tables;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.input.Signal;
import gaudin.solver.Solver;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "dynamics",
    description =
        "Write the expectation value of an observable against time, or its frequency spectrum.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  gaudin dynamics --levels 1,2,3 -g 0.2 --initial +x,+y,-z --observable XYZ"
    })
final class DynamicsCommand extends OutputCommand {
  @Mixin ModelOptions model;
  @Mixin SignalOptions options;

  @Option(
      names = "--frequencies",
      description =
          "Write the integral of the signal times exp(-i omega t) over t >= 0, at --steps + 1"
              + " frequencies.")
  boolean frequencies;

  @Option(
      names = "--omega-range",
      paramLabel = "A,B",
      description = "The first and the last of those (default: where the modes are).")
  @Nullable String range;

  @Override
  AtomicFile.Body compute(Solver solver) {
    Signal signal = options.signal();
    double[] ends =
        range == null
            ? new double[0]
            : Arrays.stream(range.split(",", -1))
                .mapToDouble(word -> Numbers.parse(word, "A frequency"))
                .toArray();
    if (range != null && !(frequencies && ends.length == 2 && ends[0] < ends[1])) {
      throw new InvalidInputException(
          "--omega-range goes with --frequencies, and takes two rising numbers such as 0,5.");
    }
    Dynamics dynamics = Dynamics.of(model.model(Model.Kind.LIOUVILLIAN), signal, solver);
    if (!frequencies) {
      return text(Tables.dynamics(dynamics, signal));
    }
    double[] undamped = Frequencies.undamped(dynamics),
        span = range == null ? Frequencies.range(dynamics) : ends;
    if (undamped.length > 0) {
      note(
          "modes that never decay are left out. They are delta peaks at omega = "
              + Numbers.brief(Arrays.toString(undamped))
              + ".");
    }
    return text(StudyTables.frequencies(dynamics, span[0], span[1], signal.steps()));
  }
}
