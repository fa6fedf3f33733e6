package gaudin.ui.pages;

import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.Reference;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.explorer.parts.Sectors;
import gaudin.figure.render.Picker;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.ui.chart.FigurePane;
import gaudin.ui.controls.Controls;
import gaudin.ui.share.Sharing;
import gaudin.ui.state.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** What a right click on the figure offers. */
final class PlotOffers implements FigurePane.Offers {
  private final Session session;
  private final Sharing sharing;

  PlotOffers(Session session, Sharing sharing) {
    this.session = session;
    this.sharing = sharing;
  }

  @Override
  public List<MenuItem> forState(ViewFigure figure, int panel, Picker.Hit hit) {
    View view = figure.view();
    if (!view.setup().equals(session.view().setup()) || panel >= figure.fitted().panels().size()) {
      return List.of();
    }
    String name = hit.name();
    boolean labelled = !name.equals(View.LEADING);
    List<MenuItem> items = new ArrayList<>();
    items.add(
        Controls.item(
            "plot-select",
            "Inspect " + Labels.shown(name),
            () ->
                sharing.attempt(
                    () -> session.select(name, SpectrumPage.isAtSecondG(figure, panel)))));
    if (labelled) {
      items.add(
          Controls.item(
              "plot-copy-label",
              "Copy the Label",
              () -> sharing.copyText(name, "Copied the label " + Labels.shown(name) + ".")));
    }
    if (view.page().equals(Pages.SPECTRUM)) {
      int row = figure.fitted().panels().get(panel).detailOf().orElse(panel);
      Model model = Pages.SPECTRUM.key(view).models().get(row);
      items.add(
          Controls.item(
              "plot-copy-value",
              "Copy the Value of " + view.words().eigenvalue(),
              () -> sharing.copyEigenvalue(model, name)));
      if (labelled) {
        double sz = view.setup().spins().sz(new gaudin.model.Label(name));
        items.add(
            Controls.item(
                "plot-sector",
                "Show Only " + Sectors.name(model, sz),
                () -> session.edit(old -> SpectrumPage.showingOnly(old, sz))));
      }
    }
    return items;
  }

  @Override
  public List<MenuItem> forFigure() {
    List<MenuItem> items = new ArrayList<>();
    View view = session.view();
    if (view.page().equals(Pages.SPECTRUM) && !view.on(Pages.SPECTRUM).hidden().isEmpty()) {
      items.add(
          Controls.item(
              "plot-all-sectors",
              "Show All Sectors",
              () ->
                  session.edit(
                      old -> old.changing(Pages.SPECTRUM, plane -> plane.hiding(Set.of())))));
    }
    if (view.page().equals(Pages.SPECTRUM)) {
      items.add(
          Controls.item(
              "plot-pin",
              "Pin as Reference",
              () -> sharing.attempt(() -> session.edit(Reference::pin))));
    }
    items.add(new SeparatorMenuItem());
    items.add(Controls.item("plot-copy-image", "Copy Image", sharing::copyImage));
    items.add(Controls.item("plot-copy-command", "Copy as Command", sharing::copyCommand));
    items.add(Controls.item("plot-export", "Export…", sharing::exportPage));
    return items;
  }
}
