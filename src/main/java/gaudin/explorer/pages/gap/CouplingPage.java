package gaudin.explorer.pages.gap;

import gaudin.analysis.Gap;
import gaudin.analysis.GapCurve;
import gaudin.analysis.gap.GapSearch;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.Page;
import gaudin.explorer.PageOption;
import gaudin.explorer.PlainPage;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.parts.RealSpins;
import gaudin.figure.Figure;
import gaudin.model.Model;
import gaudin.model.input.Certainty;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.model.input.Variant;
import gaudin.model.traits.Ability;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.slowest.SlowestMode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The gap against g. */
public final class CouplingPage implements PlainPage<CouplingPage.Key, CouplingPage.Curve> {
  private static final int STEPS = 90;

  /**
   * A search can take seconds for each coupling. That over subsets is quick, and has twice the
   * steps.
   */
  private static final int SEARCHED_STEPS = 24;

  /** What the curve depends on. */
  public record Key(Setup setup, Sweep sweep) {}

  /**
   * The curve from whole spectra, or else from a search at each coupling.
   *
   * @param bounds the couplings at which the independent searches disagree
   */
  public record Curve(Optional<GapCurve> whole, SortedMap<Double, Gap> gaps, Set<Double> bounds) {
    static Curve of(GapCurve curve) {
      SortedMap<Double, Gap> gaps = new TreeMap<>();
      curve.points().forEach(point -> gaps.put(point.g(), point.gap()));
      return new Curve(Optional.of(curve), gaps, Set.of());
    }
  }

  @Override
  public String id() {
    return "gap-g";
  }

  @Override
  public String title() {
    return "Against g";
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
    return Set.of(Trait.SLIDER, Trait.SELECTION, Trait.COMMON_X);
  }

  @Override
  public Key key(View view) {
    return new Key(view.setup().withFirstSeed(), view.sweep());
  }

  @Override
  public Curve compute(Key key, Workbench bench, Solver solver, Consumer<Curve> listener) {
    Model model = key.setup.model(0);
    if (GapSearch.isExhaustive(model)) {
      return Curve.of(
          GapCurve.of(
              model,
              key.sweep.steps(STEPS),
              solver,
              partial -> listener.accept(Curve.of(partial))));
    }
    SortedMap<Double, Gap> gaps = new TreeMap<>();
    Set<Double> bounds = new HashSet<>();
    double[] couplings =
        key.sweep.steps(Ability.SUBSETS.of(model) ? 2 * SEARCHED_STEPS : SEARCHED_STEPS);
    for (int stride : new int[] {8, 4, 2, 1}) {
      for (int i = 0; i < couplings.length; i += stride) {
        Variant variant = new Variant(key.setup, key.setup.levels(), couplings[i]);
        SlowestMode mode =
            bench
                .gaps()
                .modes(model, List.of(variant), solver.withProgress(Progress.NONE))
                .get(0)
                .orThrow("g = " + couplings[i]);
        gaps.put(couplings[i], mode.as(Gap::new));
        if (mode.certainty() == Certainty.UPPER_BOUND) {
          bounds.add(couplings[i]);
        }
        solver.progress().update(gaps.size(), couplings.length);
        listener.accept(new Curve(Optional.empty(), new TreeMap<>(gaps), Set.copyOf(bounds)));
      }
    }
    return new Curve(Optional.empty(), gaps, bounds);
  }

  @Override
  public Figure figure(View view, Curve curve, Workbench bench, Solver solver) {
    Optional<Trajectory> selected =
        curve
            .whole
            .flatMap(whole -> bench.label(view.setup(), view.selected()))
            .map(label -> bench.trajectory(view.setup(), label, view.sweep()));
    return CouplingFigure.of(view, curve, selected);
  }

  @Override
  public boolean isQuick(View view) {
    return Limits.rows(view.model()) <= 6561;
  }

  @Override
  public List<PageOption> options() {
    return List.of(
        RealSpins.GAP,
        new PageOption.Hint(
            view ->
                GapSearch.isExhaustive(view.model())
                    ? "Click the curve to select the slowest state."
                    : ""));
  }
}
