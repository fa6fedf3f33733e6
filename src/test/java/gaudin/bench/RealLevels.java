package gaudin.bench;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Times L = 10 at g = 1 on levels of all kinds, beside the release that benchmark.sh has built. */
final class RealLevels {
  private static final String RELEASE = "target/release";
  private static final String FASTER = "faster than the release";

  private RealLevels() {}

  static void report() {
    List.of(".", RELEASE)
        .forEach(folder -> Processes.seconds(folder, "spectrum -g 1 --levels 1,2"));
    double picket = compare("picket:10", 5)[0];
    sister("--family xxx --levels picket:10 -g 1", picket);
    sister("--pairing --levels picket:20 --pairs 10 -g 0.5", picket);
    sister("--pairing --levels random:20:1 --pairs 10 -g 1", picket);
    compare("1,2,2.000001,3,4,5,6,7,8,9", 1);
    compare("1,2,2,3,4,5,6,7,8,9", 1);
    double[][] seeds = new double[10][];
    Arrays.setAll(seeds, i -> compare("random:10:" + (i + 1), 1));
    double[] now = Arrays.stream(seeds).mapToDouble(pair -> pair[0]).sorted().toArray();
    double[] before = Arrays.stream(seeds).mapToDouble(pair -> pair[1]).sorted().toArray();
    Processes.print(
        "Ten seeds, median",
        (now[4] + now[5]) / 2,
        FASTER,
        (before[4] + before[5]) / (now[4] + now[5]));
    Processes.print("Ten seeds, worst", now[9], FASTER, before[9] / now[9]);
    for (int seed : new int[] {0, 2}) {
      double[] own = steps(".", seed), release = steps(RELEASE, seed);
      String levels = seed == 0 ? "picket:10" : "random:10:" + seed;
      Processes.print("A 1% step, first 15, " + levels, own[0], FASTER, release[0] / own[0]);
      Processes.print("A 1% step, warm, " + levels, own[1], FASTER, release[1] / own[1]);
    }
  }

  private static void sister(String options, double picket) {
    double seconds = Processes.seconds(".", "spectrum " + options);
    Processes.print(options, seconds, "the time of picket:10", seconds / picket);
  }

  /** Returns the median times of this build and of the release, which take turns. */
  private static double[] compare(String levels, int runs) {
    double[] now = new double[runs], before = new double[runs];
    for (int run = 0; run < runs; run++) {
      now[run] = Processes.seconds(".", "spectrum -g 1 --levels " + levels);
      before[run] = Processes.seconds(RELEASE, "spectrum -g 1 --levels " + levels);
    }
    Arrays.sort(now);
    Arrays.sort(before);
    Processes.print(levels, now[runs / 2], FASTER, before[runs / 2] / now[runs / 2]);
    return new double[] {now[runs / 2], before[runs / 2]};
  }

  private static double[] steps(String folder, int seed) {
    String classes = folder + "/target/gaudin.jar" + File.pathSeparator + "target/test-classes";
    String medians =
        Processes.run(
            Processes.JAVA, "-cp", classes, MoveSteps.class.getName(), Integer.toString(seed));
    return Pattern.compile(" ")
        .splitAsStream(medians.strip())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
