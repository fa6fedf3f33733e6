package gaudin.bench;

import java.util.List;

/** Times the search for the slowest 100 modes, in whole processes. */
final class SlowTimes {
  private static final String SEARCH = "spectrum --slowest 100 -g 1 --levels ";

  private SlowTimes() {}

  static void report() {
    Processes.seconds(".", "spectrum -g 1 --levels 1,2");
    Release.prepare();
    double whole = Processes.seconds(Release.FOLDER, "spectrum -g 1 --levels picket:12");
    for (String levels :
        List.of(
            "picket:12",
            "random:12:1",
            "picket:20",
            "picket:50",
            "random:50:1",
            "picket:100",
            "picket:200")) {
      double seconds = Processes.seconds(".", SEARCH + levels);
      Processes.print(
          "The slowest 100, " + levels, seconds, "faster than all of L = 12", whole / seconds);
    }
  }

  static void againstArpack() {
    double seconds = Processes.median(3, () -> Processes.seconds(".", SEARCH + "picket:12"));
    double arpack = Processes.python("arpack_seconds.py", "12", Processes.OUTPUT.toString());
    Processes.print("The slowest 100, picket:12", seconds, "faster than ARPACK", arpack / seconds);
  }
}
