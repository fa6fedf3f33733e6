package gaudin.ui;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.Dense;
import gaudin.Spectra;
import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.pages.Gallery;
import gaudin.explorer.pages.Pages;
import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.Statistics;
import gaudin.ui.chart.PanelChart;
import gaudin.ui.controls.Controls;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExploringTest extends WindowFixture {
  private static final Label SLOWEST = new Label("210");

  /** At g = 0.0101, by src/test/python/singlet_gap.py. */
  private static final double QUBIT_GAP = 0.1108251968;

  private Eigenstate state(Label label) {
    return shown().find(label).orElseThrow();
  }

  @Test
  void draggingAcrossAnExceptionalPointMakesAPairReal() {
    assertThat(state(SLOWEST).eigenvalue().imag()).isNegative();
    PanelChart chart = node("panel-0", PanelChart.class);
    Axis before = ask(() -> chart.panel().x());
    drag(onSlider(0.5)).moveTo(onSlider(2));
    settle();
    Axis during = ask(() -> chart.panel().x());
    drop();
    settle();
    assertThat(view().g()).isCloseTo(2, within(0.1));
    assertThat(shown().model().g()).isEqualTo(view().g());
    Spectra.assertOneToOne(Spectra.sector(shown(), 0), Dense.sector(view().model(), 0), 1e-9);
    assertThat(state(SLOWEST).eigenvalue().imag()).isZero();
    assertThat(ask(() -> chart.panel().x())).isEqualTo(during);
    assertThat(during.min()).as("the axis gave way to the points").isLessThan(3 * before.min());
    assertThat(picture().ticks()).contains("−40", "0");

    push(KeyCode.CONTROL, KeyCode.Z);
    assertThat(view().g()).as("a drag is one step of the history").isEqualTo(0.5);
    push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.Z);
    assertThat(view().g()).isGreaterThan(1);
  }

  @Test
  void nextAndPreviousLandExactlyOnExceptionalPoints() {
    click("next-ep");
    assertThat(view().g()).isCloseTo(0.8238219757, within(1e-9));
    assertThat(state(SLOWEST).eigenvalue().subtract(state(new Label("012")).eigenvalue()).abs())
        .isLessThan(1e-6);
    assertThat(figure().panels().get(1).marks())
        .anyMatch(
            mark ->
                mark instanceof Mark.Explained rings
                    && rings.note().text().equals("EP: 012 meets 210"));
    push(KeyCode.CONTROL, KeyCode.G).type(KeyCode.PAGE_DOWN);
    assertThat(view().g()).isCloseTo(0.3283773238, within(1e-9));
    type(KeyCode.HOME);
    assertThat(view().g()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.25, 2})
  void aClickShowsTheChargesOfThatState(double renderScale) {
    fx(
        () -> {
          stage.setRenderScaleX(renderScale);
          stage.setRenderScaleY(renderScale);
        });
    settle();
    Eigenstate state = state(new Label("102"));
    clickOn(onScreen(state.eigenvalue()));
    settle();
    assertThat(text("label")).isEqualTo("102");
    assertThat(text("fact-eigenvalue"))
        .isIn(
            IntStream.rangeClosed(6, 10)
                .mapToObj(digits -> Numbers.rounded(state.eigenvalue(), digits))
                .toList());
    assertThat(text("method")).containsAnyOf("eigenvalue-based", "rapidities");
    TableView<?> charges = node("charges", TableView.class);
    for (int j = 0; j < 3; j++) {
      int site = j;
      double shown =
          Numbers.parse(ask(() -> (String) charges.getColumns().get(1).getCellData(site)), "q");
      assertThat(shown).isCloseTo(state.charges().get(j).real(), within(1e-6));
      assertThat(Dense.eigenvalues(Dense.charge(Levels.picket(3), 0, 0.5, j)))
          .anyMatch(q -> q.subtract(shown).abs() < 1e-6);
    }
  }

  @Test
  void pointsThatOverlapCanEachBePicked() {
    edit(view -> view.withG(0));
    Set<String> picked = new HashSet<>();
    for (int i = 0; i < 3; i++) {
      clickOn(onScreen(Complex.ZERO));
      settle();
      picked.add(view().selected());
    }
    assertThat(picked).containsExactlyInAnyOrder("111", "220", "002");
    click("rapidities-tab");
    assertThat(text("singular")).contains("g = 0");
  }

  @Test
  void theTableOpensAtTheSelectedState() {
    clickOn(onScreen(state(new Label("111")).eigenvalue()));
    click("table-toggle");
    TableView<?> table = node("states", TableView.class);
    VirtualFlow<?> flow = (VirtualFlow<?>) ask(() -> table.lookup(".virtual-flow"));
    assertThat(ask(() -> table.getSelectionModel().getSelectedIndex())).isEqualTo(26);
    assertThat(ask(() -> flow.getLastVisibleCell().getIndex())).isEqualTo(26);
  }

  @Test
  void allViewsShareTheSelection() {
    click("table-toggle");
    TableView<?> table = node("states", TableView.class);
    Callable<Object> selectedRow =
        () -> table.getColumns().get(0).getCellData(table.getSelectionModel().getSelectedIndex());
    clickOn(onScreen(state(new Label("000")).eigenvalue()));
    settle();
    assertThat(ask(selectedRow)).isEqualTo("000");
    click("partner");
    assertThat(ask(selectedRow)).isEqualTo("222");

    enter("search", "2?1");
    assertThat(text("table-count")).startsWith("3 of 27");
    click("column-label");
    clickOn(ask(() -> from(table).lookup("201").<Node>query()));
    settle();
    assertThat(view().selected()).isEqualTo("201");
    click("own-ep");
    assertThat(view().g()).isCloseTo(0.3283773238, within(1e-9));
    assertThat(view().selected()).isEqualTo("201");

    click("tab-charges");
    assertThat(figure().panels().get(0).marks())
        .anyMatch(
            mark ->
                mark instanceof Mark.Curve curve && curve.state().equals("021") && curve.dashed());
    click("tab-flow");
    assertThat(figure().panels().get(0).marks())
        .anyMatch(
            mark ->
                mark instanceof Mark.Curve curve
                    && curve.state().equals("201")
                    && curve.ink().equals(Ink.SELECTED));
    clickOn(
        onScreen(
            ofCartesian(
                2,
                new Solver().state(view().setup().model(2), new Label("111")).eigenvalue().real()
                    / 2)));
    settle();
    assertThat(text("label")).isEqualTo("111");
  }

  @Test
  void verifyingRingsEveryPointWithItsDenseEigenvalue() {
    click("menu-coupling");
    click("item-verify-with-dense-matrices");
    assertThat(text("message")).startsWith("All 27 eigenvalues agree");
    assertThat(figure().panels().get(0).marks())
        .anyMatch(
            mark ->
                mark instanceof Mark.Points rings
                    && rings.shape() == Mark.Shape.RING
                    && rings.to() == 27);
  }

  @Test
  void tenQubitsInHertzFollowTheSliderInTheLanes() {
    edit(view -> view.withSweep(Sweep.DEFAULT));
    fx(() -> window.files.open(Path.of("assets/examples/qubits-hz.txt")));
    settle();
    enter("g", "0.01");
    push(KeyCode.CONTROL, KeyCode.G).type(KeyCode.RIGHT);
    settle();
    Statistics statistics = ((SolvedSpectrum) shown()).statistics();
    assertThat(statistics.followedIndividually()).isLessThan(100);
    assertThat(statistics.laneSteps()).isLessThan(50_000);
    assertThat(shown().states().get(0).eigenvalue().real())
        .isCloseTo(-QUBIT_GAP, within(1e-8 * QUBIT_GAP));
    assertThat(figure().panels().stream().flatMap(panel -> panel.marks().stream()))
        .anyMatch(
            mark ->
                mark instanceof Mark.Rule rule
                    && rule.tag().contains(Numbers.rounded(QUBIT_GAP, 4)));
  }

  @Test
  void encirclingSwapsTheEigenvalues() {
    enter("label", "201");
    click("map-tab");
    assertThat(text("map-status")).contains("holds 3 exceptional points", "0.32837732");
    click("encircle");
    await(
        () ->
            lookup("#map-status")
                .queryLabeled()
                .getText()
                .contains("with 021. Swapped after one turn, and back after two"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "levels|1,-2|levels-note|positive",
        "size|0|levels-note|between 1 and 10000",
        "g|-1|g-note|0 or more",
        "label|213|label-note|'3' at site 3",
        "label|21|label-note|2 digits"
      })
  void badInputGetsANoteAndKeepsThePicture(String field, String text, String note, String message) {
    View before = view();
    ViewFigure picture = figure();
    enter(field, text);
    assertThat(text(note)).contains(message);
    assertThat(view()).isEqualTo(before);
    assertThat(figure()).isEqualTo(picture);
  }

  @Test
  void tooManyStatesFallBackToSingleModesThatFollowTheSlider() {
    fx(() -> window.session.edit(view -> view.withSetup(Setup.of("picket:20"))));
    enter("slowest", "");
    enter("g", "2,0");
    assertThat(figure().panels().get(0).marks())
        .anyMatch(
            mark ->
                mark instanceof Mark.Points points
                    && points.to() == 1
                    && Math.abs(points.xAt(0) + 1.0254440266) < 1e-9);
    enter("label", "20".repeat(9) + "11");
    assertThat(text("fact-decay-rate"))
        .isEqualTo(
            Numbers.rounded(
                -new Solver()
                    .state(view().model(), new Label(view().selected()))
                    .eigenvalue()
                    .real(),
                10));
  }

  @Test
  void theLatestRequestWinsAndACancelledOneIsNeverShownAsCurrent() {
    fx(
        () -> {
          window.session.edit(view -> view.withSetup(Setup.of("picket:12")));
          window.computations.cancel();
        });
    settle();
    assertThat(text("banner")).isEqualTo("Cancelled.");
    assertThat(ask(node("figure", Node.class)::getOpacity)).isLessThan(0.5);
    await(() -> lookup("#summary").queryLabeled().getText().startsWith("Still showing L = 3"));
    fx(
        () ->
            IntStream.of(11, 9, 4)
                .forEach(
                    size ->
                        window.session.edit(view -> view.withSetup(Setup.of("picket:" + size)))));
    settle();
    assertThat(shown().states()).hasSize(81);
    assertThat(text("banner")).isEmpty();
  }

  @Test
  void zoomHoldsThePointUnderThePointerAndFitUndoesIt() {
    Complex point = state(SLOWEST).eigenvalue();
    Point2D before = onScreen(point);
    moveTo(before).scroll(3, VerticalDirection.UP);
    settle();
    assertThat(view().zooms()).hasSize(1);
    assertThat(onScreen(point).distance(before)).isLessThan(8);
    click("fit");
    assertThat(view().zooms()).isEmpty();
  }

  @Test
  void undoWorksRightAfterTypingAndDropsRefusedText() {
    enter("label", "3");
    enter("size", "4");
    assertThat(text("label")).isEmpty();
    push(KeyCode.CONTROL, KeyCode.Z);
    assertThat(view().setup().size()).isEqualTo(3);
  }

  @Test
  void panelsOfUnequalWeightEachKeepTheirRoom() {
    edit(view -> Gallery.entries().get(3).view());
    Node upper = node("panel-0", PanelChart.class).plotArea(),
        lower = node("panel-1", PanelChart.class).plotArea();
    assertThat(ask(() -> upper.getLayoutBounds().getHeight() / lower.getLayoutBounds().getHeight()))
        .isCloseTo(2.3, within(0.2));
  }

  @Test
  void theListOfPointsClosesForAModelThatHasNone() {
    ToggleButton list = node("ep-list", ToggleButton.class);
    fx(list::fire);
    assertThat(ask(list::isSelected)).isTrue();
    edit(view -> view.withSetup(view.setup().withKind(Model.Kind.PAIRING)));
    assertThat(ask(list::isSelected)).isFalse();
  }

  @Test
  void theGuideLeadsToAnExceptionalPoint() {
    edit(view -> ExplorerApp.firstView());
    for (int step = 0; step < 3; step++) {
      fx(() -> lookup("#guide-next").queryButton().fire());
      if (step != 1) {
        settle();
      }
    }
    assertThat(view().setup().size()).isEqualTo(8);
    assertThat(text("fact-splitting")).contains("at the EP");
  }

  @Test
  void everyControlHasANameAndFitsTheSmallestWindow() {
    enter("label", "210");
    click("table-toggle");
    for (Page<?, ?, ?> page : List.of(Pages.SPECTRUM, Pages.FLOW, Pages.CHARGES, Pages.DYNAMICS)) {
      edit(view -> view.withPage(page));
      fx(
          () ->
              assertThat(
                      lookup(
                              (Node node) ->
                                  node instanceof Control
                                      && node.isFocusTraversable()
                                      && Controls.isShown(node))
                          .<Node>queryAll())
                  .hasSizeGreaterThan(15)
                  .allSatisfy(
                      (Node node) -> {
                        assertThat(node.getAccessibleText()).as("%s", node).isNotBlank();
                        assertThat(node.localToScene(node.getLayoutBounds()).getMaxX())
                            .as("%s", node)
                            .isLessThanOrEqualTo(1280);
                      }));
    }
  }
}
