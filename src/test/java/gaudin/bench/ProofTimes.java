package gaudin.bench;

import java.util.Arrays;

/** Times prove beside spectrum. A process that does not prove everything fails the run. */
final class ProofTimes {
  private ProofTimes() {}

  static void report() {
    Processes.seconds(".", "prove -g 1 --levels 1,2");
    compare("picket:10", 3);
    compare("random:10:1", 3);
    compare("picket:12", 1);
  }

  /** The two commands take turns, so that other load falls on both. */
  private static void compare(String levels, int runs) {
    double[] solving = new double[runs], proving = new double[runs];
    for (int run = 0; run < runs; run++) {
      solving[run] = Processes.seconds(".", "spectrum -g 1 --levels " + levels);
      proving[run] = Processes.seconds(".", "prove -g 1 --levels " + levels);
    }
    Arrays.sort(solving);
    Arrays.sort(proving);
    double seconds = proving[runs / 2];
    Processes.print(
        "prove, " + levels, seconds, "the time of spectrum", seconds / solving[runs / 2]);
  }
}
