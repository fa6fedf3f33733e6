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
import gaudin.model.input.Labels;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.single.StateNames;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The charges of the selected state against g, or its rapidities. */
public final class ChargesPage
    implements Page<ChargesPage.Parameters, ChargesPage.Key, ChargesPage.Curves> {
  private static final int MOST_QUICK_LEVELS = 20;

  static final PageOption WHICH_STATE =
      new PageOption.Hint(
          view ->
              "Shows the selected state, or else "
                  + (view.has(Ability.PAIRS)
                      ? "the Fermi sea at half filling."
                      : Labels.isThePapers(view.model())
                          ? "the paper's leading mode."
                          : "the one with every other spin up."));

  /** Whether to show the rapidities in place of the charges. */
  public record Parameters(boolean rapidities) {}

  /** The state and its PT partner, and its rapidities if they are wanted. */
  public record Curves(Trajectory own, Trajectory mirror, List<Trajectory.Sample> rapidities) {}

  /** What the curves depend on. */
  public record Key(Setup setup, String state, Sweep sweep, boolean rapidities) {}

  @Override
  public String id() {
    return "charges";
  }

  @Override
  public String modeTitle() {
    return "Against the coupling";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SLIDER, Trait.SELECTION, Trait.COMMON_X);
  }

  @Override
  public Parameters defaults() {
    return new Parameters(false);
  }

  @Override
  public Key key(View view) {
    return new Key(view.setup(), shownState(view), view.sweep(), view.on(this).rapidities);
  }

  @Override
  public Curves compute(Key key, Workbench bench, Solver solver, Consumer<Curves> listener) {
    Model model = key.setup.model(0);
    Trajectory.requireSize(model);
    Label own = bench.label(key.setup, key.state).orElseThrow();
    return new Curves(
        bench.trajectory(key.setup, own, key.sweep),
        bench.trajectory(key.setup, StateNames.mirror(model, own), key.sweep),
        key.rapidities ? RapiditiesFigure.samples(model, own, key.sweep) : List.of());
  }

  @Override
  public Figure figure(View view, Curves curves, Workbench bench, Solver solver) {
    return view.on(this).rapidities
        ? RapiditiesFigure.of(view, curves.own.label(), curves.rapidities)
        : ChargesFigure.of(view, curves.own, curves.mirror);
  }

  @Override
  public boolean isQuick(View view) {
    return view.setup().size() <= MOST_QUICK_LEVELS;
  }

  @Override
  public List<PageOption> options() {
    return List.of(
        new PageOption.Check(
            "charges-rapidities",
            "Rapidities",
            "Show the roots of the Bethe equations in place of the charges.",
            false,
            view -> true,
            view -> view.on(this).rapidities,
            (view, shown) -> view.with(this, new Parameters(shown)).withoutZoom()),
        WHICH_STATE);
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        new Flag(
            "--rapidities",
            "",
            "draw the rapidities in place of the charges.",
            view -> Flag.when(view.on(this).rapidities, ""),
            (view, text) -> view.with(this, new Parameters(true))));
  }

  @Override
  public void save(Parameters parameters, ObjectNode root) {
    root.putObject("charges").put("rapidities", parameters.rapidities);
  }

  @Override
  public Parameters load(SavedEntry root) {
    return new Parameters(
        root.get("version").whole() > 1 && root.get("charges").get("rapidities").flag());
  }

  /** Returns the selected state, or the one to show while none is selected. */
  static String shownState(View view) {
    if (!view.selected().isEmpty()) {
      return view.selected();
    }
    Model model = view.model();
    if (view.has(Ability.PAIRS)) {
      return StateNames.fermiSea(model, (int) model.totalSpin()).digits();
    }
    return Labels.isThePapers(model)
        ? View.LEADING
        : IntStream.range(0, model.size())
            .mapToObj(j -> Integer.toString(j % 2 == 0 ? (int) (2 * model.spins().get(j)) : 0))
            .collect(Collectors.joining());
  }
}
