package gaudin.ui.state;

import gaudin.analysis.state.StateDetails;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.cache.StatePair;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.solver.single.FollowedState;
import org.jspecify.annotations.Nullable;

/**
 * The selected state at one coupling.
 *
 * @param view with the state's label selected, unless it is a leading mode that has none
 * @param followed what the details were made from
 * @param partner the other state of its pair, if it has one
 */
public record Selection(
    View view, FollowedState followed, StateDetails details, @Nullable Eigenstate partner) {
  static Selection of(Workbench bench, View view, @Nullable StatePair pair) {
    View named = pair == null ? view : view.withSelected(pair.own().digits());
    Label other = pair == null ? null : pair.partner();
    FollowedState followed = bench.state(view.model(), named.selected());
    return new Selection(
        named,
        followed,
        StateDetails.of(followed),
        other == null ? null : bench.state(view.model(), other.digits()).eigenstate());
  }
}
