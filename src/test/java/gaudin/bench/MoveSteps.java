package gaudin.bench;

import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.solver.Solver;
import java.io.IOException;

/**
 * Makes a checked 1% step for each byte of its input, and prints the seconds. It uses the promised
 * classes alone, so it runs against any release.
 */
public final class MoveSteps {
  private MoveSteps() {}

  /** Takes a seed for ten random levels, or 0 for the picket fence. */
  public static void main(String[] arguments) throws IOException {
    int seed = Integer.parseInt(arguments[0]);
    Solver solver = new Solver();
    Spectrum spectrum =
        solver.spectrum(Model.of(seed == 0 ? Levels.picket(10) : Levels.random(10, seed), 1));
    while (System.in.read() >= 0) {
      long start = System.nanoTime();
      spectrum = solver.move(spectrum, 1.01 * spectrum.model().g());
      System.out.println((System.nanoTime() - start) / 1e9);
      if (!spectrum.isChecked()) {
        throw new IllegalStateException(spectrum.problems().toString());
      }
    }
  }
}
