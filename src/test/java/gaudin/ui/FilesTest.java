package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.LevelSamples;
import gaudin.Spectra;
import gaudin.explorer.Panes;
import gaudin.explorer.View;
import gaudin.explorer.Zoom;
import gaudin.explorer.export.Export;
import gaudin.explorer.pages.Gallery;
import gaudin.explorer.pages.Pages;
import gaudin.figure.Ink;
import gaudin.figure.Panel;
import gaudin.figure.export.FigureFormat;
import gaudin.figure.export.Sheet;
import gaudin.model.Levels;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import gaudin.ui.controls.Controls;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class FilesTest extends WindowFixture {
  private void fill(String id, String text) {
    TextField field = node(id, TextField.class);
    fx(() -> field.setText(text));
  }

  /** Finds the frame of the axes by its long dark lines. */
  private static int[] frameLines(int length, int across, IntBinaryOperator pixel) {
    int[] lines =
        IntStream.range(0, length)
            .filter(
                i ->
                    IntStream.range(0, across)
                            .filter(k -> (pixel.applyAsInt(i, k) & 255) < 140)
                            .count()
                        > 0.7 * across)
            .toArray();
    return new int[] {lines[0], lines[lines.length - 1]};
  }

  @Test
  void anExportedPngShowsEachPointInItsPlaceOnWhite() throws IOException {
    fx(() -> window.session.dark().set(true));
    click("sector-1");
    click("layer-slow");
    click("export");
    Path file = folder.resolve("plane.png");
    fill("export-file", folder.resolve("plane.bmp").toString());
    click("export-confirm");
    assertThat(text("export-problem")).contains(".png, .svg or .pdf");
    fill("export-file", file.toString());
    fill("export-size", "800x600");
    fill("export-scale", "2");
    click("export-confirm");

    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(2, 2)))
        .containsExactly(1600, 1200, 0xffffffff);
    int[] columns = frameLines(1600, 1200, image::getRGB),
        rows = frameLines(1200, 1600, (y, x) -> image.getRGB(x, y));
    Panel panel = figure().panels().get(0);
    for (String[] row : Spectra.reference("spectrum-picket3-g0.5.csv")) {
      int sz = Integer.parseInt(row[0]);
      Complex value = Spectra.complex(row[1], row[2]);
      int
          x =
              (int)
                  Math.round(
                      columns[0] + panel.x().share(value.real()) * (columns[1] - columns[0])),
          y = (int) Math.round(rows[1] - panel.y().share(value.imag()) * (rows[1] - rows[0]));
      assertThat((image.getRGB(x, y) & 0xffffff) == Ink.ofSector(sz, 3).light())
          .as("%s in S^z = %d", value, sz)
          .isEqualTo(sz != -1);
    }
  }

  @Test
  void aSavedViewOpensWholeAndADamagedOneChangesNothing() throws IOException {
    enter("label", "201");
    edit(view -> view.withZoom(new Zoom(Pages.SPECTRUM, 0, -8, 0, -2, 2)));
    Panes panes = new Panes(true, true, 400);
    fx(() -> window.session.panes().set(panes));
    settle();
    View saved = view();
    Picture picture = picture();
    Path file = folder.resolve("view.gaudin.json");
    fx(() -> window.files.save(file, window.gate.toSave()));
    edit(view -> Gallery.entries().get(0).view());
    fx(() -> window.session.panes().set(Panes.DEFAULT));
    fx(() -> window.files.open(file));
    settle();
    assertThat(view()).isEqualTo(saved);

    assertThat(ask(() -> window.session.panes().get())).isEqualTo(panes);
    assertPictureIs(picture);

    Files.writeString(file, Files.readString(file).substring(0, 200));
    fx(() -> window.files.open(file));
    settle();
    assertThat(text("message")).contains("damaged");
    assertThat(view()).isEqualTo(saved);
  }

  @Test
  void levelsCanBePastedAndTheFigureCopied() {
    fx(() -> Controls.copy("j;omega\n1;0,7\n2;1,9"));
    push(KeyCode.CONTROL, KeyCode.V);
    settle();
    click("column-confirm");
    assertThat(shown().model().levels()).isEqualTo(Levels.of(0.7, 1.9));
    push(KeyCode.CONTROL, KeyCode.K);
    assertThat(ask(() -> Clipboard.getSystemClipboard().getString()))
        .startsWith("gaudin figure spectrum --levels 0.7,1.9 -g 0.5 ");
    push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.C);
    settle();
    assertThat(ask(() -> window.files.message().get().text())).isEqualTo("Copied the figure.");
  }

  @Test
  void aCancelledAnimationLeavesNoFile() {
    edit(view -> view.withSetup(Setup.of("picket:7")));
    Path file = folder.resolve("sweep.gif");
    fx(
        () ->
            window.gate.export(
                new Export(window.gate.inHand(), FigureFormat.GIF, Sheet.of("slide"), 1000), file));
    await(() -> window.gate.activity().map(job -> job.meter().reading().done()).orElse(0L) > 1);
    type(KeyCode.ESCAPE);
    settle();
    assertThat(text("message")).contains("cancelled");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theGalleryOpensEachFigureLive() {
    for (Gallery.Entry entry : Gallery.entries()) {
      click("menu-gallery");
      click(entry.id());
      assertThat(figure().view()).isEqualTo(entry.view());
      assertThat(text("banner")).isEmpty();
    }
  }

  @Test
  void aTableAsksForItsColumnAndChangesNothingUntilThen() throws IOException {
    Path file =
        Files.writeString(folder.resolve("shells.csv"), "omega,width,shift\n0.5,2,-1\n1.5,7,3\n");
    View before = view();
    fx(() -> window.files.open(file));
    settle();
    assertThat(text("column-remark")).contains("(0.5, 1.5) from column 1 'omega'");
    click("column-3");
    assertThat(text("column-remark")).contains("must be positive");
    assertThat(node("column-confirm", Node.class).isDisabled()).isTrue();
    assertThat(view()).isEqualTo(before);
    click("column-2");
    click("column-confirm");
    assertThat(view().setup().levels()).isEqualTo("2,7");
  }

  private void open(Path file) {
    fx(() -> window.files.open(file));
    settle();
  }

  @Test
  void aColumnOfDegeneraciesMakesThePairingModel() {
    edit(view -> view.withG(0.2));
    open(LevelSamples.file("degeneracy.csv"));
    ComboBox<?> degeneracies = node("column-degeneracies", ComboBox.class);
    fx(() -> degeneracies.getSelectionModel().select(1));
    assertThat(text("column-remark")).contains("spins from column 3").doesNotContain("not used");
    click("column-confirm");
    assertThat(view().setup().spins()).isEqualTo(Spins.of(1.5, 2, 0.5, 1, 3));
    assertThat(
            shown().states().stream()
                .filter(state -> state.totalSz() == 3 - 8)
                .mapToDouble(state -> state.eigenvalue().real())
                .min()
                .orElseThrow())
        .isCloseTo(-3.522153, within(5e-7));
  }

  @Test
  void theLevelsFieldTakesAnyListAndAPastedColumn() {
    for (String list : List.of("2.5 3.25 4.75", "[2.5, 3.25, 4.75]", "2,5;3,25;4,75")) {
      enter("levels", "1,5");
      assertThat(view().setup().size()).isEqualTo(2);
      enter("levels", list);
      assertThat(view().setup().levels()).isEqualTo("2.5,3.25,4.75");
    }
    TextField field = node("levels", TextField.class);
    fx(() -> Controls.copy("1\r\n2\r\n4\r\n"));
    fx(field::paste);
    settle();
    assertThat(view().setup().levels()).isEqualTo("1,2,4");
  }
}
