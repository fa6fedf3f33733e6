package gaudin.cli;

import gaudin.analysis.dynamics.Dynamics;
import gaudin.analysis.dynamics.Frequencies;
import gaudin.analysis.dynamics.Times;
import gaudin.io.AtomicFile;
import gaudin.io.tables.SignalTables;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.input.Signal;
import gaudin.solver.Solver;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "dynamics",
    description =
        "Write the expectation value of an observable against time, its frequency spectrum, or its"
            + " modes.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  gaudin dynamics --levels 1,2,3 -g 0.2 --initial +x,+y,-z --observable XYZ",
      "  gaudin dynamics --family xxx --levels random:30:1 -g 0.6 --observable S^2 --modes"
    })
final class DynamicsCommand extends OutputCommand {
  @Mixin ModelOptions model;
  @Mixin SignalOptions options;

  @Option(
      names = "--fit-time",
      description =
          "Let the slowest mode that the signal sees set the last time, in place of --t-max.")
  boolean fitsTime;

  @Option(names = "--log-time", description = "Space the times logarithmically.")
  boolean logTime;

  @Option(
      names = "--modes",
      description =
          "Write every mode of the signal, slowest first. The signal is the sum of weight * exp((re"
              + " + i im) t).")
  boolean modes;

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

  @Option(
      names = "--at",
      paramLabel = "LIST",
      description = "The times or the frequencies, such as 0,0.1,1,10, in place of even steps.")
  @Nullable String points;

  @Override
  AtomicFile.Body compute(Solver solver) {
    Signal signal = options.signal().withAxes(new Signal.Axes(fitsTime, logTime, false));
    requireOneTable();
    double[] ends = numbers(range), given = numbers(points);
    if (range != null && !(frequencies && ends.length == 2 && ends[0] < ends[1])) {
      throw new InvalidInputException(
          "--omega-range goes with --frequencies, and takes two rising numbers such as 0,5.");
    }
    if (Arrays.stream(ends).anyMatch(end -> Math.abs(end) > 1e300)) {
      throw new InvalidInputException("Both ends of --omega-range must lie from -1e300 to 1e300.");
    }
    if (points != null
        && (range != null || isGiven("--t-max", "--steps", "--fit-time", "--log-time"))) {
      throw new InvalidInputException(
          "--at gives all points itself; leave out --t-max, --steps, --fit-time, --log-time and"
              + " --omega-range.");
    }
    if (!frequencies && Arrays.stream(given).anyMatch(time -> !(time >= 0 && time <= 1e30))) {
      throw new InvalidInputException("Every time must lie from 0 to 1e30.");
    }
    Model spins = model.model(Model.Kind.LIOUVILLIAN);
    Dynamics dynamics = Dynamics.of(spins, signal, solver);
    if (modes) {
      if (dynamics.isAtExceptionalPoint()) {
        note(
            "g is on an exceptional point, or very near one. The weights of the modes that merge"
                + " there diverge, and are written as NaN. The signal is then no sum of"
                + " exponentials, but it is still right without --modes.");
      }
      return SignalTables.modes(dynamics, spins.size());
    }
    IntStream steps = IntStream.rangeClosed(0, signal.steps());
    if (!frequencies) {
      return SignalTables.values(
          dynamics, points != null ? Arrays.stream(given) : Times.of(signal, dynamics).all());
    }
    double[] undamped = Frequencies.undamped(dynamics),
        span = range == null ? Frequencies.range(dynamics) : ends;
    if (undamped.length > 0) {
      note(
          "modes that never decay are left out. They are delta peaks at omega = "
              + Numbers.brief(Arrays.toString(undamped))
              + ".");
    }
    return SignalTables.transform(
        dynamics,
        points != null
            ? Arrays.stream(given)
            : steps.mapToDouble(step -> span[0] + (span[1] - span[0]) * step / signal.steps()));
  }

  private void requireOneTable() {
    if (modes
        && isGiven("--frequencies", "--at", "--t-max", "--steps", "--fit-time", "--log-time")) {
      throw new InvalidInputException(
          "The modes depend on no times or frequencies; leave those options out with --modes.");
    }
    if (frequencies && (fitsTime || logTime)) {
      throw new InvalidInputException(
          "--fit-time and --log-time belong to times; leave them out with --frequencies.");
    }
    if (fitsTime && isGiven("--t-max")) {
      throw new InvalidInputException("Both --t-max and --fit-time are given; keep one of them.");
    }
  }

  private boolean isGiven(String... names) {
    return Stream.of(names).anyMatch(spec.commandLine().getParseResult()::hasMatchedOption);
  }

  private double[] numbers(@Nullable String list) {
    return list == null
        ? new double[0]
        : Arrays.stream(list.split(",", -1))
            .mapToDouble(word -> Numbers.parse(word, frequencies ? "A frequency" : "A time"))
            .toArray();
  }
}
