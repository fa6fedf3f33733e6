package gaudin.ui.inspector;

import static java.util.Objects.requireNonNull;

import gaudin.analysis.state.StateDetails;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.selection.InspectorPanels;
import gaudin.io.Settings;
import gaudin.io.tables.StateDocument;
import gaudin.model.Eigenstate;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Ability;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Explanations;
import gaudin.ui.controls.Field;
import gaudin.ui.state.Computations;
import gaudin.ui.state.ExportGate;
import gaudin.ui.state.Outcome;
import gaudin.ui.state.Selection;
import gaudin.ui.state.Session;
import gaudin.ui.state.Staleness;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The selected state: its numbers, and tabs for its charges, rapidities, vector and complex g. */
public final class Inspector extends VBox {
  private static final double LINE_HEIGHT = 19.2;
  private static final String OPEN_TAB = "inspector.tab";

  /** A longer one would push the other links out of sight. */
  private static final int LONGEST_LINKED_LABEL = 12;

  private final Session session;
  private final Computations computations;
  private final ExportGate gate;
  private final Label hint = Controls.note("muted");
  private final Facts summary = new Facts();
  private final FlowPane links = new FlowPane(10, 0);
  private final TabPane tabs = new TabPane();
  private final Button copy;
  private final SmallPlot chargePlot;
  private final ValueTable charges = new ValueTable("charges", "j", "qⱼ", this::whenCurrent);
  private final Label method = Controls.note("muted");
  private final SmallPlot rapidityPlot;
  private final Label singular = Controls.note("muted");
  private final Facts rapidityFacts = new Facts();
  private final ValueTable rapidities = new ValueTable("rapidities", "a", "vₐ", this::whenCurrent);
  private final VectorPlots vectorPlots;
  private final EnlargedPlot enlarged;
  private final CouplingMap map;
  private final PairPlots pairPlots;
  private final ProofLine proof;
  private final Staleness staleness;
  private final Runnable zoom;

