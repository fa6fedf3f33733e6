package gaudin.explorer.pages.gap;

import gaudin.explorer.Page;
import gaudin.explorer.PageOption;
import gaudin.explorer.PlainPage;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.parts.RealSpins;
import gaudin.figure.Figure;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The gap over g and the spread of the levels. */
public final class MapPage implements PlainPage<MapPage.Key, MapGrid> {
  /** The levels at their full spread, and the range of g. */
  public record Key(Setup setup, Sweep sweep) {}

  @Override
  public String id() {
    return "gap-map";
  }

  @Override
  public String title() {
    return "Map of g and spread";
  }

  @Override
  public Page<?, ?, ?> tab() {
    return GapPage.PAGE;
  }

  @Override
  public boolean appliesTo(View view) {
    return view.has(Ability.GAP);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SLIDER, Trait.SELECTION);
  }

  @Override
  public Key key(View view) {
    return new Key(view.setup().withFirstSeed().withSpread(1), view.sweep());
  }

  @Override
  public MapGrid compute(Key key, Workbench bench, Solver solver, Consumer<MapGrid> listener) {
    return new MapScan(key.setup, key.sweep, bench.gaps(), solver, listener).run();
  }

  @Override
  public Figure figure(View view, MapGrid grid, Workbench bench, Solver solver) {
    return MapFigure.of(view, grid);
  }

  @Override
  public View click(View view, int panel, double x, double y) {
    double g = Math.max(view.sweep().from(), Math.min(view.sweep().to(), x));
    return panel != 0
        ? view
        : view.withSetupInRange(
                view.setup().withSpread(Math.rint(200 * Math.max(0, Math.min(1, y))) / 200))
            .withG(Numbers.parse(Numbers.rounded(g, 4), "g"));
  }

  @Override
  public boolean isQuick(View view) {
    return Limits.rows(view.model()) <= 729;
  }

  @Override
  public List<PageOption> options() {
    return List.of(
        RealSpins.GAP,
        new PageOption.Hint(
            view ->
                "The slowest mode oscillates in the dotted region. Click to set g and the"
                    + " spread."));
  }
}
