package gaudin.bench;

import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.solver.Solver;
import java.util.Arrays;

/**
 * Prints the median seconds of the first checked 1% steps, and of later ones. It uses the promised
 * classes alone, so it runs against any release.
 */
public final class MoveSteps {
  private static final int STEPS = 60;
  private static final int SAMPLE = 15;

  private MoveSteps() {}

  /** Takes a seed for ten random levels, or 0 for the picket fence. */
  public static void main(String[] arguments) {
    int seed = Integer.parseInt(arguments[0]);
    Solver solver = new Solver();
    Spectrum spectrum =
        solver.spectrum(Model.of(seed == 0 ? Levels.picket(10) : Levels.random(10, seed), 1));
    double[] times = new double[STEPS];
    for (int step = 0; step < times.length; step++) {
      long start = System.nanoTime();
      spectrum = solver.move(spectrum, 1.01 * spectrum.model().g());
      times[step] = (System.nanoTime() - start) / 1e9;
      if (!spectrum.isChecked()) {
        throw new IllegalStateException(spectrum.problems().toString());
      }
    }
    System.out.println(median(times, 0) + " " + median(times, STEPS - SAMPLE));
  }

  private static double median(double[] times, int first) {
    return Arrays.stream(times, first, first + SAMPLE).sorted().toArray()[SAMPLE / 2];
  }
}
