package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.analysis.Eigenvector;
import gaudin.figure.Mark;
import gaudin.model.Label;
import gaudin.model.input.Numbers;
import gaudin.ui.chart.PanelChart;
import java.util.List;
import javafx.scene.control.ButtonBase;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class VectorTabTest extends WindowFixture {
  private List<Double> mapOf(String id) {
    settle();
    return ask(() -> ((Mark.Cells) node(id, PanelChart.class).panel().marks().get(0)).cells())
        .stream()
        .map(Mark.Cell::value)
        .toList();
  }

  private List<Double> expectedMap() {
    return Eigenvector.of(view().model(), new Label(view().selected()))
        .correlations()
        .orElseThrow()
        .dot()
        .stream()
        .flatMap(List::stream)
        .map(Complex::real)
        .toList();
  }

  private void assertShowsTheViewInHand(String id) {
    assertThat(mapOf(id))
        .zipSatisfy(
            expectedMap(), (drawn, value) -> assertThat(drawn).isCloseTo(value, within(1e-9)));
  }

  private void press(String id) {
    fx(node(id, ButtonBase.class)::fire);
    settle();
  }

  @Test
  void theMapFollowsTheCouplingAndCanBeEnlarged() {
    enter("label", "201");
    click("vector-tab");
    assertShowsTheViewInHand("correlation-plot");
    double rigidity = Double.parseDouble(text("fact-phase-rigidity"));
    assertThat(text("fact-its-inverse"))
        .isEqualTo(Numbers.rounded(1 / rigidity, 4) + " (condition number)");
    press("correlation-plot-enlarge");
    enter("g", "0.2");
    assertShowsTheViewInHand("enlarged-plot");
    assertThat(ask(() -> node("enlarged-plot", PanelChart.class).getWidth()))
        .isGreaterThan(0.9 * ask(() -> window.pages.getWidth()));
    click("charges-tab");
    assertThat(isShown("enlarged")).isFalse();
  }

  @Test
  void onAnExceptionalPointTheMapSaysThatItDiverges() {
    enter("label", "201");
    click("vector-tab");
    click("own-ep");
    assertThat(text("correlation-note")).contains("diverge");
    assertThat(text("fact-phase-rigidity")).isEqualTo("0");
    assertThat(ask(() -> node("correlation-plot", PanelChart.class).panel().marks())).isEmpty();
  }
}
