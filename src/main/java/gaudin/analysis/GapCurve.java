package gaudin.analysis;

import gaudin.model.ComputationException;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.util.List;
import java.util.function.Consumer;

/**
 * The gap against the coupling, from whole spectra.
 *
 * @param points by rising g: the couplings asked for, and more at and beside each event
 * @param exceptionalPoints those of each state that leads somewhere, if it is the slowest of its
 *     sector there
 * @param changes where another state becomes the slowest. One that leads only between two of the
 *     couplings asked for may be missed
 */
public record GapCurve(
    List<Point> points, List<ExceptionalPoint> exceptionalPoints, List<Change> changes) {
  /**
   * The slowest mode at one coupling.
   *
   * @param sectorRates the slowest rate of each |S^z|, from the smallest up
   */
  public record Point(double g, Gap gap, Label label, double[] sectorRates) {}

  /** A coupling at which two states have the same, slowest rate. */
  public record Change(double g, double rate, Label from, Label to) {}

  /**
   * Solves a Liouvillian of at most 177,147 states at each coupling. The model's own g is not used.
   *
   * @throws ComputationException if any spectrum fails its checks
   */
  public static GapCurve of(Model model, double[] couplings, Solver solver) {
    return of(model, couplings, solver, partial -> {});
  }

  /** Also shows the listener the curve after each coupling, still without its events. */
  public static GapCurve of(
      Model model, double[] couplings, Solver solver, Consumer<GapCurve> listener) {
    return GapCurveJob.run(model, couplings, solver, listener);
  }
}
