package gaudin.bench;

import java.util.stream.Stream;

/** Times the search for the slowest 100 modes, in whole processes. */
final class SlowTimes {
  private static final String SEARCH = "spectrum --slowest 100 -g 1 --levels ";

  private SlowTimes() {}

  static void report() {
    Stream.of("picket:20", "picket:50", "random:50:1", "picket:100")
        .forEach(levels -> Release.compare(SEARCH + levels, 3));
    Release.compare("spectrum --slowest 100 -g 0.03 --levels picket:50", 3);
    Release.compare(SEARCH + "picket:200", 1);
  }

  static void againstArpack() {
    double seconds = Processes.median(3, () -> Processes.seconds(".", SEARCH + "picket:12"));
    double arpack = Processes.python("arpack_seconds.py", "12", Processes.OUTPUT.toString());
    Processes.print("The slowest 100, picket:12", seconds, "faster than ARPACK", arpack / seconds);
  }
}
