package gaudin.analysis.gap;

import gaudin.analysis.state.Trajectory;
import gaudin.model.ComputationException;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.numerics.IndexSort;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.FollowedState;
import gaudin.solver.single.Ladder;
import gaudin.solver.single.Track;
import gaudin.solver.ways.Way;
import gaudin.tracking.LostPath;
import java.util.List;
import java.util.Optional;

/** The paper's leading mode 2020…, which is often but not always the slowest. */
public final class LeadingMode {

  private LeadingMode() {}

  public static FollowedState of(Model model) {
    requireThePapers(model);

    try {
      return follow(model, Candidates.leading(model.size()));
    } catch (LostPath lost) {
      throw lost.failure("The leading mode", model.g());
    }
  }

  /** Returns the leading mode's label by the product's convention, at the model's coupling. */
  public static Label label(Model model) {
    Limits.requireLabel(model);
    FollowedState mode = of(model);
    Track track = mode.track();
    if (track == null) {
      return mode.state().label();
    }
    // The steep ray's arc ends on the label's ray, from where the state is followed back.
    Route labelled = Operator.of(model).route(mode.state().sector());
    Route across = new Route(labelled.corner(), mode.route().turn().divide(labelled.turn()));
    for (Way way : List.of(Way.RAPIDITIES_53, Way.RAPIDITIES_106)) {
      Optional<Label> label =
          new Ladder(mode.state(), across, List.of(way), false, false)
              .tryToFollow()
              .flatMap(found -> Ladder.labelOf(found.end(), mode.state().multiplet()));
      if (label.isPresent()) {
        return label.get();
      }
    }
    throw new ComputationException("The leading mode could not be traced back to its label.");
  }

  /**
   * Returns the leading mode under its label, or along its ray where L is too large to find that.
   */
  public static FollowedState labelled(Model model) {
    return model.size() <= Trajectory.MAX_SIZE ? FollowedState.of(model, label(model)) : of(model);
  }

  public static void requireThePapers(Model model) {
    if (!Labels.isThePapers(model)) {
      throw new InvalidInputException(
          "The leading mode is known only for the paper's model, XXZ with spins 1. Choose a state"
              + " by its label.");
    }
  }

  /** Follows the state with these occupations, listed by rising level, along the ray. */
  static FollowedState follow(Model model, String pattern) throws LostPath {
    int[] sites = IndexSort.byKey(model.size(), model.levels()::get);
    char[] digits = new char[sites.length];
    for (int i = 0; i < sites.length; i++) {
      digits[sites[i]] = pattern.charAt(i);
    }
    return FollowedState.alongRay(model, new Label(new String(digits)));
  }
}
