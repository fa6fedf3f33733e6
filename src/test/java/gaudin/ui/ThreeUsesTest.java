package gaudin.ui;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.explorer.pages.Pages;
import gaudin.figure.Ink;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Watches, inspects and exports: by keyboard alone, and by the context menu. */
class ThreeUsesTest extends WindowFixture {
  private void assertArrowsMoveTheCoupling() {
    await(() -> stage.isFocused() && "coupling".equals(stage.getScene().getFocusOwner().getId()));
    double before = view().g();
    type(KeyCode.RIGHT);
    assertThat(view().g()).isGreaterThan(before);
  }

  private String clipboard() {
    return ask(() -> Clipboard.getSystemClipboard().getString());
  }

  @Test
  void theKeyboardAloneServesAllThree() {
    enter("size", "4");
    assertArrowsMoveTheCoupling();
    enter("size", "x");
    assertThat(focus()).isEqualTo("size");
    type(KeyCode.ESCAPE);
    assertThat(text("size")).isEqualTo("4");
    assertArrowsMoveTheCoupling();

    push(KeyCode.CONTROL, KeyCode.I);
    settle();
    type(KeyCode.DOWN).type(KeyCode.ESCAPE);
    assertThat(view().on(Pages.SPECTRUM).watched()).hasSize(2);
    assertArrowsMoveTheCoupling();

    push(KeyCode.CONTROL, KeyCode.F).write("2110");
    settle();
    type(KeyCode.ENTER).type(KeyCode.ENTER);
    assertThat(view().selected()).isEqualTo("2110");
    assertArrowsMoveTheCoupling();

    for (KeyCode leaving : List.of(KeyCode.ESCAPE, KeyCode.ENTER)) {
      type(KeyCode.F1);
      await(() -> lookup("#help").tryQuery().isPresent());
      settle();
      type(leaving);
      await(() -> lookup("#help").tryQuery().isEmpty());
      fx(stage::requestFocus);
      assertArrowsMoveTheCoupling();
    }
    settle();
    push(KeyCode.CONTROL, KeyCode.E);
    settle();
    enter("export-file", folder.resolve("keys.png").toString());
    assertThat(folder.resolve("keys.png")).isNotEmptyFile();
    fx(stage::requestFocus);
    assertArrowsMoveTheCoupling();
  }

  @Test
  void aClickOnAPointLeavesTheArrowsWithTheCoupling() {
    clickOn(onScreen(shown().find(new Label("001")).orElseThrow().eigenvalue()));
    settle();
    assertThat(view().selected()).isEqualTo("001");
    assertArrowsMoveTheCoupling();
  }

  @Test
  void enterTakesTheFirstMatchOfWhatWasJustTyped() {
    click("table-toggle");
    TextField search = node("search", TextField.class);
    fx(
        () -> {
          search.setText("002");
          search.fireEvent(new ActionEvent());
        });
    settle();
    assertThat(view().selected()).isEqualTo("002");
  }

  @Test
  void aRightClickOffersWhatAppliesToThePoint() {
    Eigenstate state = shown().find(new Label("001")).orElseThrow();
    openMenu("panel-0", onScreen(state.eigenvalue()));
    click("plot-copy-label");
    assertThat(clipboard()).isEqualTo("001");
    openMenu("panel-0", onScreen(state.eigenvalue()));
    click("plot-copy-value");
    String[] parts = clipboard().split("(?<=\\d)(?=[+-])|i", -1);
    assertThat(
            ofCartesian(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]))
                .subtract(state.eigenvalue())
                .abs())
        .isLessThan(1e-11);
    openMenu("panel-0", onScreen(state.eigenvalue()));
    click("plot-sector");
    assertThat(view().on(Pages.SPECTRUM).hidden()).hasSize(6).doesNotContain(-2.0);
    openMenu("panel-0", onScreen(state.eigenvalue()));
    click("plot-zoom");
    assertThat(figure().panels().get(0).x().share(state.eigenvalue().real()))
        .isCloseTo(0.5, within(1e-6));
    openMenu("panel-0", onScreen(state.eigenvalue()).add(60, 60));
    assertThat(
            List.of("plot-copy-label", "plot-all-sectors", "plot-export").stream()
                .map(this::isShown))
        .containsExactly(false, true, true);
  }

  @Test
  void theExportIsWhatItsPreviewShows() throws IOException {
    click("export");
    ImageView preview = node("export-preview", ImageView.class);
    Path file = folder.resolve("dark.png");
    ComboBox<?> theme = node("export-theme", ComboBox.class);
    fx(
        () -> {
          lookup("#export-file").queryAs(TextField.class).setText(file.toString());
          lookup("#export-size").queryAs(TextField.class).setText("600x400");
          lookup("#export-scale").queryAs(TextField.class).setText("1");
          theme.getSelectionModel().select(1);
        });
    fx(node("export-layer-slow", CheckBox.class)::fire);
    settle();
    Image shown = ask(preview::getImage);
    click("export-confirm");
    BufferedImage written = ImageIO.read(file.toFile());
    assertThat(written.getRGB(2, 2) & 0xffffff).isEqualTo(Ink.PAPER.dark());
    assertThat(List.of(shown.getWidth(), shown.getHeight())).containsExactly(600.0, 400.0);
    assertThat(
            IntStream.range(0, 600 * 400)
                .filter(
                    i ->
                        shown.getPixelReader().getArgb(i % 600, i / 600)
                            != written.getRGB(i % 600, i / 600))
                .count())
        .isZero();
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
        .contains("--layers lines,gap,exceptional,trail", "--dark");
    assertThat(figure().panels()).as("the window keeps its own layers").hasSize(2);
  }
}
