package gaudin.bench;

import static java.util.Objects.requireNonNull;

import gaudin.analysis.eigenvector.BetheEigenvector;
import gaudin.analysis.gap.LeadingMode;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.solver.single.FollowedState;
import java.util.List;
import java.util.function.Supplier;

/** Times the correlations and the rigidity against following their state, in a warm JVM. */
final class EigenvectorTimes {

  private EigenvectorTimes() {}

  static void report() {
    Model even = Setup.of("picket:200").model(1), random = Setup.of("random:200:11").model(0.4);
    compare("picket:200, the leading mode", 41, () -> LeadingMode.of(even));
    compare("random:200:11, the leading mode", 41, () -> LeadingMode.of(random));
    compare(
        "random:200:11, 2002…", 3, () -> FollowedState.of(random, new Label("2002".repeat(50))));
  }

  private static void compare(String name, int runs, Supplier<FollowedState> follow) {
    FollowedState state = follow.get();
    double following = Processes.median(runs, () -> seconds(follow));
    double determinants =
        Processes.median(
            runs,
            () ->
                seconds(
                    () -> {
                      BetheEigenvector vector = new BetheEigenvector(state);
                      return List.of(
                          vector.rigidity().orElseThrow(), vector.correlations().orElseThrow());
                    }));
    Processes.print(name, determinants, "faster than following", following / determinants);
  }

  private static double seconds(Supplier<?> job) {
    long start = System.nanoTime();
    requireNonNull(job.get());
    return (System.nanoTime() - start) / 1e9;
  }
}
