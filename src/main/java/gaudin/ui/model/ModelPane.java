package gaudin.ui.model;

import gaudin.explorer.parts.RealSpins;
import gaudin.io.levels.LevelFiles;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.LevelEdits;
import gaudin.model.input.Numbers;
import gaudin.model.input.Preset;
import gaudin.model.input.Setup;
import gaudin.model.traits.Ability;
import gaudin.model.traits.Words;
import gaudin.ui.controls.Choice;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Field;
import gaudin.ui.state.Computations;
import gaudin.ui.state.Refusals;
import gaudin.ui.state.Session;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The controls of the model: its levels, its operator, and the shifts. */
public final class ModelPane extends VBox {
  private static final Map<String, String> PRESETS =
      Map.of(
          "picket",
          "Picket fence",
          "homogeneous",
          "All equal",
          "random",
          "Random",
          "gaussian",
          "Gaussian",
          "",
          "Own levels");

  /** Finer steps would reach levels so close that solving is no longer live. */
  private static final int SPREAD_STEPS = 200;

  private final Session session;
  private final Label note = Controls.note("problem");
  private final LevelStrip strip;
  private final Choice<Family> family =
      new Choice<>(
          "gaudin-family",
          "Family",
          Words.families(),
          List.of(Family.values()),
          Family::name,
          value -> change(setup -> setup.withFamily(value)));

  /** Takes how to ask for a file, and what reads a pasted table. */
  public ModelPane(
      Session session, Computations computations, Runnable openFile, Consumer<String> pasteTable) {
    this.session = session;
    strip = new LevelStrip(session, computations, note);
    getStyleClass().addAll("side", "model-pane");
    setMinHeight(USE_PREF_SIZE);
    note.setId("levels-note");
    session.viewProperty().addListener((property, before, now) -> note.setText(""));
    getChildren()
        .addAll(
            row(
                preset(),
                seed(),
                Controls.button(
                    "open", "File…", "Open a file of levels, or a saved view.", openFile)),
            row(levels(pasteTable), size()),
            strip,
            row(strip.field(), spread()),
            row(kind(), family()),
            row(spins(), field(), dephasing()),
            halfSpinNote(),
            offerOfRealSpins(),
            note,
            offerOfXxx());
  }

  private Node halfSpinNote() {
    Label warning = Controls.note("muted");
    warning.setId("half-spin-note");
    session.watch(
        view -> view.has(Ability.HALF_SPIN_SITES),
        half ->
            warning.setText(
                half
                    ? "This is not the model of real spins 1/2. Their operators have spin 1."
                    : ""));
    return warning;
  }

  private Node offerOfRealSpins() {
    Hyperlink link =
        Controls.link(
            "real-spins",
            "Show real spins 1/2, and their gap",
            RealSpins.HELP,
            () -> session.open(RealSpins.of(session.view())));
    session.watch(
        view -> view.has(Ability.REAL_SPINS_BLOCK) || view.has(Ability.HALF_SPIN_SITES),
        offered -> Controls.setShown(link, offered));
    return link;
  }

  private Node offerOfXxx() {
    Hyperlink link =
        Controls.link(
            "levels-xxx",
            Refusals.USE_XXX,
            Refusals.USE_XXX_HELP,
            () -> Optional.ofNullable(session.offerWithXxx().get()).ifPresent(session::open));
    link.visibleProperty().bind(session.offerWithXxx().isNotNull().and(note.visibleProperty()));
    link.managedProperty().bind(link.visibleProperty());
    return link;
  }

  public void focusLevels() {
    strip.requestFocus();
  }

  private static HBox row(Node... controls) {
    HBox row = Controls.row(controls);
    row.setSpacing(6);
    return row;
  }

  private static <R extends Region> R growing(R control) {
    control.setMinWidth(0);
    control.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(control, Priority.ALWAYS);
    return control;
  }

  private <N extends Node> N onlyWith(Ability ability, N control) {
    session.watch(view -> view.has(ability), has -> Controls.setShown(control, has));
    return control;
  }

  /** A family may refuse the levels, and its list then goes back. */
  private void change(UnaryOperator<Setup> change) {
    try {
      session.edit(view -> view.withSetup(change.apply(view.setup())));
    } catch (InvalidInputException e) {
      note.setText(Refusals.text(e));
      Platform.runLater(() -> family.showItem(session.view().setup().family()));
    }
  }

  private Node preset() {
    Choice<String> choice =
        new Choice<>(
            "family",
            "Kind of levels",
            "Evenly spaced, equal, uniformly random, Gaussian round a carrier, or your own.",
            List.of("picket", "homogeneous", "random", "gaussian", ""),
            key -> PRESETS.getOrDefault(key, ""),
            name ->
                change(
                    setup ->
                        setup.withLevels(
                            name.isEmpty()
                                ? Setup.list(setup.withSpread(1).model(0).levels())
                                : name
                                    + ":"
                                    + setup.size()
                                    + Map.of("random", ":1", "gaussian", ":10:1:1")
                                        .getOrDefault(name, ""))));
    session.watch(view -> view.setup().preset(), choice::showItem);
    return growing(choice);
  }

