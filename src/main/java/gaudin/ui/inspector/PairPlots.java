package gaudin.ui.inspector;

import gaudin.analysis.state.PairCurves;
import gaudin.explorer.View;
import gaudin.explorer.selection.InspectorPanels;
import gaudin.model.Eigenstate;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Outcome;
import gaudin.ui.state.Selection;
import gaudin.ui.state.Session;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The splitting of the selected pair, and its phase rigidity, against g. */
final class PairPlots extends VBox {
  private record Key(
      Setup setup, gaudin.model.Label own, gaudin.model.Label partner, Sweep sweep) {}

  private final Outcome<Key, PairCurves> curves;
  private final Label note = Controls.note("muted");
  private final SmallPlot splitting;
  private final SmallPlot rigidity;
  private @Nullable Selection selection;

  PairPlots(Session session, PlotActions actions) {
    super(4);
    curves = new Outcome<>(session.clock());
    splitting =
        new SmallPlot(
            session, "splitting-plot", "The distance of the pair's eigenvalues against g", actions);
    rigidity = new SmallPlot(session, "rigidity-plot", "The phase rigidity against g", actions);
    List.of(splitting, rigidity).forEach(plot -> plot.setPrefHeight(0.85 * SmallPlot.HEIGHT));
    note.setId("pair-note");
    getChildren().addAll(note, splitting, rigidity);
    curves.onChange(this::draw);
  }

  Outcome<?, ?> outcome() {
    return curves;
  }

  void close() {
    curves.clear();
  }

  void show(Selection shown) {
    selection = shown;
    Eigenstate partner = shown.partner();
    View view = shown.view();
    Key key =
        partner == null
            ? null
            : new Key(
                view.setup(), shown.details().eigenstate().label(), partner.label(), view.sweep());
    if (!curves.requested().equals(Optional.ofNullable(key))) {
      curves.clear();
      if (key != null) {
        curves.request(
            key, solver -> PairCurves.of(key.setup.model(0), key.own, key.partner, key.sweep));
      }
    }
    draw();
  }

  private void draw() {
    PairCurves known = curves.get();
    note.setText(
        curves.requested().isEmpty()
            ? "This state has no exceptional point at any real coupling."
            : curves.busy().get()
                ? "Solving for the pair over the range of g…"
                : curves.problem().get());
    Controls.setShown(splitting, known != null);
    Controls.setShown(
        rigidity, known != null && Arrays.stream(known.rigidities()).anyMatch(Double::isFinite));
    if (known != null && selection != null) {
      splitting.show(InspectorPanels.pair(selection.view(), known, false));
      rigidity.show(InspectorPanels.pair(selection.view(), known, true));
    }
  }
}
