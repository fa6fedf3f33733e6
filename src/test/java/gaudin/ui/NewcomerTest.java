package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import gaudin.figure.Axis;
import gaudin.io.Settings;
import gaudin.io.levels.LevelFiles;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import gaudin.ui.chart.PanelChart;
import gaudin.ui.state.Refusals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.geometry.Point2D;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Stage;
import org.apache.commons.numbers.complex.Complex;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/**
 * What a newcomer meets: refusals that offer a way out, explanations, and controls that remember.
 */
class NewcomerTest extends WindowFixture {
  private void assertHasSignedLevels() {
    assertThat(view().setup().family()).isEqualTo(Family.XXX);
    assertThat(shown().model().levels().toArray()).containsExactly(-1, 0.5, 2);
  }

  private void open(String name, String contents) throws IOException {
    Path file = Files.writeString(folder.resolve(name), contents);
    fx(() -> window.files.open(file));
    settle();
  }

  @Test
  void typedNegativeLevelsOfferXxx() {
    enter("levels", "-1,0.5,2");
    assertThat(text("levels-note")).contains("positive").doesNotContain("--");
    click("levels-xxx");
    assertHasSignedLevels();
    assertThat(isShown("levels-xxx")).isFalse();
  }

  @Test
  void aFileOfNegativeLevelsOffersXxx() throws IOException {
    open("signed.txt", "-1\n0.5\n2\n");
    assertThat(text("message")).contains("signed.txt", "positive").doesNotContain("--");
    click("message-xxx");
    assertHasSignedLevels();
  }

  @Test
  void aColumnOfNegativeLevelsOffersXxx() throws IOException {
    open("table.csv", "omega,width\n-1,3\n0.5,7\n2,4\n");
    assertThat(text("column-remark")).contains("positive").doesNotContain("--");
    click("column-xxx");
    assertHasSignedLevels();
  }

  @Test
  void noRefusalCitesAFlag() {
    List<ThrowingCallable> refused =
        List.of(
            () -> new Solver().spectrum(Setup.of("picket:30").model(1)),
            () -> LevelFiles.typed(Setup.of("1"), "a,b\n1,5\n7,3\n4,9"),
            () -> Setup.of("1,-1"));
    for (ThrowingCallable input : refused) {
      InvalidInputException refusal = (InvalidInputException) catchThrowable(input);
      assertThat(refusal).hasMessageContaining("--");
      assertThat(Refusals.text(refusal)).doesNotContain("--").endsWith(".");
    }
  }

  @Test
  void theSectorBoxSaysThatSomeAreHidden() {
    ComboBox<?> box = node("sectors", ComboBox.class);
    Callable<String> shown =
        () -> ((Labeled) ((ComboBoxListViewSkin<?>) box.getSkin()).getDisplayNode()).getText();
    click("sector-1");
    assertThat(ask(shown)).isEqualTo("Some sectors");
    fx(() -> box.getSelectionModel().select(2));
    settle();
    assertThat(ask(shown)).isEqualTo("Only Sᶻ = 0");
    fx(() -> box.getSelectionModel().select(0));
    settle();
    assertThat(ask(shown)).isEqualTo("All sectors");
  }

  @Test
  void aRestartKeepsTheExportSizeAndTheInspectorsTab() {
    fx(
        () -> {
          lookup("#state-details").queryAs(TabPane.class).getSelectionModel().select(2);
          window.sharing.exportPage();
          lookup("#export-file")
              .queryAs(TextField.class)
              .setText(folder.resolve("a.svg").toString());
          lookup("#export-size").queryAs(TextField.class).setText("640x480");
          lookup("#export-confirm").queryAs(ButtonBase.class).fire();
        });
    settle();
    ask(
        () -> {
          window.close();
          stage.hide();
          stage = new Stage();
          window =
              new MainWindow(
                  stage,
                  window.session.view(),
                  true,
                  new Settings(folder.resolve("settings")),
                  clock());
          stage.show();
          window.sharing.exportPage();
          return null;
        });
    settle();
    assertThat(text("export-size")).isEqualTo("640x480");
    assertThat(text("export-file")).endsWith(".svg");
    TabPane tabs = node("state-details", TabPane.class);
    assertThat(ask(() -> tabs.getSelectionModel().getSelectedItem().getId()))
        .isEqualTo("rapidities-tab");
  }

  @Test
  void fortySmallScrollsZoomAsFarAsOneNotch() {
    PanelChart chart = node("panel-0", PanelChart.class);
    Axis before = figure().panels().get(0).x();
    fx(
        () -> {
          Point2D at = chart.plotArea().localToScene(100, 100);
          for (int i = 0; i < 40; i++) {
            chart
                .plotArea()
                .fireEvent(
                    new ScrollEvent(
                        ScrollEvent.SCROLL,
                        at.getX(),
                        at.getY(),
                        0,
                        0,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        0,
                        1,
                        0,
                        1,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null));
          }
        });
    settle();
    Axis after = figure().panels().get(0).x();
    assertThat(before.share(after.max()) - before.share(after.min())).isCloseTo(0.9, within(1e-9));
  }

  @Test
  void aLineExplainsItsNumberOnHover() {
    // At g = 0.5, the line p = 2 has Im γ = −Re γ / 2.5.
    moveTo(onScreen(Complex.ofCartesian(-5, 2)));
    settle();
    assertThat(ask(() -> window.pages.hover().get())).startsWith("p = 2").contains("1/(2p + 1)");
  }
}
