package gaudin.explorer.cache;

import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.input.Setup;
import gaudin.solver.single.FollowedState;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** The way of a pair through the exceptional point at which it meets. */
public record ExceptionalPointPath(double g, Label a, Label b) {
  /** How far it reaches on either side, in log g. */
  private static final double REACH = 0.1;

  private static final List<Double> STAGES = List.of(-1.0, -0.5, 0.5, 1.0);

  /** An eigenvalue of the pair, and the coupling at which it has it. */
  public record Place(double g, Complex eigenvalue) {}

  public static ExceptionalPointPath of(ExceptionalPoint point) {
    return new ExceptionalPointPath(point.g(), point.a(), point.b());
  }

  /** Returns g at a stage from −1 to 1, which moves the pair evenly: they part as √(g − g*). */
  public double at(double stage) {
    return Math.min(1e8, g * Math.exp(REACH * stage * Math.abs(stage)));
  }

  public boolean isAt(double coupling) {
    return Math.abs(g - coupling) < 1e-9 * g;
  }

  public boolean holds(String label) {
    return a.digits().equals(label) || b.digits().equals(label);
  }

  /** Follows both states, and returns enough of their places to frame the whole way. */
  public List<Place> places(Setup setup) {
    List<Place> places = new ArrayList<>();
    for (Label label : List.of(a, b)) {
      FollowedState state = FollowedState.of(setup.model(at(-1)), label);
      for (double stage : STAGES) {
        state = state.at(at(stage));
        places.add(new Place(at(stage), state.eigenstate().eigenvalue()));
      }
    }
    return places;
  }
}
