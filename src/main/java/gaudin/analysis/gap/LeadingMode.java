package gaudin.analysis.gap;

import gaudin.analysis.state.Trajectory;
import gaudin.model.ComputationException;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.numerics.IndexSort;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.FollowedState;
import gaudin.solver.single.RayLabels;
import gaudin.states.Multiplet;
import gaudin.tracking.TrackingFailure;

/** The paper's leading mode 2020…, which is often but not always the slowest. */
public final class LeadingMode {

  private LeadingMode() {}

  public static FollowedState of(Model model) {
    try {
      return FollowedState.alongRay(model, start(model));
    } catch (TrackingFailure lost) {
      throw lost.failure("The leading mode", model.g());
    }
  }

  /** Returns the leading mode's label by the product's convention, at the model's coupling. */
  public static Label label(Model model) {
    Limits.requireLabel(model);
    Multiplet.State start = start(model);
    if (start.sites().hasClosedForm(start.sz(), model.g())) {
      return start.label();
    }
    return RayLabels.ofSteepRay(model, start, label -> true)
        .orElseThrow(
            () ->
                new ComputationException(
                    "The leading mode could not be traced back to its label."));
  }

  /**
   * Returns the leading mode under its label, or along its ray where L is too large to find that.
   */
  public static FollowedState labelled(Model model) {
    return model.size() <= Trajectory.MAX_SIZE ? FollowedState.of(model, label(model)) : of(model);
  }

  /** Returns the label that the paper gives it. It has the same sector as the product's label. */
  public static Label papersLabel(Model model) {
    return start(model).label();
  }

  public static void requireThePapers(Model model) {
    if (!Labels.isThePapers(model)) {
      throw new InvalidInputException(
          "The leading mode is known only for the paper's model, XXZ with spins 1. Choose a state"
              + " by its label.");
    }
  }

  /** Returns 2020… by rising level, with a 1 near the top if L is odd. */
  private static Multiplet.State start(Model model) {
    requireThePapers(model);
    int size = model.size();
    String pattern =
        size % 2 == 0 ? "20".repeat(size / 2) : size == 1 ? "1" : "20".repeat(size / 2 - 1) + "210";
    int[] sites = IndexSort.byKey(model.size(), model.levels()::get);
    char[] digits = new char[sites.length];
    for (int i = 0; i < sites.length; i++) {
      digits[sites[i]] = pattern.charAt(i);
    }
    return Multiplet.stateOf(model, new Label(new String(digits)));
  }
}
