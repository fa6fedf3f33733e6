package gaudin.explorer.pages;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.pages.charges.ChargesPage;
import gaudin.explorer.pages.flow.FlowPage;
import gaudin.explorer.pages.gap.GapRange;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.explorer.pages.spectrum.Plane.Layer;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import java.util.List;
import java.util.Set;

/**
 * The paper's six figures and one of its sister's, as views. Where a caption leaves a value open,
 * the figure prints ours.
 */
public final class Gallery {
  /** One figure. */
  public record Entry(String id, String name, View view) {}

  private Gallery() {}

  public static List<Entry> entries() {
    return List.of(
        new Entry("paper-1", "Flow of Sᶻ = 0 at L = 3", sweep(Pages.FLOW, 3, 1.5)),
        new Entry(
            "paper-2",
            "Spectrum at L = 8, g = 0.1 and 1",
            Pages.view(Setup.of("picket:8"), 0.1)
                .with(Pages.SPECTRUM, new Plane(Set.of(Layer.GAP), Set.of(), 1.0))),
        new Entry(
            "paper-3",
            "Homogeneous spectrum at L = 8",
            Pages.view(Setup.of("homogeneous:8"), 1)
                .with(Pages.SPECTRUM, new Plane(Set.of(), Set.of(), null))),
        new Entry(
            "paper-4",
            "Leading decay rate against L",
            Pages.view(Setup.of("picket:8"), 2)
                .withPage(Pages.GAP)
                .with(Pages.GAP, new GapRange(List.of(0.25, 2.0), 50, true, true, true))),
        new Entry(
            "paper-5",
            "Charges of the leading mode at L = 10",
            sweep(Pages.CHARGES, 10, 1.5).withSelected(View.LEADING)),
        new Entry(
            "paper-6",
            "Flow of Sᶻ = −2 at L = 4",
            sweep(Pages.FLOW, 4, 1.5).with(Pages.FLOW, new FlowPage.Parameters(-2, true))),
        new Entry("richardson", "Richardson's eight levels: rapidities pair up", richardson()));
  }

  private static View richardson() {
    return Pages.view(Setup.of("picket:8").withKind(Model.Kind.PAIRING), 0.7)
        .withPage(Pages.CHARGES)
        .withSweep(new Sweep(0, 1.5))
        .withSelected("11110000")
        .with(Pages.CHARGES, new ChargesPage.Parameters(true));
  }

  private static View sweep(Page<?, ?, ?> page, int size, double largestG) {
    return Pages.view(Setup.of("picket:" + size), 0)
        .withPage(page)
        .withSweep(new Sweep(0, largestG));
  }
}
