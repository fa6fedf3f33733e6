package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.gap.SlowOverview;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.figure.Mark;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class SlowSpectrumWindowTest extends WindowFixture {
  private static final int COUNT = 12;

  private void open(String levels, double g) {
    edit(
        view ->
            view.withG(g)
                .withSetup(Setup.of(levels))
                .changing(Pages.SPECTRUM, plane -> plane.withSlowest(COUNT)));
  }

  private static List<String> notes(ViewFigure figure) {
    return figure.panels().get(0).marks().stream()
        .flatMap(mark -> mark instanceof Mark.Note note ? Stream.of(note.text()) : Stream.empty())
        .toList();
  }

  /** Returns the eigenvalue of each dot by its label. */
  private static Map<String, Complex> dots(ViewFigure figure) {
    Map<String, Complex> dots = new HashMap<>();
    for (Mark mark : figure.panels().get(0).marks()) {
      if (mark instanceof Mark.Points points && points.series().startsWith("Sz=")) {
        IntStream.range(points.from(), points.to())
            .forEach(
                i ->
                    dots.put(
                        points.names().apply(i),
                        Complex.ofCartesian(points.xAt(i), points.y()[i])));
      }
    }
    return dots;
  }

  private static void assertAreEigenvalues(ViewFigure figure, double tolerance) {
    assertThat(dots(figure))
        // The picture may also hold the slowest modes of S^z = 0, and the leading pair.
        .hasSizeBetween(COUNT, COUNT + SlowOverview.CENTRAL_MODES + 2)
        .allSatisfy(
            (label, drawn) ->
                assertThat(
                        new Solver()
                            .state(figure.view().model(), new Label(label))
                            .eigenvalue()
                            .subtract(drawn)
                            .abs())
                    .isLessThan(tolerance * drawn.abs()));
  }

  @Test
  void theWindowTurnsToTheSlowestModesPastItsLimitAndBack() {
    enter("g", "2");
    assertThat(isShown("slowest")).isFalse();
    fx(() -> window.session.edit(view -> view.withSetup(Setup.of("picket:20"))));
    assertThat(text("slowest")).isEqualTo("100");
    enter("slowest", Integer.toString(COUNT));
    assertThat(notes(figure())).contains("the slowest 12, by two searches that agree");
    assertAreEigenvalues(figure(), 1e-9);
    // The leading mode of leading-picket.csv.
    Complex leading =
        dots(figure()).values().stream()
            .max(Comparator.comparingDouble(Complex::real))
            .orElseThrow();
    assertThat(leading.real()).isCloseTo(-1.0254440266, within(1e-9));

    click("layer-trail");
    clickOn(onScreen(1, leading));
    settle();
    assertThat(text("fact-decay-rate")).isEqualTo("1.025444027");
    click("previous-ep");
    assertThat(view().g()).isLessThan(1);
    assertThat(pixelsApart(1)).isLessThan(3);

    enter("slowest", "1001");
    assertThat(text("page-note")).contains("give 1 to 1,000");
    type(KeyCode.ESCAPE);
    enter("size", "4");
    assertThat(shown().states()).hasSize(81);
    assertThat(isShown("slowest")).isFalse();
  }

  @Test
  void theTransitionOfALargeSystemIsOnePressAwayAndStaysOnTheSlider() {
    edit(view -> view.withG(1).withSetup(Setup.of("picket:30")));
    List<ExceptionalPoint> atFirst = ask(() -> window.computations.exceptionalPointList().all());
    click("layer-trail");
    click("next-ep");
    assertThat(view().g()).isCloseTo(0.5195, within(1e-4));
    assertThat(pixelsApart(1)).isLessThan(3);

    enter("g", "0.5");
    assertThat(ask(() -> window.computations.exceptionalPointList().all())).containsAll(atFirst);
    Complex leading = LeadingMode.of(view().model()).eigenstate().eigenvalue();
    assertThat(dots(figure()).values()).anyMatch(dot -> dot.subtract(leading).abs() < 1e-9);
    assertThat(
            dots(figure()).keySet().stream().filter(digits -> Spins.ONE.sz(new Label(digits)) == 0))
        .hasSizeGreaterThanOrEqualTo(SlowOverview.CENTRAL_MODES);
    assertThat(notes(figure())).contains("plus the slowest 24 of Sᶻ = 0", "plus the leading mode");
  }

  @Test
  void theFlowOfALargeSystemDrawsItsSlowModes() {
    edit(view -> view.withSetup(Setup.of("picket:14")).withPage(Pages.FLOW));
    Label leading = LeadingMode.label(view().setup().model(10));
    double rate = new Solver().state(view().setup().model(10), leading).eigenvalue().real();
    assertThat(figure().panels().get(0).marks())
        .filteredOn(
            mark -> mark instanceof Mark.Curve curve && curve.state().equals(leading.digits()))
        .singleElement()
        .satisfies(
            mark -> {
              double[] values = ((Mark.Curve) mark).y();
              assertThat(values[values.length - 1]).isCloseTo(rate / 10, within(1e-10));
            });
  }

  @Test
  void aDragFollowsTheModesAndARestTakesInThoseThatHaveBecomeSlow() {
    open("random:13:4", 2);
    Set<String> before = dots(figure()).keySet();
    Queue<ViewFigure> previews = new ConcurrentLinkedQueue<>();
    fx(
        () -> {
          window
              .computations
              .previews()
              .outcome()
              .onChange(() -> window.computations.previews().figure().ifPresent(previews::add));
          window.session.setDragging(true);
          window.session.edit(view -> view.withG(0.05));
        });
    await(() -> !previews.isEmpty());
    assertThat(notes(previews.element()))
        .contains("12 slow modes, continued from an earlier search");
    assertAreEigenvalues(previews.element(), 1e-3);

    // The hand rests, and has not let go.
    await(
        () ->
            notes(window.pages.figure()).contains("the slowest 12, by two searches that agree")
                && window.pages.figure().view().g() == 0.05);
    assertThat(dots(figure()).keySet())
        .isNotEqualTo(before)
        .containsAll(
            new Solver()
                .slowest(view().model(), COUNT).states().stream()
                    .map(state -> state.label().digits())
                    .toList());
    fx(() -> window.session.setDragging(false));
    assertModesWithoutASearchAreNamed();
  }

  @Test
  void aSectorAloneIsSearchedAloneAndListedInTheTable() {
    edit(
        view ->
            SpectrumPage.showingOnly(view.withSetup(Setup.of("random:14:4")), 2)
                .changing(Pages.SPECTRUM, plane -> plane.withSlowest(COUNT)));
    assertThat(notes(figure())).contains("the slowest 12 of Sᶻ = 2, by two searches that agree");
    assertAreEigenvalues(figure(), 1e-9);
    assertThat(shown().states()).allMatch(state -> state.totalSz() == 2);
    click("table-toggle");
    enter("label", "1".repeat(14));
    assertThat(
            ask(
                () ->
                    lookup(".table-view").queryAllAs(TableView.class).stream()
                        .anyMatch(table -> table.getItems().size() == COUNT)))
        .isTrue();
  }

  private void assertModesWithoutASearchAreNamed() {
    fx(
        () -> {
          window
              .computations
              .search()
              .busy()
              .addListener(
                  (property, before, now) ->
                      Platform.runLater(window.computations.search()::cancel));
          window.session.edit(view -> view.withG(0.3));
        });
    settle();
    assertThat(notes(figure())).contains("12 slow modes, continued from an earlier search");
    assertAreEigenvalues(figure(), 1e-9);
    await(() -> lookup("#summary").queryLabeled().getText().contains("F5"));
    assertThat(ask(() -> window.computations.plane().result().orElseThrow().complete())).isFalse();
  }
}
