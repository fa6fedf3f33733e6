package gaudin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.bench.Release.Times;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Times L = 10 at g = 1 on levels of all kinds, and the sister models, in turn with the release.
 */
final class RealLevels {
  private static final int STEPS = 90;
  private static final int FRESH_STEPS = 15;

  private RealLevels() {}

  static void steps() throws IOException {
    Release.prepare();
    steps("picket:10", 0);
    steps("random:10:2", 2);
  }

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
  }

  private static Times spectrum(String options, int runs) {
    return Release.compare("spectrum " + options, runs);
  }

  /** Two JVMs take turns at each step, since the machine's speed drifts within seconds. */
  private static void steps(String levels, int seed) throws IOException {
    Process own = stepper(".", seed), release = stepper(Release.FOLDER, seed);
    List<Times> times = new ArrayList<>();
    try {
      while (times.size() < STEPS) {
        times.add(new Times(step(own), step(release)));
      }
    } finally {
      List.of(own, release).forEach(Process::destroy);
    }
    Release.medians(times.subList(0, FRESH_STEPS)).print("A 1% step, first 15, " + levels);
    Release.medians(times.subList(STEPS / 2, STEPS)).print("A 1% step, warm, " + levels);
  }

  private static Process stepper(String folder, int seed) throws IOException {
    String classes = folder + "/target/gaudin.jar" + File.pathSeparator + "target/test-classes";
    return new ProcessBuilder(
            Processes.JAVA, "-cp", classes, MoveSteps.class.getName(), Integer.toString(seed))
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static double step(Process stepper) throws IOException {
    stepper.getOutputStream().write(0);
    stepper.getOutputStream().flush();
    return Double.parseDouble(stepper.inputReader(UTF_8).readLine());
  }
}
