package gaudin.ui.model;

import static java.util.Objects.requireNonNull;

import gaudin.explorer.View;
import gaudin.explorer.parts.Captions;
import gaudin.io.levels.LevelFiles;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.input.Preset;
import gaudin.model.input.Setup;
import gaudin.ui.controls.Choice;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Field;
import gaudin.ui.pages.PageOptions;
import gaudin.ui.state.Session;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The left of the window: levels, the operator, its shifts, and the page's layers. */
public final class ModelPane extends VBox {
  private static final Map<String, String> PRESETS =
      Map.of(
          "picket",
          "Picket fence, ωⱼ = j",
          "homogeneous",
          "All equal, ωⱼ = 1",
          "random",
          "Random",
          "gaussian",
          "Gaussian round a carrier",
          "",
          "Typed or from a file");

  /** Finer steps would reach levels so close that solving is no longer live. */
  private static final int SPREAD_STEPS = 200;

  private final Session session;
  private @Nullable Choice<Family> familyChoice;
  private final Label levelsNote = Controls.note("problem");
  private final Label shiftNote = Controls.note("problem");

  public ModelPane(Session session, Runnable openFile) {
    this.session = session;
    getStyleClass().add("side");
    // In a low window the pane scrolls, and its notes keep their lines.
    setMinHeight(USE_PREF_SIZE);
    levelsNote.setId("levels-note");
    getChildren()
        .addAll(
            Controls.label("Levels", "heading"),
            preset(),
            levels(),
            size(openFile),
            levelsNote,
            spread(),
            Controls.label("Operator", "heading"),
            kind(),
            sisters(),
            shifts(),
            shiftNote,
            PageOptions.layers(session));
  }

  private void change(UnaryOperator<Setup> change) {
    session.edit(view -> view.withSetup(change.apply(view.setup())));
  }

  private Node preset() {
    Choice<String> choice =
        new Choice<>(
            "family",
            "Kind of levels",
            "The level ωⱼ is the frequency of spin j, and sets how strongly it couples to the"
                + " bath.",
            List.of("picket", "homogeneous", "random", "gaussian", ""),
            key -> PRESETS.getOrDefault(key, ""),
            family ->
                change(
                    setup ->
                        setup.withLevels(
                            family.isEmpty()
                                ? Setup.list(setup.withSpread(1).model(0).levels())
                                : family
                                    + ":"
                                    + setup.size()
                                    + Map.of("random", ":1", "gaussian", ":10:1:1")
                                        .getOrDefault(family, ""))));
    session.watch(view -> view.setup().preset(), choice::showItem);
    choice.setMaxWidth(Double.MAX_VALUE);
    return choice;
  }

  private Node levels() {
    return Field.editing(
        session,
        "levels",
        "ωⱼ",
        "Numbers such as 1,2,3 or 0,5; 1,5. Or "
            + Preset.EXAMPLES
            + ". You can also drop a file on the window.",
        10,
        levelsNote,
        view -> view.setup().levels(),
        (view, text) ->
            view.withSetup(
                view.setup()
                    .withLevels(
                        text.matches("[^\\s;\\[{(]*")
                            ? text
                            : Setup.list(LevelFiles.parse(text, view.setup().family()).levels()))));
  }

  private Node size(Runnable openFile) {
    Field field =
        Field.editing(
            session,
            "size",
            "L",
            "The number of spins. Up to 12 distinct levels the whole spectrum is drawn, and beyond"
                + " that single modes.",
            3,
            levelsNote,
            view -> Integer.toString(view.setup().size()),
            (view, text) -> view.withSetup(view.setup().withSize(Numbers.parseWhole(text, "L"))));
    Button fewer =
        Controls.button(
            "fewer",
            "−",
            "One spin fewer.",
            () -> change(setup -> setup.withSize(setup.size() - 1)));
    Button more =
        Controls.button(
            "more", "+", "One spin more.", () -> change(setup -> setup.withSize(setup.size() + 1)));
    fewer.setAccessibleText("One spin fewer");
    more.setAccessibleText("One spin more");
    session.watch(
        View::setup,
        setup -> {
          fewer.setDisable(setup.preset().isEmpty() || setup.size() == 1);
          more.setDisable(setup.preset().isEmpty() || setup.size() == Levels.MAX_SIZE);
        });
    HBox row =
        Controls.row(
            field,
            fewer,
            more,
            Controls.button("open", "File…", "Open a file of levels, or a saved view.", openFile));
    row.setSpacing(4);
    return row;
  }