  /** Takes what to do with a plot that the user wants to export, and how to zoom to the state. */
  public Inspector(
      Session session,
      Computations computations,
      ExportGate gate,
      Settings settings,
      Consumer<ViewFigure> export,
      Runnable zoom) {
    this.zoom = zoom;
    this.gate = gate;
    this.session = session;
    this.computations = computations;
    proof = new ProofLine(session, this::show);
    getStyleClass().addAll("side", "inspector");
    Consumer<SmallPlot> exportPanel =
        plot ->
            gate.whenInspected(
                resultsOfOpenTab(),
                () ->
                    export.accept(
                        InspectorPanels.figure(
                            requireNonNull(computations.selection().get()).view(), plot.panel())));
    enlarged = new EnlargedPlot(exportPanel);
    PlotActions actions = new PlotActions(exportPanel, enlarged::open);
    chargePlot = new SmallPlot(session, "charge-plot", "Charges by site", actions);
    rapidityPlot =
        new SmallPlot(
            session, "rapidity-plot", "Rapidities and levels in the complex plane", actions);
    vectorPlots = new VectorPlots(session, actions, this::whenCurrent);
    Tab mapTab = new Tab("Complex g");
    map = new CouplingMap(session, computations, mapTab.selectedProperty(), actions);
    addTab(new Tab("Charges"), "charges-tab", chargePlot, charges, method);
    pairPlots = new PairPlots(session, actions);
    Tab pairTab = new Tab("Pair");
    addTab(pairTab, "pair-tab", pairPlots);
    addTab(
        new Tab("Rapidities"), "rapidities-tab", singular, rapidityPlot, rapidityFacts, rapidities);
    addTab(new Tab("Vector"), "vector-tab", vectorPlots);
    addTab(mapTab, "map-tab", map);
    List<Tab> all = List.copyOf(tabs.getTabs());
    session.watch(
        view -> view.has(Ability.EXCEPTIONAL_POINTS),
        has ->
            tabs.getTabs()
                .setAll(
                    all.stream()
                        .filter(tab -> has || !List.of(pairTab, mapTab).contains(tab))
                        .toList()));
    tabs.getTabs().stream()
        .filter(tab -> tab.getId().equals(settings.text(OPEN_TAB)))
        .forEach(tabs.getSelectionModel()::select);
    tabs.getSelectionModel()
        .selectedItemProperty()
        .addListener((property, before, now) -> settings.setText(OPEN_TAB, openTab()));
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.setAccessibleText("Details of the state");
    tabs.setMinHeight(0);
    setVgrow(tabs, Priority.ALWAYS);
    singular.setId("singular");
    method.setId("method");
    hint.setId("inspector-hint");

    Label note = Controls.note("problem");
    note.setId("label-note");
    Field label =
        new Field(
            session,
            "label",
            "State",
            Explanations.LABEL + " Type one to select that state.",
            10,
            note,
            view -> view.selected().replace('_', '·'),
            text -> session.select(Labels.typed(text)));
    label.input().setPromptText("label");
    HBox.setHgrow(label, Priority.ALWAYS);
    copy =
        Controls.button(
            "copy-state",
            "Copy",
            "Copy all numbers of this state as JSON.",
            () -> whenCurrent(this::copy));
    Button leading =
        Controls.button(
            "leading",
            "Leading",
            "Select the paper's leading mode, which is the slowest at strong coupling.",
            () -> session.select(View.LEADING));
    session.watch(
        view -> Labels.isThePapers(view.model()),
        known -> {
          Controls.setShown(leading, known);
          leading.setDisable(!known);
        });
    HBox top = Controls.row(label, leading, copy);
    top.setSpacing(4);
    // Room for the facts and links that a model can have, so that the tabs stay where they are from
    // state to state.
    ScrollPane head = Controls.scrolling(new VBox(2, note, hint, summary, links));
    head.setMinHeight(USE_PREF_SIZE);
    session.watch(
        view -> !view.has(Ability.DECAY) ? 6 : view.has(Ability.SUBSETS) ? 11 : 10,
        lines -> head.setPrefHeight(lines * LINE_HEIGHT));
    getChildren().addAll(top, head, tabs);
    tabs.setId("state-details");
    staleness = new Staleness(session);
    List.of(summary, links, tabs).forEach(node -> node.opacityProperty().bind(staleness.opacity()));
    List.of(computations.plane(), computations.selection())
        .forEach(outcome -> outcome.onChange(this::judgeStaleness));
    session.viewProperty().addListener((property, before, now) -> judgeStaleness());

    // Only the open tab follows the slider, so a plot of another one would fall behind.
    List.of(tabs.getSelectionModel().selectedItemProperty(), tabs.visibleProperty())
        .forEach(property -> property.addListener((source, before, now) -> enlarged.close()));
    session.watch(View::page, page -> enlarged.close());
    enlarged.bindOpacity(staleness.opacity());

    computations.selection().onChange(this::show);
    computations.ownPoints().onChange(this::show);
    tabs.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> show());
    session.watch(view -> List.of(view.selected(), view.page()), key -> show());
  }

  public void close() {
    map.close();
    proof.close();
    pairPlots.close();
    vectorPlots.close();
  }

  /** Returns the pane that lies over the main plot while one of the small plots is enlarged. */
  public Node enlargedPlot() {
    return enlarged;
  }

  private void addTab(Tab tab, String id, Node... content) {

    tab.setId(id);
    tab.setContent(Controls.scrolling(new VBox(6, content)));
    tabs.getTabs().add(tab);
  }

  private void whenCurrent(Runnable copying) {
    gate.whenInspected(
        List.of(),
        () -> {
          gate.cancelCopy();
          copying.run();
        });
  }

  private String openTab() {
    Tab open = tabs.getSelectionModel().getSelectedItem();
    return open == null ? "" : open.getId();
  }

  /** Returns what the open tab computes for itself, beyond the state. */
  private List<Outcome<?, ?>> resultsOfOpenTab() {
    return switch (openTab()) {
      case "pair-tab" -> List.of(pairPlots.outcome());
      case "vector-tab" -> List.of(vectorPlots.outcome());
      case "map-tab" -> List.of(map.outcome());
      default -> List.of();
    };
  }

  private void copy() {
    Selection selection = requireNonNull(computations.selection().get());
    Controls.copy(new StateDocument(selection.details(), selection.view().selectsLabel()).text());
  }

  private void judgeStaleness() {
    boolean solving =
        computations.plane().problem().get().isEmpty()
            && computations.selection().problem().get().isEmpty();
    session
        .requests()
        .state()
        .ifPresent(wanted -> staleness.update(computations.selection().result(), wanted, solving));
  }

  /** Says what the user could not tell from the numbers alone. */
  private String remarkOn(View shown) {
    View view = session.view();
    double inspected = SpectrumPage.inspected(view).g();
    if (inspected != view.g() && shown.g() == inspected) {
      return "In the second panel, at " + Captions.coupling(shown.model()) + ":";
    }
    return shown.selectsLabel()
        ? ""
        : "This is the paper's leading mode. At weak coupling or odd L, others may be slower.";
  }

  private void show() {
    Selection selection = computations.selection().get();
    String problem = computations.selection().problem().get();
    proof.follow(selection);
    hint.setText(
        !problem.isEmpty()
            ? problem
            : selection != null
                ? remarkOn(selection.view())
                : session.view().selected().isEmpty()
                    ? "Click a point, or type a label, to see that state's eigenvalue, charges,"
                        + " rapidities and eigenvector."
                    : "Solving for this state…");
    List.of(summary, links).forEach(node -> Controls.setShown(node, selection != null));
    tabs.setVisible(selection != null);
    copy.setDisable(selection == null);
    if (selection != null) {
      summary.show(Descriptions.summary(selection, isAtOwnPoint(selection), proof.fact()));
      showTab(selection);
    }
    showLinks();
  }

  /** Only the open tab is filled, which keeps a moving slider smooth. */
  private void showTab(Selection selection) {
    StateDetails details = selection.details();
    StateDetails.Rapidities roots = details.rapidities();

    switch (openTab()) {
      case "charges-tab" -> {
        chargePlot.show(InspectorPanels.bySite("qⱼ", details.eigenstate().charges()));
        charges.showNumbered(details.eigenstate().charges());
        method.setText("Solved by: " + details.method() + ".");
      }
      case "pair-tab" -> pairPlots.show(selection);
      case "rapidities-tab" -> {
        singular.setText(details.singular());
        Controls.setShown(rapidityPlot, roots != null);
        if (roots != null) {
          rapidityPlot.show(InspectorPanels.rapidities(roots));
        }
        rapidityFacts.show(Descriptions.rapidities(details));
        rapidities.showNumbered(roots == null ? List.of() : roots.values());
      }
      case "vector-tab" -> vectorPlots.show(selection);
      default -> {}
    }
  }

  private List<Double> ownPoints() {
    return Objects.requireNonNullElse(computations.ownPoints().get(), List.of());
  }

  private boolean isAtOwnPoint(Selection selection) {
    return ownPoints().stream().anyMatch(g -> Math.abs(g - selection.view().g()) < 1e-9 * g);
  }

  private void showLinks() {
    Selection selection = computations.selection().get();
    if (selection == null) {
      links.getChildren().clear();
      return;
    }
    List<Hyperlink> wanted = new ArrayList<>();
    StateDetails details = selection.details();
    gaudin.model.Label own = details.eigenstate().label();
    Eigenstate partner = selection.partner();
    if (session.view().page().equals(Pages.SPECTRUM)) {
      wanted.add(
          Controls.link(
              "zoom-selection",
              "Zoom to it",
              "Zoom the spectrum to this state and its partner.",
              zoom));
    }
    if (selection.view().selectsLabel() && !session.view().selectsLabel()) {
      wanted.add(selecting("follow", "Label ", own.digits(), "Select this mode by its label."));
    }
    if (partner != null) {
      wanted.add(
          selecting(
              "partner", "Partner ", partner.label().digits(), "Select the state that it meets."));
    }
    boolean mirrored =
        selection.view().selectsLabel()
            && Ability.DECAY.of(details.model())
            && !details.mirror().equals(own);
    if (mirrored && (partner == null || !partner.label().equals(details.mirror()))) {
      wanted.add(
          selecting(
              partner == null ? "partner" : "mirror",
              "PT partner ",
              details.mirror().digits(),
              "Select the state with all spins reversed."));
    }
    for (double g : ownPoints()) {
      wanted.add(
          Controls.link(
              "own-ep",
              "EP at g = " + Numbers.rounded(g, 8),
              "Move the slider exactly onto this exceptional point, and magnify the pair.",
              () -> visit(g)));
    }
    if (!wanted.stream()
        .map(Hyperlink::getText)
        .toList()
        .equals(links.getChildren().stream().map(node -> ((Hyperlink) node).getText()).toList())) {
      links.getChildren().setAll(wanted);
    }
  }

  private void visit(double g) {
    computations.ownExceptionalPoints().stream()
        .filter(point -> point.isAt(g))
        .findFirst()
        .ifPresentOrElse(
            point -> session.visit(point, 0),
            () -> session.edit(view -> view.withInSecondPanel(false).reaching(g)));
  }

  private Hyperlink selecting(String id, String text, String label, String help) {
    return Controls.link(
        id,
        label.length() > LONGEST_LINKED_LABEL ? text.strip() : text + Labels.shown(label),
        help,
        () -> session.select(label, session.view().inSecondPanel()));
  }
}
