package gaudin.ui;

import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.SlowView;
import gaudin.explorer.parts.Captions;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Ability;
import gaudin.model.traits.Words;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Computations;
import gaudin.ui.state.ExportGate;
import gaudin.ui.state.Meter;
import gaudin.ui.state.Outcome;
import gaudin.ui.state.PlaneResult;
import gaudin.ui.state.Session;
import gaudin.ui.state.SpectrumProof;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** Says what is shown and how well it is known, and what is being worked on. */
final class StatusBar extends VBox {
  private static final Duration REFRESH = Duration.millis(150);

  /** Quicker work than this many refreshes is over before a progress bar would help. */
  private static final int QUIET_REFRESHES = 2;

  private final Session session;
  private final Computations computations;
  private final ExportGate gate;
  private final Label summary = Controls.label("");
  private final Label activity = Controls.label("", "muted");

  private final ProgressBar progress = new ProgressBar();
  private final Button cancel =
      Controls.button(
          "cancel", "Cancel", "Stop the running computations and exports (Esc).", this::cancel);
  private final Timeline timer = new Timeline(new KeyFrame(REFRESH, event -> refresh()));
  private int busyRefreshes;
  private boolean namesPreview;

  StatusBar(
      Session session,
      Computations computations,
      ExportGate gate,
      ObservableValue<String> pointer) {
    this.session = session;
    this.computations = computations;
    this.gate = gate;
    getStyleClass().add("status-bar");
    summary.setId("summary");
    summary.setTooltip(
        Controls.tooltip(
            "What is drawn, and how it was checked. The largest error is the solver's estimate for"
                + " the least accurate eigenvalue. EP stands for exceptional point."));
    activity.setId("activity");

    progress.setAccessibleText("Progress");
    activity.setMinWidth(Region.USE_PREF_SIZE);
    Label hover = Controls.label("", "muted");
    hover.textProperty().bind(pointer);
    // It gets only the room that is left over.
    hover.setPrefWidth(0);
    hover.setMinWidth(0);
    hover.setMaxWidth(Double.MAX_VALUE);
    hover.setAlignment(Pos.CENTER_RIGHT);
    HBox.setHgrow(hover, Priority.ALWAYS);
    HBox line = Controls.row(summary, hover, activity, progress, cancel);
    line.setMinHeight(24);
    line.setPrefHeight(24);
    getChildren().add(line);
    computations.plane().value().addListener((property, before, now) -> summarise());
    computations.previews().outcome().onChange(this::followPreview);
    timer.setCycleCount(Timeline.INDEFINITE);
    timer.play();
    refresh();
  }

  void cancel() {
    gate.cancel();
    computations.cancel();
  }

  void close() {
    timer.stop();
  }

  /** Whether a picture is checked is said at once. A preview's g can wait for the timer. */
  private void followPreview() {
    if (namesPreview != computations.previews().figure().isPresent()) {
      summarise();
    }
  }

  private void summarise() {
    PlaneResult plane = computations.plane().get();
    namesPreview = computations.previews().figure().isPresent();
    summary.setText(
        computations
            .previews()
            .figure()
            .map(StatusBar::summary)
            .orElse(plane == null ? "" : summary(plane)));
  }

  private void refresh() {
    summarise();
    Map<String, Meter> running = new LinkedHashMap<>();
    gate.activity().ifPresent(export -> running.put(export.name(), export.meter()));
    addIfBusy(
        running, "Solving at " + Captions.coupling(session.view().model()), computations.plane());
    addIfBusy(running, "Computing the figure", computations.page());
    addIfBusy(running, "Diagonalising dense matrices", computations.dense());
    addIfBusy(running, "Searching for the slowest modes", computations.search());
    addIfBusy(running, "Proving the spectrum", computations.proof());
    addIfBusy(running, "Preparing previews for the slider", computations.previews().sweeping());
    addIfBusy(
        running, "Preparing previews for this level", computations.previews().levelSweeping());
    addIfBusy(running, "Finding exceptional points", computations.points());
    addIfBusy(running, "Solving for the selected state", computations.selection());
    addIfBusy(running, "Finding the state's exceptional points", computations.ownPoints());
    busyRefreshes = running.isEmpty() ? 0 : busyRefreshes + 1;
    boolean shown = busyRefreshes > QUIET_REFRESHES;
    List.of(activity, progress, cancel).forEach(node -> Controls.setShown(node, shown));
    running.entrySet().stream()
        .findFirst()
        .ifPresent(
            job -> {
              Meter.Reading reading = job.getValue().reading();
              activity.setText(
                  job.getKey()
                      + (reading.total() > 0
                          ? ": " + count(reading.done()) + " of " + count(reading.total())
                          : "…"));
              progress.setProgress(
                  reading.total() > 0 ? (double) reading.done() / reading.total() : 0);
            });
  }

  private static void addIfBusy(Map<String, Meter> running, String name, Outcome<?, ?> outcome) {
    if (outcome.busy().get()) {
      running.put(name, outcome.meter());
    }
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private static boolean repeats(Model model) {
    return Arrays.stream(model.levels().toArray()).distinct().count() < model.size();
  }

  private static String summary(ViewFigure preview) {
    View view = preview.view();
    return "L = "
        + view.setup().size()
        + ", g = "
        + Numbers.rounded(view.g(), 10)
        + "    ·  This is a quick preview. The checked spectrum follows when you stop dragging.";
  }

  private static String states(PlaneResult plane, SolvedSpectrum spectrum) {
    return spectrum.listing().isPresent()
        ? SlowView.describe(spectrum, !plane.found().isEmpty())
        : count(plane.solved())
            + " of "
            + count(spectrum.size())
            + (repeats(plane.model()) ? " multiplets" : " states");
  }

  private String standing(SolvedSpectrum spectrum) {
    SpectrumProof.Report proof = computations.proof().get();
    if (!spectrum.isChecked()) {
      return ". " + spectrum.problems().get(0);
    }
    return proof != null && proof.proves(spectrum) ? ", all proved" : ", all checked";
  }

  private String summary(PlaneResult plane) {
    Model model = plane.model();
    SolvedSpectrum spectrum = plane.spectrum();
    List<String> parts = new ArrayList<>();
    parts.add(
        (model.equals(session.view().model()) ? "" : "Still showing ")
            + "L = "
            + model.size()
            + ", "
            + Words.of(model).coupling()
            + " = "
            + Numbers.rounded(model.g(), 10));
    parts.add(
        spectrum == null
            ? "only individual modes are drawn"
            : states(plane, spectrum) + standing(spectrum));
    parts.add("largest error " + Numbers.rounded(plane.worstError(), 1));
    if (!computations.search().problem().get().isEmpty()) {
      parts.add(
          "The search for the slowest modes stopped (F5 restarts it): "
              + computations.search().problem().get());
    } else if (plane.figure().view().on(Pages.SPECTRUM).slowest() == 0) {
      parts.add(
          plane.millis() < 1000
              ? Math.round(plane.millis()) + " ms"
              : Numbers.rounded(plane.millis() / 1000, 3) + " s");
    }
    if (computations.points().get() != null && Ability.EXCEPTIONAL_POINTS.of(model)) {
      parts.add(count(computations.exceptionalPointList().all().size()) + " EPs");
    } else if (!computations.points().problem().get().isEmpty()) {
      parts.add(
          "The search for EPs stopped (F5 restarts it): " + computations.points().problem().get());
    }
    return String.join("  ·  ", parts);
  }
}
