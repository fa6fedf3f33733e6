package gaudin.ui;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.explorer.Page;
import gaudin.explorer.pages.Pages;
import gaudin.model.Eigenstate;
import gaudin.solver.Solver;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;

class StudyTest extends WindowFixture {
  @SuppressWarnings("unchecked")
  private void chooseMode(Page<?, ?, ?> page) {
    ComboBox<Page<?, ?, ?>> modes = node("mode", ComboBox.class);
    fx(() -> modes.setValue(page));
    settle();
  }

  @Test
  void theGapTabHasModesThatShareTheSliderAndTheSelection() {
    assertThat(node("mode", ComboBox.class).isVisible()).isFalse();
    edit(view -> view.withPage(Pages.GAP_MAP));
    clickOn(onScreen(ofCartesian(2, 0.5)));
    settle();
    assertThat(view().g()).isCloseTo(2, within(0.05));
    assertThat(view().setup().spread()).isCloseTo(0.5, within(0.01));

    chooseMode(Pages.GAP_G);
    Eigenstate slowest = new Solver().spectrum(view().setup().model(5)).states().get(0);
    clickOn(onScreen(ofCartesian(5, -slowest.eigenvalue().real())));
    settle();
    assertThat(view().selected()).isEqualTo(slowest.label().digits());

    chooseMode(Pages.DISORDER);
    enter("seeds", "3..8");
    assertThat(view().setup().levels()).isEqualTo("random:3:3..8");
    assertThat(figure().fitted().caption()).contains("seeds 3 to 8");
    click("tab-spectrum");
    assertThat(figure().fitted().caption()).contains("(seed 3)");
    click("tab-gap");
    assertThat(view().page()).isEqualTo(Pages.DISORDER);

    click("tab-ratios");
    assertThat(text("banner")).contains("Too few");
    enter("size", "5");
    assertThat(figure().fitted().caption()).contains("Sᶻ = −1", "seeds 3 to 8");
  }
}
