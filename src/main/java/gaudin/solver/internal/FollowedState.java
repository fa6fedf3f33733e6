package gaudin.solver.internal;

import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Model;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One labelled state, solved without the rest of the spectrum.
 *
 * @param track null where a closed form served
 */
public record FollowedState(Model model, Multiplet.State state, Eigenstate eigenstate, @Nullable Track track) {
  /** Above this L, extended precision would take hours. */
  private static final int MAX_EXTENDED_SIZE = 64;

  /** Follows a label from g = 0. */
  public static FollowedState of(Model model, Label label) {
    Limits.requireLabel(model);
    return follow(model, Multiplet.stateOf(model, label), null);
  }

  /** Goes on to another coupling of the same model. */
  public FollowedState at(double g) {
    return follow(model.withCoupling(g), state, track);
  }

  private static FollowedState follow(Model model, Multiplet.State state, @Nullable Track earlier) {
    Route route = Route.labelled(model, state.sz());
    Shift shift = Shift.of(model, state.sz());
    if (state.sites().isUncoupled(model.g())) {
      return new FollowedState(model, state, shift.eigenstate(state, state.sites().firstOrder(state.occupations(), route.target())), null);
    }
    List<Method> methods = model.size() > MAX_EXTENDED_SIZE ? Method.LADDER.subList(0, 2) : Method.LADDER;
    Track track = (earlier != null ? earlier.moveTo(state, route, methods) : Track.follow(state, route, methods))
        .orElseThrow(() -> new ComputationException("The state " + state.label() + " could not be followed to g = " + model.g() + " at any precision tried."));
    return new FollowedState(model, state, shift.eigenstate(state, track.solution()), track);
  }
}
