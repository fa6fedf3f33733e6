package gaudin.cli;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Observable;
import gaudin.model.input.Signal;
import picocli.CommandLine.Option;

/** The options that define a signal in time. */
final class SignalOptions {
  @Option(
      names = "--initial",
      paramLabel = "STATE",
      description = "A direction for each spin, such as +x,+y,-z (default: +x on all).")
  String initial = Signal.DEFAULT.initial();

  @Option(
      names = "--observable",
      paramLabel = "STRING",
      description = Observable.HELP + " (default: X on the first two spins).")
  String observable = Signal.DEFAULT.observable();

  @Option(names = "--t-max", paramLabel = "T", description = "The last time (default: 10).")
  Double duration = Signal.DEFAULT.duration();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The number of time steps (default: 400).")
  int steps = Signal.DEFAULT.steps();

  Signal signal() {
    if (duration > 0 && duration < 1e-300) {
      throw new InvalidInputException(
          "The last time is " + duration + ", too short to cut into steps; give at least 1e-300.");
    }
    return new Signal(initial, observable, duration, steps);
  }
}
