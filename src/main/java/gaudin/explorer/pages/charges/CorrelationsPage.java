package gaudin.explorer.pages.charges;

import gaudin.analysis.eigenvector.BetheEigenvector;
import gaudin.explorer.Page;
import gaudin.explorer.PageOption;
import gaudin.explorer.PlainPage;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.selection.CorrelationMap;
import gaudin.figure.Figure;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The map of the selected state's correlations, at the slider's coupling. */
public final class CorrelationsPage implements PlainPage<CorrelationsPage.Key, CorrelationMap> {
  private static final int MOST_QUICK_LEVELS = 60;

  /** What the map depends on. */
  public record Key(Model model, String state) {}

  private final ChargesPage tab;

  public CorrelationsPage(ChargesPage tab) {
    this.tab = tab;
  }

  @Override
  public String id() {
    return "correlations";
  }

  @Override
  public Page<?, ?, ?> tab() {
    return tab;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SLIDER, Trait.ONE_COUPLING, Trait.SELECTION);
  }

  @Override
  public Key key(View view) {
    return new Key(view.model(), ChargesPage.shownState(view));
  }

  @Override
  public CorrelationMap compute(
      Key key, Workbench bench, Solver solver, Consumer<CorrelationMap> listener) {
    BetheEigenvector.requireSize(key.model);
    return CorrelationMap.of(key.model, new BetheEigenvector(bench.state(key.model, key.state)));
  }

  @Override
  public Figure figure(View view, CorrelationMap map, Workbench bench, Solver solver) {
    return Figure.of(
        Captions.ofState(view.withSelected(ChargesPage.shownState(view))), map.withKey());
  }

  @Override
  public boolean isQuick(View view) {
    return view.setup().size() <= MOST_QUICK_LEVELS;
  }

  @Override
  public List<PageOption> options() {
    return List.of(ChargesPage.WHICH_STATE);
  }
}
