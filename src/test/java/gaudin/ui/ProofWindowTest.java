package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.explorer.View;
import gaudin.explorer.pages.Pages;
import gaudin.model.Family;
import gaudin.model.input.Setup;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class ProofWindowTest extends WindowFixture {
  private String proofLine() {
    await(() -> !lookup("#fact-proof").queryAs(TextField.class).getText().equals("…"));
    return text("fact-proof");
  }

  private String proveShown() {
    click("menu-coupling");
    click("item-prove-the-spectrum");
    return message();
  }

  private String message() {
    return text("message");
  }

  @Test
  void theInspectorProvesTheSelectedStateOrSaysWhyNot() {
    edit(view -> view.withSelected("201"));
    assertThat(proofLine()).matches("within \\de−1[3-6]");
    edit(view -> Pages.view(Setup.of("picket:3").withFamily(Family.XXX), 0.5).withSelected("201"));
    assertThat(proofLine()).isEqualTo("none: on an EP");
    assertThat(proveShown()).contains("It is not proved", "exceptional point");
    assertThat(text("summary")).doesNotContain("proved");
    edit(view -> Pages.view(Setup.of("picket:201"), 2).withSelected(View.LEADING));
    assertThat(proofLine()).isEqualTo("only up to L = 200");
  }

  @Test
  void theVerdictOnASpectrumLastsAsLongAsItIsShown() {
    assertThat(proveShown()).contains("27 of 27 rows", "No state is missing.");
    edit(view -> view.withSelected("201"));
    await(() -> lookup("#summary").queryLabeled().getText().contains("all proved"));
    edit(view -> view.withG(0.6));
    assertThat(message()).isEmpty();
    assertThat(text("summary")).contains("all checked");
  }
}
