package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.analysis.Relaxation;
import gaudin.explorer.pages.Pages;
import gaudin.figure.Mark;
import gaudin.model.Family;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.TableView;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class RealSpinsWindowTest extends WindowFixture {
  private static final Setup THIRTY = Setup.of("random:30:1").withFamily(Family.XXX);

  private List<String> tags() {
    return figure().panels().stream()
        .flatMap(panel -> panel.marks().stream())
        .flatMap(mark -> mark instanceof Mark.Rule rule ? Stream.of(rule.tag()) : Stream.empty())
        .toList();
  }

  @Test
  void theGapIsNamedAndThatOfTheRealSpinsIsOneClickAway() {
    edit(view -> view.withSetup(Setup.of("picket:6")).withG(1));
    assertThat(tags()).contains("gap of the all-spin block = 0.6263");
    click("real-spins");
    assertThat(tags()).contains("gap of the real spins = 0.122");
    assertThat(isShown("real-spins")).isFalse();

    edit(view -> view.withSetup(Setup.of("picket:3")).withPage(Pages.GAP_G));
    assertThat(figure().panels().get(0).y().label()).isEqualTo("Gap of the all-spin block");
    click("real-spins-gap");
    assertThat(figure().panels().get(0).y().label()).isEqualTo("Gap of the real spins");
  }

  @Test
  void sitesOfSpinOneHalfAreNotTakenForRealSpins() {
    enter("spins", "1/2");
    assertThat(text("half-spin-note")).contains("not the model of real spins 1/2");
    click("real-spins");
    assertThat(view().setup().kind()).isEqualTo(Model.Kind.FULL_LINDBLADIAN);
    assertThat(shown().states()).hasSize(64);
  }

  @Test
  void thirtySpinsShowTheirSlowModesAndTheExceptionalPointOfAPair() {
    edit(view -> view.withG(0.6).withSetup(THIRTY.withKind(Model.Kind.FULL_LINDBLADIAN)));
    assertThat(-shown().states().get(1).eigenvalue().real())
        .isCloseTo(
            Relaxation.of(view().model(), new Solver()).gap().rate(),
            org.assertj.core.api.Assertions.withinPercentage(1e-6));
    click("layer-trail");
    click("previous-ep");
    assertThat(view().g()).isLessThan(0.6);
    assertThat(Labels.spins(view().selected())).hasSizeBetween(2, 8);
    assertThat(pixelsApart(1)).isLessThan(3);
  }

  @Test
  void aModeOfASignalIsClickedAndListed() {
    edit(
        view ->
            view.withG(0.6)
                .withSetup(Setup.of("1,4,4.1,9").withFamily(Family.XXX))
                .withPage(Pages.DYNAMICS));
    click("observables");
    click("observables-6");
    click("fit-time");
    click("layers");
    click("log-rates");
    assertThat(text("observable")).isEqualTo("S^2");
    double gap = Relaxation.of(view().model(), new Solver()).gap().rate();
    assertThat(figure().panels().get(0).x().max() * gap).isBetween(4.7, 5.3);

    clickOn(onScreen(1, Complex.ofCartesian(gap, 0)));
    settle();
    assertThat(text("fact-spins")).isEqualTo("2, 3");
    click("table-toggle");
    TableView<?> table = node("modes", TableView.class);
    assertThat(isShown("modes")).isTrue();
    assertThat(ask(() -> table.getSelectionModel().getSelectedIndex())).isEqualTo(1);
    fx(() -> table.getSelectionModel().select(2));
    settle();
    assertThat(text("fact-spins")).isEqualTo("1, 2");
  }

  @Test
  void theMapOfComplexCouplingsOpensAtTheScaleOfTheSelectedPair() {
    edit(
        view ->
            view.withG(600)
                .withSetup(
                    Setup.of("100,187,4000")
                        .withFamily(Family.XXX)
                        .withKind(Model.Kind.FULL_LINDBLADIAN)));
    enter("label", "20_");
    clickOn("Complex g");
    settle();
    assertThat(text("map-status")).contains("67.235");
  }
}
