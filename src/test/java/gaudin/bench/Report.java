package gaudin.bench;

import static gaudin.bench.Processes.JAVA;
import static gaudin.bench.Processes.median;
import static gaudin.bench.Processes.print;
import static gaudin.bench.Processes.python;
import static gaudin.bench.Processes.run;

import gaudin.accuracy.AccuracyCheck;
import gaudin.accuracy.EigenvectorCheck;
import gaudin.accuracy.ProofAccuracyCheck;
import gaudin.ui.WindowLoad;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Measures each figure of docs/performance.md, and LAPACK in the same run. See
 * packaging/benchmark.sh.
 */
public final class Report {

  private static final List<String> USUAL =
      List.of(
          "warm",
          "process",
          "levels",
          "steps",
          "thousand",
          "curve",
          "slider",
          "window",
          "level",
          "kernels");

  private final Map<Integer, Double> lapack = new HashMap<>();
  private final boolean slow;

  private Report(boolean slow) {
    this.slow = slow;
  }

  public static void main(String[] arguments) throws Exception {
    List<String> parts = Stream.of(arguments).filter(part -> !part.equals("--slow")).toList();
    Report report = new Report(parts.size() < arguments.length);
    System.out.println(
        Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version());
    for (String part : parts.isEmpty() ? USUAL : parts) {
      switch (part) {
        case "warm" -> report.warm();
        case "process" -> report.process();
        case "levels" -> RealLevels.report();
        case "steps" -> RealLevels.steps();
        case "thousand" -> Release.slowModes();
        case "slider" -> report.slider();
        case "curve" -> Release.gapCurve();
        case "spill" -> spill();
        case "window" ->
            Stream.of("picket:10", "random:10:2", "picket:12", "picket:50")
                .forEach(levels -> System.out.print(window("frames", levels)));
        case "level" ->
            Stream.of("picket:8", "random:8:3")
                .forEach(levels -> System.out.print(window("level", levels)));
        case "random-use" -> System.out.print(window("random-use", "picket:10"));
        case "eigenvector" -> EigenvectorTimes.report();
        case "map" -> System.out.print(window("map", "picket:50"));
        case "points" -> ExceptionalPointSurvey.main(new String[0]);
        case "vectors" -> EigenvectorCheck.main(new String[] {"0", "1200"});
        case "features" -> Features.report();
        case "kernels" -> kernels();
        case "slowest" -> SlowTimes.report();
        case "arpack" -> SlowTimes.againstArpack();
        case "spins" -> RealSpinsTimes.report();
        case "subsets" -> SubsetSurvey.main(new String[0]);
        case "share" -> SlowSurvey.main(new String[0]);
        case "prove" -> ProofTimes.report();
        case "radii" -> ProofAccuracyCheck.main(new String[] {"0", "300"});
        case "accuracy" -> AccuracyCheck.main(new String[] {"0", "10000"});
        default ->
            throw new IllegalArgumentException(
                "The parts are "
                    + USUAL
                    + ", features, random-use, spill, slowest, arpack, share, spins, subsets,"
                    + " eigenvector, map, points, vectors, prove, radii and accuracy.");
      }
    }
  }

  private double lapack(int size) {
    return lapack.computeIfAbsent(
        size,
        key -> {
          double seconds =
              median(size == 8 ? 3 : 1, () -> python("lapack_seconds.py", key.toString()));
          System.out.printf(Locale.ROOT, "%-42s %10.4g s%n", "LAPACK, L = " + size, seconds);
          return seconds;
        });
  }

  private static Map<String, Double> jmh(Class<?> benchmark) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(benchmark.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .run().stream()
            .collect(
                Collectors.toMap(
                    result -> result.getPrimaryResult().getLabel(),
                    result -> result.getPrimaryResult().getScore()));
  }

  private void againstLapack(String job, double seconds, int size) {
    print(job, seconds, "faster than LAPACK at L = " + size, lapack(size) / seconds);
  }

  private void warm() throws RunnerException {
    Map<String, Double> times = jmh(SolverBenchmark.class);
    againstLapack("Whole spectrum, L = 8, warm", times.get("spectrum"), 8);
    againstLapack("All exceptional points, L = 8, warm", times.get("exceptionalPoints"), 8);
    print(
        "Whole spectrum, L = 9, two threads",
        times.get("twoThreads"),
        "faster than one thread",
        times.get("oneThread") / times.get("twoThreads"));
  }

  private void process() {
    for (int size = 8; size <= (slow ? 14 : 12); size++) {
      int runs = size <= 10 ? 5 : size <= 12 ? 3 : 1;
      double seconds = Release.compare("spectrum -g 1 --levels picket:" + size, runs).now();
      if (size <= (slow ? 10 : 9)) {
        againstLapack("spectrum, L = " + size + ", whole process", seconds, size);
      }
    }
    Release.compare("ep --g-max 10 --levels picket:8", 9);
  }

  private static void spill() {
    double twelve = Processes.seconds(".", "spectrum -g 1 --levels picket:12");
    double whole = Processes.seconds(".", "512m", "spectrum -g 1 --levels picket:15");
    print("spectrum, L = 15, in 512 MiB", whole, "its time at L = 12", whole / twelve);
  }

  private void slider() {
    double eight = SliderSteps.percentile(8), ten = SliderSteps.percentile(10);
    againstLapack("Slider step, L = 8, 95th percentile", eight, 8);
    print("Slider step, L = 10, 95th percentile", ten, "the step at L = 8", ten / eight);
  }

  private static String window(String mode, String levels) {
    return run(
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1440x900x24",
        JAVA,
        "@packaging/jvm/usual.options",
        "-Xmx2g",
        "-Djava.awt.headless=true",
        "-cp",
        System.getProperty("java.class.path"),
        WindowLoad.class.getName(),
        mode,
        levels);
  }

  private static void kernels() throws RunnerException {
    Map<String, Double> times = jmh(KernelBenchmark.class);
    print(
        "LU of 192 matrices, 8 x 8",
        times.get("laneLu"),
        "faster than EJML",
        times.get("ejmlSmallLu") / times.get("laneLu"));
    print(
        "LU, 600 x 600",
        times.get("denseLu"),
        "faster than EJML",
        times.get("ejmlLu") / times.get("denseLu"));
    // A third of the cube in complex multiply-adds.
    double flops = 8 * Math.pow(KernelBenchmark.WIDTH, 3) / 3;
    double rate = 1e-9 * flops * KernelBenchmark.LANES / times.get("laneLu");
    System.out.printf(
        Locale.ROOT,
        "The lane LU runs at %.1f GFLOP/s on one core, %.0f%% of dgemm%n",
        rate,
        100 * rate / python("dgemm_gflops.py"));
  }
}
