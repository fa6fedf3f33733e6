package gaudin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaudin.explorer.Panes;
import gaudin.explorer.View;
import gaudin.explorer.Zoom;
import gaudin.explorer.pages.Gallery;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.charges.ChargesPage;
import gaudin.explorer.pages.flow.FlowPage;
import gaudin.explorer.pages.gap.DisorderPage;
import gaudin.explorer.pages.gap.GapRange;
import gaudin.explorer.pages.ratios.RatiosPage;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.explorer.pages.spectrum.Reference;
import gaudin.figure.Style;
import gaudin.figure.export.Arrangement;
import gaudin.figure.export.AxisTitle;
import gaudin.figure.export.Sheet;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Signal;
import gaudin.model.input.Sweep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedViewsTest {
  private static final Path VERSION_ONE = Path.of("src/test/resources/views/version-1.gaudin.json");

  /** No value here is a default. */
  private static final View VIEW =
      Pages.view(
              new Setup("0.7,1.9,2.6", 0.5, 0.1, -0.3, Model.Kind.FULL_LINDBLADIAN), 0.3283773238)
          .withPage(Pages.FLOW)
          .withSelected("2_0")
          .with(
              Pages.SPECTRUM,
              new Plane(Set.of(Plane.Layer.values()), Set.of(-3.0, 2.0), 1.5).withZoomsApart(true))
          .with(Pages.FLOW, new FlowPage.Parameters(-1, true))
          .withSweep(new Sweep(0, 2))
          .with(Pages.GAP, new GapRange(List.of(0.5, 1.0), 40, true))
          .with(Pages.DYNAMICS, new Signal("+x,-y,+z", "XYI", 4, 80))
          .withZoom(new Zoom(Pages.SPECTRUM, 1, -10, 0.5, -2, 3))
          .withTitle("γ \"<&>\"");

  @TempDir Path folder;

  @Test
  void aFileOfVersionOneOpensWhole() {
    assertThat(SavedViews.read(VERSION_ONE)).isEqualTo(VIEW);
  }

  @Test
  void aFileOfVersionTwoOpensWhole() {
    assertThat(SavedViews.read(VERSION_ONE.resolveSibling("version-2.gaudin.json")))
        .isEqualTo(
            VIEW.withSetup(VIEW.setup().withFamily(Family.XXX))
                .withZooms(VIEW.zooms().stream())
                .with(Pages.GAP, VIEW.on(Pages.GAP))
                .with(Pages.CHARGES, new ChargesPage.Parameters(true))
                .changing(Pages.SPECTRUM, plane -> plane.with(Plane.Layer.SLOW, false))
                .with(Pages.FLOW, new FlowPage.Parameters(-1, false)));
  }

  @Test
  void aFileOfVersionThreeOpensWhole() {
    assertThat(SavedViews.read(VERSION_ONE.resolveSibling("version-3.gaudin.json")))
        .isEqualTo(
            VIEW.withSetup(VIEW.setup().withLevels("gaussian:3:10:1:2..9"))
                .withPage(Pages.DISORDER)
                .changing(Pages.GAP, range -> range.withLayers(true, true))
                .with(Pages.DISORDER, new DisorderPage.Parameters(true))
                .with(Pages.RATIOS, new RatiosPage.Parameters(2))
                .changing(Pages.DYNAMICS, signal -> signal.withObservable("XYI-0.5*Sz^2")));
  }

  @Test
  void aFileOfVersionFourOpensWhole() {
    View view =
        Pages.view(Setup.of("1,2,3"), 0.8)
            .withSelected("210")
            .changing(
                Pages.SPECTRUM,
                plane -> plane.watching(List.of(new Label("012"), new Label("210"))));
    assertThat(SavedViews.open(VERSION_ONE.resolveSibling("version-4.gaudin.json")))
        .isEqualTo(new SavedViews.Saved(view, Optional.of(new Panes(false, true, 400))));
    assertThat(SavedViews.open(VERSION_ONE).panes()).isEmpty();
  }

  @Test
  void aFileOfVersionFiveOpensWhole() {
    assertThat(SavedViews.read(VERSION_ONE.resolveSibling("version-5.gaudin.json")))
        .isEqualTo(
            Pages.view(Setup.of("1,2,3"), 0.8)
                .withSelected("210")
                .changing(Pages.SPECTRUM, plane -> plane.withSlowest(9)));
  }

  @Test
  void aFileOfVersionSixOpensWhole() {
    assertThat(SavedViews.read(VERSION_ONE.resolveSibling("version-6.gaudin.json")))
        .isEqualTo(
            Pages.view(Setup.of("1,2,3"), 0.8).withSelected("210").withPage(Pages.CORRELATIONS));
  }

  @Test
  void aFileOfVersionSevenOpensWholeAndIsWrittenBack() throws IOException {
    Reference pinned =
        new Reference(
            Setup.of("random:4:2").withFamily(Family.XXX).withSpread(0.5).withShifts(0.1, -0.3),
            0.3,
            5);
    Arrangement arrangement =
        new Arrangement(
            List.of(3, 2),
            Arrangement.Direction.SIDE,
            Arrangement.Shared.Y,
            false,
            List.of(AxisTitle.parse(true, "Re γ (MHz)"), AxisTitle.parse(false, "3:Im γ (MHz)")));
    View view =
        Pages.view(Setup.of("1,2,3"), 0.8)
            .changing(
                Pages.SPECTRUM,
                plane -> plane.withSecondG(0.85).withZoomsApart(true).withReference(pinned))
            .withSheet(new Sheet("86x60mm", 5, Style.JOURNAL, true, true, arrangement));
    SavedViews.Saved saved = new SavedViews.Saved(view, Optional.empty(), true, false);
    assertThat(SavedViews.open(VERSION_ONE.resolveSibling("version-7.gaudin.json")))
        .isEqualTo(saved);
    SavedViews.write(folder.resolve("view.json"), saved);
    assertThat(SavedViews.open(folder.resolve("view.json"))).isEqualTo(saved);
  }

  @Test
  void aZoomOfThePairingModelIsSavedInSectorsOfSz() throws IOException {
    View view =
        Pages.view(Setup.of("picket:6").withKind(Model.Kind.PAIRING), 1)
            .withZoom(new Zoom(Pages.SPECTRUM, 0, 0, 9, 2.5, 3.5));
    Path file = folder.resolve("view.json");
    SavedViews.write(file, view);
    assertThat(file).content().contains("\"bottom\" : -0.5");
    assertThat(SavedViews.read(file)).isEqualTo(view);
    assertThat(Commands.figure(view, List.of(), "a.png")).contains("--zoom 0:0,9,-0.5,0.5");
  }

  @Test
  void aViewComesBackAsItWasSaved() throws IOException {
    for (View view :
        Stream.concat(Stream.of(VIEW), Gallery.entries().stream().map(Gallery.Entry::view))
            .toList()) {
      SavedViews.write(folder.resolve("view.json"), view);
      assertThat(SavedViews.read(folder.resolve("view.json"))).isEqualTo(view);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\": 1|\"version\": 99|newer version",
        "\"zooms\"|zooms|stops being JSON at line",
        "\"g\": 0.3283773238|\"g\": \"x\"|'g' is not a number",
        "\"g\": 0.3283773238|\"g\": -1|it is a rate",
        "\"levels\"|\"level\"|'model.levels' is missing",
        "\"flow\"|\"flux\"|one of spectrum",
        "2_0|21|2 digits",
        "gaudin-view|other|not a saved view"
      })
  void damageIsNamed(String from, String to, String message) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("view.json"), Files.readString(VERSION_ONE).replace(from, to));
    assertThatThrownBy(() -> SavedViews.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("figure.png"), "earlier");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      throw new IOException("No space left");
                    }))
        .hasMessage("No space left");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("figure.png");
  }

  @Test
  void settingsAndTheLastViewSurviveARestart() throws IOException {
    Settings settings = new Settings(folder.resolve("new"));
    IntStream.range(0, 12).forEach(i -> settings.addRecent(folder.resolve("file " + i)));
    settings.setFlag("dark", true);
    settings.save(VIEW);
    Settings restored = new Settings(folder.resolve("new"));
    assertThat(restored.recent())
        .hasSize(8)
        .first()
        .isEqualTo(folder.resolve("file 11").toString());
    assertThat(restored.flag("dark")).isTrue();
    assertThat(SavedViews.read(restored.lastView())).isEqualTo(VIEW);
  }
}
