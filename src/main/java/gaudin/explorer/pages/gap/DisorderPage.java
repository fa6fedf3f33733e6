package gaudin.explorer.pages.gap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.explorer.Flag;
import gaudin.explorer.Page;
import gaudin.explorer.PageOption;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.parts.RealSpins;
import gaudin.explorer.parts.Seeds;
import gaudin.figure.Figure;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Preset;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The gap over a range of seeds, against g or L, with its histogram at the slider. */
public final class DisorderPage
    implements Page<DisorderPage.Parameters, DisorderPage.Key, DisorderScan> {
  private static final int USUAL_SAMPLES = 30;

  /** Whether the curves run over L, and not over g. */
  public record Parameters(boolean againstSize) {}

  /** The setup has a range of seeds. */
  public record Key(Setup setup, double g, Sweep sweep, boolean againstSize) {}

  @Override
  public String id() {
    return "gap-disorder";
  }

  @Override
  public String title() {
    return "Disorder";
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
    return Set.of(Trait.SLIDER, Trait.ONE_COUPLING, Trait.SEEDS);
  }

  @Override
  public Parameters defaults() {
    return new Parameters(false);
  }

  /** Levels with no range of seeds get one here, so that there is something to see. */
  @Override
  public Setup forCommand(View view) {
    Preset rule = Seeds.rule(view.setup());
    int first = Math.min(rule.first(), 999_999_000);
    return rule.ranged()
        ? view.setup()
        : view.setup()
            .withLevels(rule.withSeeds(first + ".." + (first + USUAL_SAMPLES - 1)).spec());
  }

  @Override
  public View fromCommand(View view) {
    if (view.setup().seedRange().isEmpty()) {
      throw new InvalidInputException(
          "Disorder needs a range of seeds, such as --levels random:6:1..200.");
    }
    return view;
  }

  @Override
  public Key key(View view) {
    return new Key(forCommand(view), view.g(), view.sweep(), view.on(this).againstSize);
  }

  @Override
  public DisorderScan compute(
      Key key, Workbench bench, Solver solver, Consumer<DisorderScan> listener) {
    return DisorderScan.of(key, bench.gaps(), solver, listener);
  }

  @Override
  public Figure figure(View view, DisorderScan scan, Workbench bench, Solver solver) {
    return DisorderFigure.of(key(view), scan);
  }

  @Override
  public boolean isQuick(View view) {
    return Limits.rows(view.model()) * Seeds.rule(forCommand(view)).seeds().size() <= 30_000;
  }

  @Override
  public List<PageOption> options() {
    return List.of(
        RealSpins.GAP,
        Seeds.field(this::forCommand),
        new PageOption.Check(
            "disorder-size",
            "Against L",
            "Vary L up to the present one, at the slider's g.",
            false,
            view -> true,
            view -> view.on(this).againstSize,
            (view, on) -> view.with(this, new Parameters(on)).withoutZoom()));
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        new Flag(
            "--against-size",
            "",
            "vary L up to that of --levels, and not g.",
            view -> Flag.when(view.on(this).againstSize, ""),
            (view, text) -> view.with(this, new Parameters(true))));
  }

  @Override
  public void save(Parameters parameters, ObjectNode root) {
    root.putObject("disorder").put("against_size", parameters.againstSize);
  }

  @Override
  public Parameters load(SavedEntry root) {
    return root.isOlderThan(3)
        ? defaults()
        : new Parameters(root.get("disorder").get("against_size").flag());
  }
}
