package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class FontTest extends WindowFixture {
  /** The system's own font may be any, and is a symbol font under Wine. */
  @Test
  void allTextIsInTheBundledFont() {
    enter("label", "210");
    List<Text> texts =
        ask(
            () ->
                Window.getWindows().stream()
                    .flatMap(each -> each.getScene().getRoot().lookupAll("*").stream())
                    .filter(node -> node instanceof Text && node.isVisible())
                    .map(Text.class::cast)
                    .toList());
    assertThat(texts).anyMatch(text -> text.getStyleClass().contains("axis-tick-label"));
    assertThat(texts.stream().filter(text -> !text.getFont().getFamily().equals("DejaVu Sans")))
        .isEmpty();
  }
}
