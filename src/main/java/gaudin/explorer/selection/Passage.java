package gaudin.explorer.selection;

import static java.util.Objects.requireNonNull;

import gaudin.explorer.View;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.solver.single.FollowedState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** A slow sweep of g through an exceptional point, on which its pair moves at an even pace. */
public record Passage(ExceptionalPoint point) {
  /** How far it reaches on either side, in log g. */
  private static final double REACH = 0.2;

  /** Returns g at a stage from −1 to 1. The pair's distance goes as the root of g − g*. */
  public double at(double stage) {
    return point.g() * Math.exp(REACH * stage * Math.abs(stage));
  }

  /** Returns the view at the start, with the pair selected and its whole way framed. */
  public UnaryOperator<View> opening(Setup setup) {
    Map<Double, List<Complex>> places = new HashMap<>();
    for (double stage : new double[] {-1, -0.5, 0.5, 1}) {
      Model model = setup.model(at(stage));
      places.put(
          model.g(),
          Stream.of(point.a(), point.b())
              .map(label -> FollowedState.of(model, label).eigenstate().eigenvalue())
              .toList());
    }
    // The state that goes on as the slower one is selected.
    List<Complex> ends = requireNonNull(places.get(at(1)));
    Label slower = ends.get(0).real() > ends.get(1).real() ? point.a() : point.b();
    return view ->
        SpectrumFraming.around(
            view.withPage(SpectrumPage.PAGE)
                .withG(at(-1))
                .withSelected(slower.digits())
                .changing(
                    SpectrumPage.PAGE,
                    plane -> plane.withSector(setup.spins().sz(point.a()), true)),
            places);
  }
}
