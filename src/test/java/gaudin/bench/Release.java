package gaudin.bench;

import gaudin.explorer.pages.gap.GapRange;
import gaudin.explorer.pages.gap.GapScan;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Times jobs in turn with the last release, which packaging/benchmark.sh unpacks. */
final class Release {
  static final String FOLDER = "target/release";

  private Release() {}

  /** Median seconds of this build and of the release. */
  record Times(double now, double before) {
    Times print(String job) {
      Processes.print(job, now, "faster than the release", before / now);
      return this;
    }
  }

  /** The first run of a launcher builds its jar and archives its classes. */
  static void prepare() {
    List.of(".", FOLDER).forEach(folder -> Processes.seconds(folder, "spectrum -g 1 --levels 1,2"));
  }

  static Times compare(String arguments, int runs) {
    prepare();
    return medians(
            Stream.generate(
                    () ->
                        new Times(
                            Processes.seconds(".", arguments),
                            Processes.seconds(FOLDER, arguments)))
                .limit(runs)
                .toList())
        .print(arguments);
  }

  static Times medians(List<Times> runs) {
    return new Times(
        new Median().evaluate(runs.stream().mapToDouble(Times::now).toArray()),
        new Median().evaluate(runs.stream().mapToDouble(Times::before).toArray()));
  }

  static void slowModes() {
    compare("state --label leading -g 2 --levels picket:1000", 9);
    compare("state --label leading -g 2 --levels picket:3000", 3);
    compare("state --label leading -g 2 --levels picket:10000", 1);
    Stream.of("picket:1000", "random:1000:1", "random:1000:2", "random:1000:3", "picket:10000")
        .forEach(levels -> compare("gap -g 2 --levels " + levels, 1));
  }

  /** The default Gap tab, in a JVM that has not run it before. */
  static void gapCurve() {
    prepare();
    double before = Processes.seconds(FOLDER, "figure gap");
    long start = System.nanoTime();
    AtomicLong sketched = new AtomicLong();
    GapScan.of(
        Setup.of("picket:8"),
        GapRange.DEFAULT,
        new Solver(),
        scan -> {
          if (scan.entries().size() == scan.expected()) {
            sketched.compareAndSet(0, System.nanoTime() - start);
          }
        });
    double whole = (System.nanoTime() - start) / 1e9, sketch = sketched.get() / 1e9;
    Processes.print(
        "The Gap tab's first whole curve", sketch, "faster than the release", before / sketch);
    Processes.print("The Gap tab, refined", whole, "faster than the release", before / whole);
  }
}
