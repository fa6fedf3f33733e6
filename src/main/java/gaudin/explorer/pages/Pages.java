package gaudin.explorer.pages;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.pages.charges.ChargesPage;
import gaudin.explorer.pages.charges.CorrelationsPage;
import gaudin.explorer.pages.dynamics.DynamicsPage;
import gaudin.explorer.pages.flow.FlowPage;
import gaudin.explorer.pages.gap.CouplingPage;
import gaudin.explorer.pages.gap.DisorderPage;
import gaudin.explorer.pages.gap.GapPage;
import gaudin.explorer.pages.gap.MapPage;
import gaudin.explorer.pages.ratios.RatiosPage;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The pages, in their order. */
public final class Pages {
  public static final SpectrumPage SPECTRUM = SpectrumPage.PAGE;
  public static final FlowPage FLOW = new FlowPage();
  public static final ChargesPage CHARGES = new ChargesPage();
  public static final CorrelationsPage CORRELATIONS = new CorrelationsPage(CHARGES);
  public static final GapPage GAP = GapPage.PAGE;
  public static final CouplingPage GAP_G = new CouplingPage();
  public static final MapPage GAP_MAP = new MapPage();
  public static final DisorderPage DISORDER = new DisorderPage();
  public static final RatiosPage RATIOS = RatiosPage.PAGE;
  public static final DynamicsPage DYNAMICS = DynamicsPage.PAGE;

  public static final List<Page<?, ?, ?>> ALL =
      List.of(
          SPECTRUM, FLOW, CHARGES, CORRELATIONS, GAP, GAP_G, GAP_MAP, DISORDER, DYNAMICS, RATIOS);
  public static final List<Page<?, ?, ?>> TABS =
      ALL.stream().filter(page -> page.tab().equals(page)).toList();

  private Pages() {}

  public static List<String> ids() {
    return ALL.stream().map(Page::id).toList();
  }

  public static Optional<Page<?, ?, ?>> named(String id) {
    return ALL.stream().filter(page -> page.id().equals(id)).findFirst();
  }

  /** Returns the modes of a tab that a view's model has. With none, it does not have the tab. */
  public static List<Page<?, ?, ?>> modesOf(Page<?, ?, ?> tab, View view) {
    return ALL.stream().filter(page -> page.tab().equals(tab) && page.appliesTo(view)).toList();
  }

  /** Returns the spectrum of a model, with every page at its defaults. */
  public static View view(Setup setup, double g) {
    return new View(
        setup,
        g,
        SPECTRUM,
        "",
        false,
        Sweep.fitting(setup.model(g)),
        false,
        parameters(page -> fresh(page, setup)),
        List.of(),
        "",
        Map.of());
  }

  /** Returns the view that a command starts from, before the options of its page. */
  public static View commanded(
      Page<?, ?, ?> page, Setup setup, double g, String label, Sweep sweep) {
    return page.fromCommand(view(setup, g).withPage(page).withSelected(label).withSweep(sweep));
  }

  private static <P extends Record> P fresh(Page<P, ?, ?> page, Setup setup) {
    return page.fitTo(page.defaults(), setup, setup);
  }

  public static Map<Page<?, ?, ?>, Record> parameters(Function<Page<?, ?, ?>, Record> value) {
    return ALL.stream().collect(Collectors.toMap(page -> page, value));
  }

  public static List<Page<?, ?, ?>> tabsOf(View view) {
    return TABS.stream().filter(tab -> !modesOf(tab, view).isEmpty()).toList();
  }

  /** Turns from a page that the model lacks to another mode of its tab, or to the spectrum. */
  public static View applicable(View view) {
    return view.page().appliesTo(view)
        ? view
        : view.withPage(modesOf(view.page().tab(), view).stream().findFirst().orElse(SPECTRUM));
  }
}
