package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.cli.EmbeddedCommand;
import gaudin.explorer.View;
import gaudin.explorer.Zoom;
import gaudin.explorer.pages.Pages;
import gaudin.figure.Axis;
import gaudin.model.Family;
import gaudin.model.input.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.apache.commons.numbers.complex.Complex;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class JournalExportTest extends WindowFixture {
  @Test
  void eightClicksGiveTheTwoPanelFigureAndItsFileOpensAgain() throws IOException {
    click("next-ep");
    click("g");
    enter("g", "0.8");
    click("second-g");
    enter("second-g", "0.85");
    click("export");
    click("export-preset-column");
    click("export-panel-0");
    click("export-panel-1");
    assertThat(text("export-summary")).startsWith("86 × ");
    assertThat(text("export-file")).endsWith(".pdf");
    Path file = folder.resolve("pair.pdf");
    TextField name = node("export-file", TextField.class);
    fx(() -> name.setText(file.toString()));
    fx(node("export-command", Button.class)::fire);
    String copied = ask(() -> Clipboard.getSystemClipboard().getString());
    TextField order = node("export-order", TextField.class);
    fx(() -> order.setText("2,7"));
    settle();
    click("export-confirm");
    assertThat(text("export-problem")).contains("no panel 7");
    fx(() -> order.setText("2,3"));
    click("export-confirm");

    assertThat(EmbeddedCommand.of(file))
        .isEqualTo(copied)
        .contains("--style journal --panel 2,3 --size 86mm");
    EmbeddedCommand.assertRemakes(file);
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("(a)", "(b)", "0.85")
          .doesNotContain("(c)", "EP");
    }
    assertThat(ask(window.gate::command)).contains("--style journal --panel 2,3 --size 86mm");

    View exported = ask(window.gate::inHand).view();
    fx(window::reset);
    fx(() -> window.files.open(file));
    settle();
    assertThat(text("message")).isEqualTo("Opened pair.pdf.");
    assertThat(view()).isEqualTo(exported);

    enter("second-g", "");
    assertThat(ask(window.gate::command)).contains("--style journal").doesNotContain("--panel");
  }

  @Test
  void aPinnedSpectrumStaysWhileTheModelChanges() {
    Complex pinned = shown().find(new gaudin.model.Label("001")).orElseThrow().eigenvalue();
    assertThat(isShown("unpin")).isFalse();
    push(KeyCode.CONTROL, KeyCode.B);
    edit(view -> view.withSetup(Setup.of("1,2.5").withFamily(Family.XXX)).withG(0.2));
    edit(
        view ->
            view.withZoom(
                new Zoom(
                    Pages.SPECTRUM,
                    0,
                    pinned.real() - 0.01,
                    pinned.real() + 0.03,
                    pinned.imag() - 0.01,
                    pinned.imag() + 0.01)));
    Picture picture = picture();
    int column = picture.width() / 4, row = picture.pixels().length / picture.width() / 2;
    int[] across =
        IntStream.rangeClosed(-8, 8)
            .map(dx -> picture.pixels()[row * picture.width() + column + dx] & 255)
            .toArray();
    assertThat(Arrays.stream(across, 0, 7).min().orElseThrow())
        .as("the circle's left side")
        .isLessThan(200);
    assertThat(across[8]).as("its open middle").isGreaterThan(230);
    assertThat(ask(window.gate::command)).contains("--reference g=0.5,levels=picket:3,family=xxz");
    click("unpin");
    assertThat(picture().pixels()).isNotEqualTo(picture.pixels());
    assertThat(view().on(Pages.SPECTRUM).reference()).isNull();
  }

  @Test
  void twoCouplingsZoomTogetherUntilTheyAreParted() {
    assertThat(isShown("zoom-together")).isFalse();
    enter("second-g", "2");
    zoomIn("panel-1");
    Axis both = figure().panels().get(1).x();
    assertThat(figure().panels().get(0).x()).isEqualTo(both);
    click("zoom-together");
    zoomIn("panel-0");
    assertThat(figure().panels().get(0).x()).isNotEqualTo(both);
    assertThat(figure().panels().get(1).x()).isEqualTo(both);
  }

  private void zoomIn(String panel) {
    fx(node(panel, Node.class)::requestFocus);
    type(KeyCode.EQUALS);
    settle();
  }

  @Test
  void anOpenedImageGetsTheRingsOfTheDenseCheckBack() throws IOException {
    Path file =
        EmbeddedCommand.run("gaudin figure spectrum --levels 1,3 -g 0.4 --verify -o a.svg", folder);
    fx(() -> window.files.open(file));
    settle();
    assertThat(ask(window.gate::command)).contains("--levels 1,3 -g 0.4", "--verify");
  }
}
