package gaudin.solver.single;

import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Heap;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.physics.Solution;
import gaudin.solver.limits.Limits;
import gaudin.states.Multiplet;
import gaudin.tracking.LostPath;
import gaudin.tracking.scalar.Method;
import gaudin.tracking.scalar.Track;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One state, solved without the rest of the spectrum.
 *
 * @param onRay whether it was reached along a ray well below the real axis, where the paper's
 *     labels hold and few exceptional points are near. Its label is then not the product's
 * @param track null where a closed form served
 */
public record FollowedState(
    Model model,
    Multiplet.State state,
    boolean onRay,
    Eigenstate eigenstate,
    @Nullable Track track) {
  /**
   * Steeper than the 0.3 that suffices: the steps are longer, and the gap search hits more often.
   */
  private static final double RAY_ANGLE = 0.8;

  /** Above these sizes, more bits and then any dense matrix of rapidities would take hours. */
  private static final int MAX_BIG_SIZE = 64;

  private static final int MAX_CAREFUL_SIZE = 300;

  /** The series of all distances between rapidities and levels, for two states at once, over L². */
  private static final int RAPIDITY_BYTES = 2 * 720;

  /** Follows a label from g = 0, by the product's convention. */
  public static FollowedState of(Model model, Label label) {
    Limits.requireLabel(model);
    return require(model, Multiplet.stateOf(model, label), false, null);
  }

  /** Follows the Fermi sea, which the equations for the charges take to any size. */
  public static FollowedState ground(Model model, int pairs) {
    Label sea = StateNames.fermiSea(model, pairs);
    if (model.g() < 0) {
      throw new InvalidInputException(
          "The Fermi sea leads to the ground state only for G ≥ 0. Take the first row of the"
              + " spectrum instead.");
    }
    Limits.requireGroundState(model);
    return require(model, Multiplet.stateOf(model, sea), model.size() > MAX_BIG_SIZE, null);
  }

  /** Follows these occupations along the ray. */
  public static FollowedState alongRay(Model model, Label occupations) throws LostPath {
    return follow(model, Multiplet.stateOf(model, occupations), true, null);
  }

  /** Goes on to another coupling of the same model. */
  public FollowedState at(double g) {
    return require(model.withCoupling(g), state, onRay, track);
  }

  public Route route() {
    return route(model, state, onRay);
  }

  private static Route route(Model model, Multiplet.State state, boolean onRay) {
    return onRay && Operator.of(model).decays()
        ? Route.below(model.g(), RAY_ANGLE)
        : Operator.of(model).route(state.sz());
  }

  private static FollowedState require(
      Model model, Multiplet.State state, boolean onRay, @Nullable Track earlier) {
    try {
      return follow(model, state, onRay, earlier);
    } catch (LostPath lost) {
      String digits = state.label().digits();
      throw lost.failure(
          "The state " + (digits.length() > 60 ? digits.substring(0, 20) + "…" : digits),
          model.g());
    }
  }

  private static List<Method> methods(Model model, boolean onRay) {
    int size = model.size();
    if (onRay && Operator.of(model).decays()) {
      return size > MAX_CAREFUL_SIZE
          ? List.of(Method.TREE)
          : List.of(Method.TREE, Method.CHARGES, Method.RAPIDITIES, Method.DOUBLE_DOUBLE);
    }
    if (onRay) {
      return size > MAX_CAREFUL_SIZE
          ? List.of(Method.CHARGES)
          : List.of(Method.CHARGES, Method.RAPIDITIES, Method.DOUBLE_DOUBLE);
    }
    return size > MAX_BIG_SIZE ? List.of(Method.RAPIDITIES, Method.DOUBLE_DOUBLE) : Method.LADDER;
  }

  private static FollowedState follow(
      Model model, Multiplet.State state, boolean onRay, @Nullable Track earlier) throws LostPath {
    Route route = route(model, state, onRay);

    if (state.sites().hasClosedForm(state.sz(), model.g())) {
      Solution solution = state.sites().firstOrder(state.occupations(), route.target());
      return new FollowedState(model, state, onRay, state.in(model, solution), null);
    }
    List<Method> methods = methods(model, onRay);
    Track track;
    try {
      track =
          earlier != null
              ? earlier.moveTo(state, route, methods)
              : Track.follow(state, route, methods);
    } catch (LostPath lost) {
      if (!methods.equals(List.of(Method.CHARGES))) {
        throw lost;
      }
      track = retry(state, route);
    }
    return new FollowedState(model, state, onRay, state.in(model, track.solution()), track);
  }

  /**
   * A ground state of uneven levels can need rapidities at any size, and those take far more
   * memory.
   */
  private static Track retry(Multiplet.State state, Route route) throws LostPath {
    int size = state.label().digits().length();
    Heap.require(
        (double) RAPIDITY_BYTES * size * size,
        "A mode of these levels at L = " + size,
        " or evenly spaced ones");
    return Track.follow(state, route, List.of(Method.RAPIDITIES));
  }
}