  private Node seed() {
    Button button =
        Controls.button(
            "new-seed",
            "New seed",
            "Draw other random levels.",
            () -> change(LevelEdits::reseeded));
    session.watch(
        view -> view.setup().rule().filter(Preset::isRandom).isPresent(),
        random -> Controls.setShown(button, random));
    return button;
  }

  private Node levels(Consumer<String> pasteTable) {
    Field field =
        Field.editing(
            session,
            "levels",
            "Levels",
            "Numbers such as 1,2,3 or 0,5; 1,5. Or "
                + Preset.EXAMPLES
                + ". You can also drop a file on the window.",
            6,
            note,
            view -> view.setup().levels(),
            (view, text) -> view.withSetup(LevelFiles.typed(view.setup(), text)));
    field.setOnTablePasted(pasteTable);
    session.watch(view -> view.words().levels(), field::rename);
    return growing(field);
  }

  private Node size() {
    Field field =
        Field.editing(
            session,
            "size",
            "L",
            "The number of levels. The whole spectrum is drawn up to 531,441 states, which is L ="
                + " 12 for spin 1. Larger systems show their slowest modes.",
            3,
            note,
            view -> Integer.toString(view.setup().size()),
            (view, text) -> view.withSetup(view.setup().withSize(Numbers.parseWhole(text, "L"))));
    Button fewer =
        Controls.button(
            "fewer",
            "−",
            "One level fewer. Of your own levels, the chosen one goes.",
            () -> resize(-1, strip::removeChosen));
    Button more =
        Controls.button(
            "more",
            "+",
            "One level more. Among your own, it comes beside the chosen one.",
            () -> resize(1, strip::addBesideChosen));
    fewer.setAccessibleText("One level fewer");
    more.setAccessibleText("One level more");
    session.watch(
        view -> view.setup().size(),
        size -> {
          fewer.setDisable(size == 1);
          more.setDisable(size == Levels.MAX_SIZE);
        });
    HBox row = Controls.row(field, fewer, more);
    row.setSpacing(2);
    row.setMinWidth(USE_PREF_SIZE);
    return row;
  }

  private void resize(int step, Runnable ofOwnLevels) {
    if (session.view().setup().preset().isEmpty()) {
      ofOwnLevels.run();
    } else {
      change(setup -> setup.withSize(setup.size() + step));
    }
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
    value.setMinWidth(88);
    slider.setPrefWidth(60);
    return growing(row(value, growing(slider)));
  }

  private Node kind() {
    Choice<Model.Kind> choice =
        new Choice<>(
            "kind",
            "Operator",
            "What is solved. The list says what each model is.",
            List.of(Model.Kind.values()),
            Words::choice,
            kind -> change(setup -> setup.withKind(kind)));
    choice.explainItems(Words::explanation);
    session.watch(view -> view.setup().kind(), choice::showItem);
    return growing(choice);
  }

  private Node family() {
    family.setMinWidth(USE_PREF_SIZE);
    session.watch(view -> view.setup().family(), family::showItem);
    return onlyWith(Ability.ANY_FAMILY, family);
  }

  private Field setting(
      String id,
      String name,
      String help,
      Function<Setup, String> read,
      BiFunction<Setup, String, Setup> write) {
    return growing(
        Field.editing(
            session,
            id,
            name,
            help,
            3,
            note,
            view -> read.apply(view.setup()),
            (view, text) -> view.withSetup(write.apply(view.setup(), text))));
  }

  private Node spins() {
    return onlyWith(
        Ability.ANY_SPINS,
        setting(
            "spins",
            "Spin",
            "The spin s of all sites, or of each, such as 1/2,1,3/2. At most 9/2. A level holds 2s"
                + " pairs.",
            setup -> setup.spins().toString(),
            (setup, text) -> setup.withSpins(Setup.parseSpins(text))));
  }

  private Node field() {
    return onlyWith(
        Ability.FIELD,
        setting(
            "omega0",
            "Ω",
            "A field common to all spins. It shifts each sector in proportion to Sᶻ.",
            setup -> Numbers.exact(setup.omega0()),
            (setup, text) -> setup.withShifts(setup.g0(), Numbers.parse(text, "Ω"))));
  }

  private Node dephasing() {
    return onlyWith(
        Ability.DEPHASING,
        setting(
            "g0",
            "g₀",
            "The rate of collective dephasing. It shifts each sector by −g₀ (Sᶻ)².",
            setup -> Numbers.exact(setup.g0()),
            (setup, text) -> setup.withShifts(Numbers.parse(text, "g₀"), setup.omega0())));
  }
}
