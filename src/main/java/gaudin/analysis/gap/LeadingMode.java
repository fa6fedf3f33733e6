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
import gaudin.tracking.LostPath;
import gaudin.tracking.scalar.LabelTracer;
import gaudin.tracking.scalar.Method;
import gaudin.tracking.scalar.Track;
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
    Route route = Operator.of(model).route(mode.state().sz());
    // On the way back, rapidities are as well conditioned as they are for any typed label.
    for (Method method : List.of(Method.RAPIDITIES, Method.DOUBLE_DOUBLE)) {
      Optional<Label> label =
          Track.tryToFollow(
                  mode.state(), new Route(mode.route().corner(), route.corner()), List.of(method))
              .flatMap(found -> LabelTracer.of(found.end(), mode.state().multiplet()));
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
