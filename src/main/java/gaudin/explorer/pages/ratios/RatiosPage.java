package gaudin.explorer.pages.ratios;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.analysis.SpacingRatios;
import gaudin.analysis.pooling.RatioStudy;
import gaudin.analysis.ratios.RatioSample;
import gaudin.explorer.Flag;
import gaudin.explorer.Page;
import gaudin.explorer.PageOption;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.parts.Seeds;
import gaudin.figure.Figure;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;

/** The complex spacing ratios of one sector. */
public final class RatiosPage
    implements Page<RatiosPage.Parameters, RatiosPage.Key, RatiosPage.Data> {
  public static final RatiosPage PAGE = new RatiosPage();

  /** The sector. */
  public record Parameters(double sector) {}

  /** What the ratios depend on. */
  public record Key(Setup setup, double g, double sector) {}

  /** The ratios, and which state has each, where the levels are of a single seed. */
  public record Data(RatioStudy study, Function<Label, Optional<Complex>> ofState) {}

  private RatiosPage() {}

  @Override
  public String id() {
    return "ratios";
  }

  @Override
  public boolean appliesTo(View view) {
    return view.has(Ability.RATIOS);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SLIDER, Trait.ONE_COUPLING, Trait.SELECTION, Trait.SEEDS);
  }

  @Override
  public Parameters defaults() {
    return new Parameters(-1);
  }

  @Override
  public Key key(View view) {
    return new Key(view.setup(), view.g(), view.on(this).sector);
  }

  @Override
  public Data compute(Key key, Workbench bench, Solver solver, Consumer<Data> listener) {
    if (key.setup.seedRange().isPresent()) {
      Function<RatioStudy, Data> unnamed = study -> new Data(study, label -> Optional.empty());
      return unnamed.apply(
          RatioStudy.of(
              key.setup,
              key.g,
              key.sector,
              solver,
              partial -> listener.accept(unnamed.apply(partial))));
    }
    SolvedSpectrum sector = RatioSample.solve(key.setup.model(key.g), key.sector, solver);
    RatioSample sample = RatioSample.of(sector);
    return new Data(
        new RatioStudy(List.of(sample.summary(SpacingRatios::new)), Map.of(), 1),
        label -> sample.ofSlot(sector.slotOf(label)));
  }

  @Override
  public Figure figure(View view, Data data, Workbench bench, Solver solver) {
    return RatiosFigure.of(
        view, data.study, bench.label(view.setup(), view.selected()).flatMap(data.ofState));
  }

  @Override
  public boolean isQuick(View view) {
    return Limits.rows(view.model())
            * view.setup().seedRange().map(range -> range.seeds().size()).orElse(1)
        <= 200_000;
  }

  private View withSector(View view, String text) {
    return view.with(this, new Parameters(Labels.sector(view.model(), text)));
  }

  @Override
  public List<PageOption> options() {
    return List.of(
        new PageOption.Text(
            "ratios-sector",
            "Sector Sᶻ",
            "Spacing ratios are taken within one sector. For Sᶻ = 0, only eigenvalues with Im γ > 0"
                + " are used.",
            3,
            view -> Numbers.exact(view.on(this).sector),
            this::withSector),
        Seeds.field(View::setup));
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        new Flag(
            "--sz",
            "M",
            "the sector (default: -1).",
            view -> Optional.of(Numbers.exact(view.on(this).sector)),
            this::withSector));
  }

  @Override
  public void save(Parameters parameters, ObjectNode root) {
    root.putObject("ratios").put("sector", parameters.sector);
  }

  @Override
  public Parameters load(SavedEntry root) {
    return root.isOlderThan(3)
        ? defaults()
        : new Parameters(root.get("ratios").get("sector").number());
  }

  @Override
  public Parameters fitTo(Parameters parameters, Setup before, Setup now) {
    Model model = now.model(0);
    return Labels.sectors(model).contains(parameters.sector)
        ? parameters
        : new Parameters(model.totalSpin() % 1 == 0 ? -1 : -0.5);
  }
}
