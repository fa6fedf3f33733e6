package gaudin.explorer.pages.flow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.analysis.state.Flow;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.Flag;
import gaudin.explorer.Page;
import gaudin.explorer.PageOption;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.parts.Sectors;
import gaudin.figure.Figure;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.slowest.SlowSpectrum;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The eigenvalues of one sector against g. */
public final class FlowPage implements Page<FlowPage.Parameters, FlowPage.Key, FlowFigure> {
  private static final double MOST_QUICK_STATES = 6561;

  /**
   * Of a sector that is too large to draw, so many of the slowest modes are taken at a few
   * couplings.
   */
  private static final int MODES_AT_EACH_COUPLING = 8;

  /**
   * What the flow shows.
   *
   * @param slowModes whether a crowded sector gets a panel for its slowest decay rates
   */
  public record Parameters(double sector, boolean slowModes) {}

  /** What the curves depend on. */
  public record Key(Setup setup, double sector, Sweep sweep) {}

  @Override
  public String id() {
    return "flow";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SLIDER, Trait.SELECTION, Trait.COMMON_X);
  }

  @Override
  public Parameters defaults() {
    return new Parameters(0, true);
  }

  @Override
  public Key key(View view) {
    return new Key(view.setup(), view.on(this).sector, view.sweep());
  }

  @Override
  public FlowFigure compute(
      Key key, Workbench bench, Solver solver, Consumer<FlowFigure> listener) {
    Model model = key.setup.model(0);
    if (!Flow.fitsWhole(model, key.sector)) {
      SlowSpectrum.require(model, MODES_AT_EACH_COUPLING);
      Set<Label> slow =
          bench
              .slowInRange()
              .labels(key.setup, key.sector, key.sweep, MODES_AT_EACH_COUPLING, solver);
      return new FlowFigure(Flow.of(model, key.sector, slow, key.sweep, solver), model);
    }
    bench
        .sweeps()
        .table(key.setup)
        .flatMap(table -> Flow.preview(table, key.sector, key.sweep, solver))
        .ifPresent(preview -> listener.accept(new FlowFigure(preview, model)));
    return new FlowFigure(Flow.of(model, key.sector, key.sweep, solver), model);
  }

  @Override
  public boolean isPreview(FlowFigure flow) {
    return flow.isPreview();
  }

  @Override
  public Figure figure(View view, FlowFigure flow, Workbench bench, Solver solver) {
    List<Trajectory> selected =
        bench
            .label(view.setup(), view.selected())
            .filter(
                label ->
                    view.setup().spins().sz(label) == view.on(this).sector
                        && view.setup().size() <= Trajectory.MAX_SIZE)
            .stream()
            .flatMap(label -> flow.pair(view, label).labels().stream())
            .map(label -> bench.trajectory(view.setup(), label, view.sweep()))
            .toList();
    return flow.figure(view, view.on(this), selected);
  }

  @Override
  public boolean isQuick(View view) {
    return Limits.rows(view.model()) <= MOST_QUICK_STATES;
  }

  private View withSector(View view, double sz) {
    return view.changing(this, old -> new Parameters(sz, old.slowModes));
  }

  private View withSlowModes(View view, boolean shown) {
    return view.changing(this, old -> new Parameters(old.sector, shown));
  }

  @Override
  public List<PageOption> options() {
    return List.of(
        new PageOption.Text(
            "flow-sector",
            view -> view.words().sectorHeading(),
            "The sector to draw. Selecting a state turns to its sector.",
            3,
            view -> true,
            view -> Numbers.exact(Sectors.number(view.model(), view.on(this).sector)),
            (view, text) -> withSector(view, Sectors.read(view.model(), text)).withoutZoom()),
        new PageOption.Check(
            "flow-slow",
            "Slow modes",
            "With more than 20 curves, adds a panel for the slowest decay rates.",
            false,
            view -> view.has(Ability.DECAY),
            view -> view.on(this).slowModes,
            this::withSlowModes));
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        new Flag(
            "--sz",
            "M",
            "the sector (default: that of --label, or else 0).",
            view -> Optional.of(Numbers.exact(view.on(this).sector)),
            (view, text) -> withSector(view, Labels.sector(view.model(), text))),
        new Flag(
            "--pairs",
            "N",
            "with --pairing, the sector.",
            view -> Optional.empty(),
            (view, text) ->
                withSector(
                    view,
                    Labels.sectorOfPairs(
                        view.model(), Numbers.parseWhole(text, "The number of pairs")))),
        new Flag(
            "--no-slow-modes",
            "",
            "leave out the panel of the slowest rates.",
            view -> Flag.when(!view.on(this).slowModes, ""),
            (view, text) -> withSlowModes(view, false)));
  }

  @Override
  public void save(Parameters parameters, ObjectNode root) {
    root.putObject("flow").put("sz", parameters.sector).put("slow_modes", parameters.slowModes);
  }

  @Override
  public Parameters load(SavedEntry root) {
    return root.get("version").whole() == 1
        ? new Parameters(root.get("sweep").get("sz").number(), true)
        : new Parameters(
            root.get("flow").get("sz").number(), root.get("flow").get("slow_modes").flag());
  }

  @Override
  public Parameters fitTo(Parameters parameters, Setup before, Setup now) {
    return Labels.sectors(now.model(0)).contains(parameters.sector)
        ? parameters
        : new Parameters(0 - now.model(0).totalSpin() % 1, parameters.slowModes);
  }

  @Override
  public Parameters follow(Parameters parameters, double sz) {
    return new Parameters(sz, parameters.slowModes);
  }
}
