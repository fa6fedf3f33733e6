package gaudin.ui.inspector;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.state.StateDetails;
import gaudin.explorer.selection.CorrelationMap;
import gaudin.explorer.selection.InspectorPanels;
import gaudin.figure.Panel;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.traits.Ability;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Outcome;
import gaudin.ui.state.Selection;
import gaudin.ui.state.Session;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The selected state's eigenvector: its correlations, rigidity, magnetization and amplitudes. */
final class VectorPlots extends VBox {
  /** A map that is under way may finish, or a moving slider would never get one. */
  private static final double GRACE_MILLIS = 1000;

  private record Key(Model model, String state) {}

  private final Outcome<Key, Panel> map;
  private final SmallPlot mapPlot;
  private final Label mapNote = Controls.note("muted");
  private final SmallPlot spinPlot;
  private final Facts facts = new Facts();
  private final Label amplitudeNote = Controls.note("muted");
  private final ValueTable amplitudes;

  /** Takes how to wait for the state to be up to date, before its numbers are copied. */
  VectorPlots(Session session, PlotActions actions, Consumer<Runnable> whenCurrent) {
    super(6);
    map = new Outcome<>(session.clock());
    mapPlot =
        new SmallPlot(
            session, "correlation-plot", "The correlations of all pairs of sites", actions);
    mapPlot.setPrefHeight(1.35 * SmallPlot.HEIGHT);
    spinPlot =
        new SmallPlot(
            session,
            "magnetization-plot",
            "The magnetization or the particles of each site",
            actions);
    amplitudes = new ValueTable("amplitudes", "Occupations", "ψ", whenCurrent);
    mapNote.setId("correlation-note");
    getChildren().addAll(facts, mapNote, mapPlot, spinPlot, amplitudeNote, amplitudes);
    map.onChange(this::drawMap);
    session.watch(view -> List.of(view.setup(), view.selected()), key -> map.clear());
    drawMap();
  }

  Outcome<?, ?> outcome() {
    return map;
  }

  void close() {
    map.clear();
  }

  void show(Selection selection) {
    StateDetails details = selection.details();
    Key key = new Key(details.model(), selection.view().selected());
    if (!map.requested().equals(Optional.of(key))) {
      map.compute(
          key,
          key,
          GRACE_MILLIS,
          solver -> CorrelationMap.of(details.model(), details.eigenvector()).alone());
    }
    facts.show(Descriptions.rigidity(details));
    Controls.setShown(spinPlot, !details.magnetization().isEmpty());
    if (!details.magnetization().isEmpty()) {
      spinPlot.show(
          Ability.PAIRS.of(details.model())
              ? InspectorPanels.bySite(
                  "Particles", details.occupations().stream().map(n -> ofCartesian(n, 0)).toList())
              : InspectorPanels.bySite("⟨Sᶻⱼ⟩", details.magnetization()));
    }
    List<ValueTable.Entry> largest =
        details.largestAmplitudes().entrySet().stream()
            .map(
                each -> new ValueTable.Entry(Labels.shown(each.getKey().digits()), each.getValue()))
            .toList();
    amplitudeNote.setText(largest.isEmpty() ? "" : "The largest amplitudes of the eigenvector:");
    Controls.setShown(amplitudes, !largest.isEmpty());
    amplitudes.show(largest);
  }

  /** A map of another coupling must not stay beside the reason why this one has none. */
  private void drawMap() {
    Panel known = map.get();
    String problem = map.problem().get();
    mapNote.setText(known == null && map.busy().get() ? "Computing the correlations…" : problem);
    if (known != null) {
      mapPlot.show(problem.isEmpty() ? known : known.withoutMarks());
    }
    Controls.setShown(mapPlot, known != null);
  }
}
