package gaudin.ui;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.Spectra;
import gaudin.analysis.ExceptionalPoints;
import gaudin.explorer.Zoom;
import gaudin.explorer.pages.Gallery;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import gaudin.ui.chart.PanelChart;
import gaudin.ui.state.Background;
import gaudin.ui.state.Clock;
import gaudin.ui.state.Computations;
import gaudin.ui.state.Session;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/** Watches a pair meet, and measures on the screen what a user would see. */
class ExceptionalPointWindowTest extends WindowFixture {
  private static final double POINT = 0.8238219757;

  private void showThePairAt(double g) {
    edit(
        view ->
            view.withG(g)
                .withSelected("210")
                .with(
                    Pages.SPECTRUM,
                    new Plane(
                        Set.of(Plane.Layer.RESCALE, Plane.Layer.SLOW),
                        Set.of(-3.0, -2.0, -1.0, 1.0, 2.0, 3.0),
                        null)));
    click("fit");
  }

  /** Takes the distances in both panels after each move, and then lands on the point. */
  private void assertClosesAndCoincides(List<Runnable> moves) {
    double[] before = {pixelsApart(0), pixelsApart(1)};
    assertThat(before[1]).isGreaterThan(150);
    for (Runnable move : moves) {
      move.run();
      assertThat(view().g()).isLessThan(POINT);
      for (int panel = 0; panel < 2; panel++) {
        double now = pixelsApart(panel);
        assertThat(now).as("panel %d at g = %s", panel, view().g()).isLessThan(before[panel] - 1);
        before[panel] = now;
      }
    }
    release(new MouseButton[0]);
    assertThat(pixelsApart(1)).as("letting go moves nothing").isCloseTo(before[1], within(1.0));
    click("next-ep");
    assertThat(view().g()).isCloseTo(POINT, within(1e-9));
    assertThat(List.of(pixelsApart(0), pixelsApart(1))).allMatch(distance -> distance <= 1);
    assertThat(text("fact-splitting")).contains("at the EP");
    click("fit");
    assertThat(pixelsApart(1)).as("a fit does not magnify rounding").isLessThanOrEqualTo(1);
  }

  @Test
  void aDragClosesThePairSteadily() {
    showThePairAt(0.4);
    drag(onSlider(0.4));
    assertClosesAndCoincides(
        DoubleStream.of(0.47, 0.55, 0.63, 0.7, 0.76, 0.8)
            .<Runnable>mapToObj(g -> () -> moveTo(onSlider(g)))
            .toList());
  }

  @Test
  void keysCloseThePairSteadily() {
    showThePairAt(0.4);
    push(KeyCode.CONTROL, KeyCode.G);
    assertClosesAndCoincides(Collections.nCopies(7, () -> push(KeyCode.SHIFT, KeyCode.RIGHT)));
  }

  @Test
  void threeClicksLeadFromTheFirstScreenToTheSlowestCollision() {
    edit(view -> ExplorerApp.firstView());
    click("ep-list");
    TableView<?> table = node("eps", TableView.class);
    clickOn(ask(() -> ((VirtualFlow<?>) table.lookup(".virtual-flow")).getFirstVisibleCell()));
    settle();
    ExceptionalPoint slowest =
        Collections.max(
            ExceptionalPoints.upTo(view().setup().model(10)),
            Comparator.comparingDouble(point -> point.eigenvalue().real()));
    assertThat(view().selected()).isEqualTo(slowest.b().digits());
    Complex first = shown().find(slowest.b()).orElseThrow().eigenvalue();
    Point2D start = onScreen(1, ofCartesian(first.real() / view().g(), first.imag()));
    Axis frame = figure().panels().get(1).x();
    clickOn(node("ep-play", Node.class));
    await(
        () ->
            window.pages.figure().view().g() == window.session.view().g()
                && Math.abs(window.session.view().g() / slowest.g() - 1) < 1e-12);
    await(() -> lookup("#play").queryLabeled().getText().equals("Play"));
    settle();
    assertThat(figure().panels().get(1).x()).isEqualTo(frame);
    assertThat(shown().find(slowest.a()).orElseThrow().eigenvalue().imag()).isZero();
    assertThat(
            onScreen(1, shown().find(slowest.b()).orElseThrow().eigenvalue().divide(view().g()))
                .distance(start))
        .isGreaterThan(100);
  }

  @Test
  void theListFiltersAndSorts() {
    edit(view -> view.withSetup(Setup.of("picket:6")));
    click("ep-list");
    assertThat(text("ep-count")).isEqualTo("16 of 70");
    click("ep-slow");
    click("ep-column-coupling");
    TableView<?> table = node("eps", TableView.class);
    assertThat(
            ask(
                () ->
                    table.getItems().stream()
                        .mapToDouble(point -> ((ExceptionalPoint) point).g())
                        .toArray()))
        .hasSize(70)
        .isSorted();
    enter("ep-search", "200220");
    assertThat(text("ep-count")).isEqualTo("1 of 70");
  }

