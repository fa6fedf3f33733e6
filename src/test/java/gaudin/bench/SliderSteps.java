package gaudin.bench;

import gaudin.explorer.SharedResults;
import gaudin.explorer.View;
import gaudin.explorer.WindowWorkbench;
import gaudin.explorer.Workbench;
import gaudin.explorer.pages.Pages;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import gaudin.ui.state.PlaneResult;
import java.util.ArrayList;
import java.util.List;

/** Times slider steps of 1% as the window takes them: from a new view to a checked figure. */
final class SliderSteps {
  private SliderSteps() {}

  /** Returns the 95th percentile, in seconds, over g from 0.01 to 10 and back. */
  static double percentile(int size) {
    Workbench bench = new WindowWorkbench(new SharedResults());
    View view = Pages.view(Setup.of("picket:" + size), 0.01);
    bench.exceptionalPointList(view.setup(), new Solver());
    int steps = (int) (Math.log(1000) / Math.log(1.01));
    List<Double> times = new ArrayList<>();
    for (int step = -100; step <= 2 * steps; step++) {
      long start = System.nanoTime();
      PlaneResult result =
          PlaneResult.compute(
              bench,
              view.withG(0.01 * Math.pow(1.01, steps - Math.abs(steps - step))),
              new Solver());
      if (step > 0) {
        times.add((System.nanoTime() - start) / 1e9);
      }
      result.spectrum().requireChecked();
    }
    return times.stream().sorted().toList().get((int) (0.95 * times.size()));
  }
}
