package gaudin.solver.single;

import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.physics.Solution;
import gaudin.solver.limits.Limits;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Purpose;
import gaudin.states.Multiplet;
import gaudin.tracking.TrackingFailure;
import org.jspecify.annotations.Nullable;

/**
 * One state, solved without the rest of the spectrum.
 *
 * @param model with any levels merged that {@link #ground} could not tell apart
 * @param tracked null where a closed form served
 */
public record FollowedState(
    Model model,
    Multiplet.State state,
    Naming naming,
    Eigenstate eigenstate,
    @Nullable TrackedState tracked) {

  /** What the state's occupations stand for. */
  public enum Naming {
    LABEL,
    FERMI_SEA,

    /** The Fermi sea, of levels that were merged where they differ only by rounding. */
    MERGED_FERMI_SEA,

    /**
     * The start of a ray well below the real axis, where the paper's labels hold and few
     * exceptional points are near. The label is then not the product's.
     */
    STEEP_RAY
  }

  /** Follows a label from g = 0, by the product's convention. */
  public static FollowedState of(Model model, Label label) {
    Limits.requireLabel(model);
    return require(model, Multiplet.stateOf(model, label), Naming.LABEL, null);
  }

  /**
   * Follows the Fermi sea. Levels that differ only by rounding are merged, which adds to the error.
   */
  public static FollowedState ground(Model model, int pairs) {
    MergedLevels merged = MergedLevels.of(model);
    Label sea = groundLabel(merged.model(), pairs);
    Limits.requireGroundState(model);
    FollowedState found =
        require(
            merged.model(),
            Multiplet.stateOf(merged.model(), sea),
            merged.error() > 0 ? Naming.MERGED_FERMI_SEA : Naming.FERMI_SEA,
            null);
    return new FollowedState(
        found.model, found.state, found.naming, merged.widen(found.eigenstate), found.tracked);
  }

  /** Returns the label of the pairing model's ground state. */
  public static Label groundLabel(Model model, int pairs) {
    Label sea = StateNames.fermiSea(model, pairs);
    if (model.g() < 0) {
      throw new InvalidInputException(
          "The Fermi sea leads to the ground state only for G ≥ 0. Take the first row of the"
              + " spectrum instead.");
    }
    return sea;
  }

  /** Follows these occupations along the steep ray. */
  public static FollowedState alongRay(Model model, Multiplet.State start) throws TrackingFailure {
    return follow(model, start, Naming.STEEP_RAY, null);
  }

  /** Goes on to another coupling of the same model. */
  public FollowedState at(double g) {
    return require(model.withCoupling(g), state, naming, tracked);
  }

  public Route route() {
    return route(model, state, naming);
  }

  /** Returns the equations that were used, in words. */
  public String method() {
    return (tracked == null ? Formulation.CLOSED_FORM : tracked.formulation()).text()
        + (naming == Naming.MERGED_FERMI_SEA
            ? "; levels that differ only by rounding were merged, and the error counts that"
            : "");
  }

  private static Route route(Model model, Multiplet.State state, Naming naming) {
    return naming == Naming.STEEP_RAY && Operator.of(model).decays()
        ? Route.steep(model.g())
        : Operator.of(model).route(state.sector());
  }

  private static FollowedState require(
      Model model, Multiplet.State state, Naming naming, @Nullable TrackedState earlier) {
    try {
      return follow(model, state, naming, earlier);
    } catch (TrackingFailure lost) {
      String digits = state.label().digits();
      throw lost.failure(
          "The state " + (digits.length() > 60 ? digits.substring(0, 20) + "…" : digits),
          model.g());
    }
  }

  private static FollowedState follow(
      Model model, Multiplet.State state, Naming naming, @Nullable TrackedState earlier)
      throws TrackingFailure {
    Route route = route(model, state, naming);
    if (state.sites().hasClosedForm(state.sz(), model.g())) {
      Solution solution = state.sites().firstOrder(state.occupations(), route.target());
      return new FollowedState(model, state, naming, state.in(model, solution), null);
    }
    Purpose purpose =
        naming != Naming.LABEL && route.isHermitian() ? Purpose.GROUND_STATE : Purpose.STATES;
    TrackedState tracked = FallbackTracker.of(state, route, purpose).followFrom(earlier);
    return new FollowedState(model, state, naming, state.in(model, tracked.solution()), tracked);
  }
}
