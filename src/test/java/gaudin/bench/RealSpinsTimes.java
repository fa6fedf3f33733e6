package gaudin.bench;

import gaudin.model.Levels;
import gaudin.model.input.Setup;
import java.util.List;

/** Times the gap and the slowest modes of real spins, in whole processes. */
final class RealSpinsTimes {
  private static final String GAP = "gap --full-lindbladian ";
  private static final String LIST = "spectrum --full-lindbladian --slowest 100 ";

  private RealSpinsTimes() {}

  static void report() {
    double whole = seconds("spectrum --levels picket:10 -g 1");
    for (String model :
        List.of(
            "--family xxx --levels random:1000:1 -g 0.6",
            "--levels gaussian:1000:5e9:1e4:1 -g 1e-6",
            "--family xxx --levels random:10000:1 -g 0.6")) {
      compare(GAP + model, "the whole spectrum of picket:10", whole);
    }
    double block = seconds("spectrum --slowest 100 --levels picket:50 -g 1");
    for (int size : new int[] {50, 200}) {
      for (String model :
          List.of(
              "--levels picket:%d -g 1",
              "--family xxx --levels picket:%d -g 1",
              "--family xxx --levels random:%d:1 -g 0.6",
              "--levels random:%d:2 -g 0.03 --g0 1")) {
        compare(LIST + model.formatted(size), "the block of picket:50", block);
      }
    }
    double ours = seconds("spectrum --full-lindbladian --levels random:6:1 -g 0.6");
    String levels = Setup.list(Levels.random(6, 1));
    double qutip = Processes.python("qutip_seconds.py", levels, "0.6", Processes.OUTPUT.toString());
    Processes.print("All 4,096 modes of six spins", ours, "faster than QuTiP", qutip / ours);
  }

  private static void compare(String command, String other, double itsSeconds) {
    double seconds = seconds(command);
    Processes.print(command, seconds, "faster than " + other, itsSeconds / seconds);
  }

  private static double seconds(String command) {
    return Processes.median(3, () -> Processes.seconds(".", command));
  }
}
