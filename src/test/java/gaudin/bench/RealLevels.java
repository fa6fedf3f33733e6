package gaudin.bench;

import gaudin.bench.Release.Times;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Times L = 10 at g = 1 on levels of all kinds, and the sister models, in turn with the release.
 */
final class RealLevels {
  private static final int STEP_RUNS = 3;

  private RealLevels() {}

  static void report() {
    spectrum("--levels picket:10 -g 1", 5);
    spectrum("--family xxx --levels picket:10 -g 1", 3);
    spectrum("--pairing --levels picket:20 --pairs 10 -g 0.5", 1);
    spectrum("--pairing --levels random:20:1 --pairs 10 -g 1", 1);
    spectrum("--levels 1,2,2.000001,3,4,5,6,7,8,9 -g 1", 3);
    spectrum("--levels 1,2,2,3,4,5,6,7,8,9 -g 1", 3);
    List<Times> seeds =
        IntStream.rangeClosed(1, 10)
            .mapToObj(seed -> spectrum("--levels random:10:" + seed + " -g 1", 1))
            .toList();
    Release.medians(seeds).print("Ten seeds, median");
    new Times(
            seeds.stream().mapToDouble(Times::now).max().orElseThrow(),
            seeds.stream().mapToDouble(Times::before).max().orElseThrow())
        .print("Ten seeds, worst");
    steps("picket:10", 0);
    steps("random:10:2", 2);
  }

  private static Times spectrum(String options, int runs) {
    return Release.compare("spectrum " + options, runs);
  }

  private static void steps(String levels, int seed) {
    List<Times> fresh = new ArrayList<>(), warm = new ArrayList<>();
    for (int run = 0; run < STEP_RUNS; run++) {
      double[] own = stepTimes(".", seed), release = stepTimes(Release.FOLDER, seed);
      fresh.add(new Times(own[0], release[0]));
      warm.add(new Times(own[1], release[1]));
    }
    Release.medians(fresh).print("A 1% step, first 15, " + levels);
    Release.medians(warm).print("A 1% step, warm, " + levels);
  }

  private static double[] stepTimes(String folder, int seed) {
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
