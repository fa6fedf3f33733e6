package gaudin.solver.single;

import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.ways.Way;
import gaudin.states.Multiplet;
import java.util.List;
import java.util.Optional;

/** Gives the product's label to a state that is known by its occupations on the steep ray. */
public final class RayLabels {
  private static final List<Way> WAYS =
      List.of(Way.RAPIDITIES_53, Way.RAPIDITIES_106, Way.RAPIDITIES_220);
  public static final int ATTEMPTS = WAYS.size();

  private RayLabels() {}

  /** Tries with more digits at each attempt, from 0 on. The first nearly always succeeds. */
  public static Optional<Label> of(Model model, Multiplet.State start, int attempt) {
    if (start.sites().hasClosedForm(start.sz(), model.g())) {
      return Optional.of(start.label());
    }
    // The steep ray's arc ends on the label's ray, from where the state is followed back.
    Route labelled = Operator.of(model).route(start.sector());
    Route across =
        new Route(labelled.corner(), Route.steep(model.g()).turn().divide(labelled.turn()));
    return Ladder.unguarded(start, across, WAYS.get(attempt))
        .tryToFollow()
        .flatMap(found -> Ladder.labelOf(found.end(), start.multiplet()));
  }
}
