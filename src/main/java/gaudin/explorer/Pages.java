package gaudin.explorer;

import gaudin.explorer.pages.charges.ChargesPage;
import gaudin.explorer.pages.dynamics.DynamicsPage;
import gaudin.explorer.pages.flow.FlowPage;
import gaudin.explorer.pages.gap.CouplingPage;
import gaudin.explorer.pages.gap.DisorderPage;
import gaudin.explorer.pages.gap.GapPage;
import gaudin.explorer.pages.gap.MapPage;
import gaudin.explorer.pages.ratios.RatiosPage;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import java.util.List;
import java.util.Optional;

/** The pages, in their order. */
public final class Pages {
  public static final SpectrumPage SPECTRUM = new SpectrumPage();
  public static final FlowPage FLOW = new FlowPage();
  public static final ChargesPage CHARGES = new ChargesPage();
  public static final GapPage GAP = new GapPage();
  public static final CouplingPage GAP_G = new CouplingPage();
  public static final MapPage GAP_MAP = new MapPage();
  public static final DisorderPage DISORDER = new DisorderPage();
  public static final RatiosPage RATIOS = new RatiosPage();
  public static final DynamicsPage DYNAMICS = new DynamicsPage();

  public static final List<Page<?, ?, ?>> ALL =
      List.of(SPECTRUM, FLOW, CHARGES, GAP, GAP_G, GAP_MAP, DISORDER, DYNAMICS, RATIOS);
  public static final List<Page<?, ?, ?>> TABS =
      ALL.stream().filter(page -> page.tab().equals(page)).toList();

  private Pages() {}

  public static List<String> ids() {
    return ALL.stream().map(Page::id).toList();
  }

  public static Optional<Page<?, ?, ?>> named(String id) {
    return ALL.stream().filter(page -> page.id().equals(id)).findFirst();
  }

  public static List<Page<?, ?, ?>> modesOf(Page<?, ?, ?> tab) {
    return ALL.stream().filter(page -> page.tab().equals(tab)).toList();
  }
}
