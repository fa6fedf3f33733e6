package gaudin.explorer;

import gaudin.explorer.pages.charges.ChargesPage;
import gaudin.explorer.pages.dynamics.DynamicsPage;
import gaudin.explorer.pages.flow.FlowPage;
import gaudin.explorer.pages.gap.GapPage;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import java.util.List;
import java.util.Optional;

/** The tabs, in their order. */
public final class Pages {
  public static final SpectrumPage SPECTRUM = new SpectrumPage();
  public static final FlowPage FLOW = new FlowPage();
  public static final ChargesPage CHARGES = new ChargesPage();
  public static final GapPage GAP = new GapPage();
  public static final DynamicsPage DYNAMICS = new DynamicsPage();

  public static final List<Page<?, ?, ?>> ALL = List.of(SPECTRUM, FLOW, CHARGES, GAP, DYNAMICS);

  private Pages() {}

  public static List<String> ids() {
    return ALL.stream().map(Page::id).toList();
  }

  public static Optional<Page<?, ?, ?>> named(String id) {
    return ALL.stream().filter(page -> page.id().equals(id)).findFirst();
  }
}
