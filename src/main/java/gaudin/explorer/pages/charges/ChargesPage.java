package gaudin.explorer.pages.charges;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.Flag;
import gaudin.explorer.Page;
import gaudin.explorer.PageOption;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.figure.Figure;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import gaudin.states.Multiplet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The charges of the selected state against g. */
public final class ChargesPage
    implements Page<ChargesPage.Parameters, ChargesPage.Key, List<Trajectory>> {
  private static final int MOST_QUICK_LEVELS = 20;

  /** The page has none of its own. */
  public record Parameters() {}

  /** What the curves depend on. */
  public record Key(Setup setup, String state, Sweep sweep) {}

  @Override
  public String id() {
    return "charges";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SLIDER, Trait.SELECTION, Trait.COMMON_X);
  }

  @Override
  public Parameters defaults() {
    return new Parameters();
  }

  @Override
  public Key key(View view) {
    return new Key(
        view.setup(), view.selected().isEmpty() ? View.LEADING : view.selected(), view.sweep());
  }

  /** Returns the state and its PT partner. */
  @Override
  public List<Trajectory> compute(
      Key key, Workbench bench, Solver solver, Consumer<List<Trajectory>> listener) {
    Model model = key.setup.model(0);
    Trajectory.requireSize(model);
    Label own = bench.label(key.setup, key.state).orElseThrow();
    return Stream.of(own, Multiplet.stateOf(model, own).mirror().label())
        .map(label -> bench.trajectory(key.setup, label, key.sweep))
        .toList();
  }

  @Override
  public Figure figure(View view, List<Trajectory> pair, Workbench bench, Solver solver) {
    return ChargesFigure.of(view, pair.get(0), pair.get(1));
  }

  @Override
  public boolean isQuick(View view) {
    return view.setup().size() <= MOST_QUICK_LEVELS;
  }

  @Override
  public List<PageOption> options() {
    return List.of(new PageOption.Hint("Shows the selected state, or else the leading mode."));
  }

  @Override
  public List<Flag> flags() {
    return List.of();
  }

  @Override
  public void save(Parameters parameters, ObjectNode root) {}

  @Override
  public Parameters load(SavedEntry root) {
    return defaults();
  }
}
