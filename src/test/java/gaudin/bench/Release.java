package gaudin.bench;

import gaudin.explorer.pages.gap.GapRange;
import gaudin.explorer.pages.gap.GapScan;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Times jobs in turn with the last release, which packaging/benchmark.sh unpacks. */
final class Release {
  private static final String FOLDER = "target/release";

  private Release() {}

  static double old(String arguments) {
    // The first run builds it.
    Processes.seconds(FOLDER, "spectrum -g 1 --levels 1,2");
    return Processes.seconds(FOLDER, arguments);
  }

  /** Returns the release's time. */
  static double compare(String arguments, int runs) {
    Processes.seconds(".", "spectrum -g 1 --levels 1,2");
    double before = Processes.median(runs, () -> old(arguments));
    double now = Processes.median(runs, () -> Processes.seconds(".", arguments));
    Processes.print(arguments, now, "faster than the release", before / now);
    return before;
  }

  static void slowModes() {
    double leading = compare("state --label leading -g 2 --levels picket:1000", 1);
    for (int size : new int[] {3000, 10_000}) {
      double now = Processes.seconds(".", "state --label leading -g 2 --levels picket:" + size);
      Processes.print(
          "The leading mode, L = " + size, now, "the release at L = 1000", now / leading);
    }
    double gap = compare("gap -g 2 --levels picket:1000", 1);
    for (String levels :
        List.of("random:1000:1", "random:1000:2", "random:1000:3", "picket:10000")) {
      double now = Processes.seconds(".", "gap -g 2 --levels " + levels);
      Processes.print("gap, " + levels, now, "the release on picket:1000", now / gap);
    }
  }

  /** The default Gap tab, in a JVM that has not run it before. */
  static void gapCurve() {
    double before = old("figure gap");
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