  private Node spread() {
    Slider slider =
        Controls.named(
            new Slider(0, 1, 1),
            "spread",
            "Spread of the levels",
            "Pulls all levels towards the lowest. At 0 they are equal, which is the homogeneous"
                + " limit.");
    slider.setBlockIncrement(0.02);
    Label value = Controls.label("", "field-name");
    value.setLabelFor(slider);
    session.watch(
        view -> view.setup().spread(),
        spread -> {
          value.setText("Spread " + Numbers.rounded(spread, 3));
          slider.setValue(spread);
        });
    slider
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (now.doubleValue() != session.view().setup().spread()) {
                change(
                    setup ->
                        setup.withSpread(
                            Math.rint(now.doubleValue() * SPREAD_STEPS) / SPREAD_STEPS));
              }
            });
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> session.setDragging(true));
    slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> session.setDragging(false));
    return new VBox(value, slider);
  }

  private Node kind() {
    Choice<Model.Kind> choice =
        new Choice<>(
            "kind",
            "Operator",
            "The Liouvillian acts on L spins 1. The full Lindbladian adds every subset of the L"
                + " real spins 1/2. The Hermitian model has real energies and the coupling G.",
            List.of(Model.Kind.values()),
            Captions::operator,
            kind -> change(setup -> setup.withKind(kind)));
    session.watch(view -> view.setup().kind(), choice::showItem);
    choice.setMaxWidth(Double.MAX_VALUE);
    return choice;
  }

  private Node sisters() {
    Choice<Family> family =
        new Choice<>(
            "gaudin-family",
            "Family",
            "XXZ couples spin j with the weight √ωⱼ. XXX couples all alike, and takes levels of any"
                + " sign.",
            List.of(Family.values()),
            Family::name,
            this::chooseFamily);
    family.setMinWidth(USE_PREF_SIZE);
    familyChoice = family;
    Field spins =
        Field.editing(
            session,
            "spins",
            "Spin",
            "The spin of all sites, or of each, such as 1/2,1,3/2. At most 9/2.",
            4,
            shiftNote,
            view -> view.setup().spins().toString(),
            (view, text) -> view.withSetup(view.setup().withSpins(Setup.parseSpins(text))));
    session.watch(
        View::setup,
        setup -> {
          shiftNote.setText("");
          family.showItem(setup.family());
          Controls.setShown(family, setup.kind() != Model.Kind.PAIRING);
          Controls.setShown(spins, setup.kind() != Model.Kind.FULL_LINDBLADIAN);
        });
    return Controls.row(family, spins);
  }

  /** XXZ refuses levels that are not positive, and the list then goes back. */
  private void chooseFamily(Family family) {
    try {
      change(setup -> setup.withFamily(family));
    } catch (InvalidInputException e) {
      shiftNote.setText(e.getMessage());
      Platform.runLater(
          () -> requireNonNull(familyChoice).showItem(session.view().setup().family()));
    }
  }

  private Node shifts() {
    HBox row = shiftFields();
    session.watch(
        view -> view.setup().kind(),
        kind -> {
          Controls.setShown(row, kind != Model.Kind.PAIRING);
          Controls.setShown(row.getChildren().get(1), kind != Model.Kind.HERMITIAN);
        });
    return row;
  }

  private HBox shiftFields() {
    return Controls.row(
        Field.editing(
            session,
            "omega0",
            "Ω",
            "A field common to all spins. It shifts each sector by i Ω Sᶻ.",
            4,
            shiftNote,
            view -> Numbers.exact(view.setup().omega0()),
            (view, text) ->
                view.withSetup(
                    view.setup().withShifts(view.setup().g0(), Numbers.parse(text, "Ω")))),
        Field.editing(
            session,
            "g0",
            "g₀",
            "The rate of collective dephasing. It shifts each sector by −g₀ (Sᶻ)².",
            4,
            shiftNote,
            view -> Numbers.exact(view.setup().g0()),
            (view, text) ->
                view.withSetup(
                    view.setup().withShifts(Numbers.parse(text, "g₀"), view.setup().omega0()))));
  }
}