  @Test
  void aBoxZoomsAndTypedLimitsAreKept() {
    drag(onScreen(ofCartesian(-8, 2))).dropTo(onScreen(ofCartesian(-2, -1)));
    settle();
    Zoom zoom = view().zooms().get(0);
    assertThat(new double[] {zoom.left(), zoom.right(), zoom.bottom(), zoom.top()})
        .containsExactly(new double[] {-8, -2, -1, 2}, within(0.15));
    openMenu("panel-0", onScreen(ofCartesian(-3, 1.7)));
    click("plot-limits");
    fx(() -> lookup("#limit-x-low").queryAs(TextField.class).setText("-5,5"));
    fx(() -> lookup("#limit-apply").queryButton().fire());
    settle();
    assertThat(view().zooms().get(0).left()).isEqualTo(-5.5);
    assertThat(picture().ticks()).contains("−5").doesNotContain("−7");
  }

  @Test
  void theRangeOfTheSliderCanBeNarrowed() {
    enter("g-from", "0.8");
    enter("g-to", "0.85");
    clickOn(onSlider(0.8238));
    // A click lands on a whole pixel, and g then keeps digits that are finer than one.
    double perPixel = (0.85 - 0.8) / onSlider(0.85).distance(onSlider(0.8));
    assertThat(view().g()).isCloseTo(0.8238, within(perPixel));
    enter("g-to", "0.1");
    assertThat(text("g-note")).contains("must rise");
  }

  @Test
  void theLeadingModeIsOneFullSelectionAtWeakCoupling() {
    edit(view -> Gallery.entries().get(4).view().withSetup(Setup.of("picket:6")).withG(0.02));
    assertThat(figure().panels().get(1).marks())
        .anyMatch(mark -> mark instanceof Mark.Note note && note.text().equals("200220"));
    Eigenstate state = new Solver().state(view().model(), new Label("200220"));
    assertThat(text("fact-eigenvalue"))
        .isIn(
            IntStream.rangeClosed(6, 10)
                .mapToObj(digits -> Numbers.rounded(state.eigenvalue(), digits))
                .toList());
    assertThat(text("partner")).endsWith("022002");
    assertThat(text("own-ep")).startsWith("EP at g");
    click("pair-tab");
    Mark.Curve rigidity =
        (Mark.Curve)
            ask(() -> lookup("#rigidity-plot").queryAs(PanelChart.class).panel().marks().get(2));
    assertThat(Arrays.stream(rigidity.y()).summaryStatistics())
        .matches(range -> range.getMin() < 1e-5 && range.getMax() > 0.9);
  }

  @Test
  void trailsReachTheirStatesBeyondTheRange() {
    edit(view -> view.withG(40).withSelected("210"));
    List<Mark.Curve> trails =
        figure().panels().get(0).marks().stream()
            .filter(Mark.Curve.class::isInstance)
            .map(Mark.Curve.class::cast)
            .toList();
    assertThat(trails)
        .extracting(Mark.Curve::ink)
        .containsExactlyInAnyOrder(Ink.SELECTED, Ink.PARTNER);
    double far = shown().find(new Label("012")).orElseThrow().eigenvalue().real();
    assertThat(trails).anyMatch(trail -> Arrays.stream(trail.x()).anyMatch(x -> x == far));
  }

  @Test
  void theGapsMarkIsTrueOfWhatIsDrawn() {
    edit(
        view ->
            view.with(
                Pages.SPECTRUM,
                Plane.DEFAULT.with(Plane.Layer.RESCALE, true).hiding(Set.of(-1.0, 1.0))));
    List<Mark> marks = figure().panels().get(1).marks();
    double rate = -Spectra.sector(shown(), 0).get(0).eigenvalue().real();
    assertThat(marks)
        .contains(
            new Mark.Rule(
                -2 * rate,
                Ink.MUTED,
                true,
                "slowest shown "
                    + Numbers.rounded(rate, 4)
                    + " = "
                    + Numbers.rounded(2 * rate, 4)
                    + " g"));
    assertThat(marks)
        .anyMatch(
            mark -> mark instanceof Mark.Note note && note.text().endsWith("in hidden Sᶻ = ±1"));
  }

  @Test
  void nothingShiftsAndTheFocusStaysByTheSlider() {
    Callable<List<Bounds>> places =
        () ->
            Stream.of("#coupling", ".inspector .tab-pane", "#figure")
                .map(id -> lookup(id).<Node>query())
                .map(node -> node.localToScene(node.getLayoutBounds()))
                .toList();
    click("guide-close");
    List<Bounds> before = ask(places);
    enter("label", "210");
    enter("g", "-1");
    fx(() -> window.files.warn("A message."));
    settle();
    assertThat(ask(places)).isEqualTo(before);
    click("next-ep");
    assertThat(ask(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("coupling");
  }

  @Test
  void aRestoredViewThatIsSlowWaitsToBeAsked() {
    Computations waiting =
        ask(
            () ->
                new Computations(
                    new Session(Pages.view(Setup.of("picket:12"), 1), Clock.SYSTEM), false));
    assertThat(ask(() -> waiting.plane().problem().get())).isEqualTo(Computations.WAITING);
    assertThat(ask(Background::isIdle)).isTrue();
  }
}
