package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import gaudin.analysis.dynamics.Dynamics;
import gaudin.cli.EmbeddedCommand;
import gaudin.explorer.View;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.gap.GapRange;
import gaudin.io.SavedViews;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.LevelEdits;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.ui.state.Clock;
import gaudin.ui.state.Staleness;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/**
 * The window shows, copies and exports only the view in hand. A change and an export in one turn of
 * the FX thread stand for a user who is quicker than the solver.
 */
class ViewInHandTest extends WindowFixture {
  private final ManualClock clock = new ManualClock();

  @Override
  Clock clock() {
    return clock;
  }

  private String clipboard() {
    return ask(() -> Clipboard.getSystemClipboard().getString());
  }

  /** Fills in the open dialog, and confirms it. It must be called on the FX thread. */
  private void confirm(Path file) {
    lookup("#export-file").queryAs(TextField.class).setText(file.toString());
    lookup("#export-confirm").queryAs(ButtonBase.class).fire();
  }

  private Path exportRightAfter(UnaryOperator<View> change, String name) {
    Path file = folder.resolve(name);
    fx(
        () -> {
          window.session.edit(change);
          window.sharing.exportPage();
          confirm(file);
        });
    return file;
  }

  private static List<String[]> rows(Path file, String series) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> line.split(",", -1))
        .filter(cells -> cells[1].startsWith(series))
        .toList();
  }

  private static void assertHoldsTheSpectrumOf(Model model, Path file) throws IOException {
    assertThat(rows(file, "Sz="))
        .isNotEmpty()
        .allSatisfy(
            cells ->
                assertThat(Double.parseDouble(cells[3]))
                    .isCloseTo(
                        new Solver().state(model, new Label(cells[2])).eigenvalue().real(),
                        within(1e-8)));
  }

  @Test
  void aDialogThatOpensBeforeTheSolveEndsExportsTheNewCoupling() throws IOException {
    Path file = folder.resolve("new.csv");
    fx(
        () -> {
          window.session.edit(view -> view.withG(2));
          window.sharing.exportPage();
        });
    settle();
    fx(() -> confirm(file));
    settle();
    assertThat(EmbeddedCommand.of(file)).contains(" -g 2 ");
    assertHoldsTheSpectrumOf(Setup.of("picket:3").model(2), file);
    EmbeddedCommand.assertRemakes(file);
  }

  @Test
  void theDialogFollowsTheWindow() throws IOException {
    Path file = folder.resolve("later.png");
    click("export");
    edit(view -> view.withG(3));
    fx(() -> confirm(file));
    settle();
    assertThat(EmbeddedCommand.of(file)).contains(" -g 3 ");
    EmbeddedCommand.assertRemakes(file);
  }

  @Test
  void theCommandIsThatOfTheViewInHandAfterACancelAndAfterOpening() {
    fx(
        () -> {
          window.session.edit(view -> view.withG(2));
          window.status.cancel();
        });
    settle();
    fx(window.sharing::copyCommand);
    assertThat(clipboard()).contains(" -g 2 ");
    fx(
        () -> {
          window.session.open(Pages.view(Setup.of("1,2,4,8"), 1).withTitle("Other"));
          window.sharing.copyCommand();
        });
    assertThat(clipboard()).contains("--levels 1,2,4,8 -g 1 ", "--title Other");
  }

  @Test
  void anExportWaitsForTheSearch() throws IOException {
    edit(
        view ->
            view.withG(2)
                .withSetup(Setup.of("random:13:4"))
                .changing(Pages.SPECTRUM, plane -> plane.withSlowest(12)));
    Path file = exportRightAfter(view -> view.withG(0.05), "slow.csv");
    settle();
    assertThat(rows(file, "Sz=").stream().map(cells -> cells[2]))
        .containsAll(
            new Solver()
                .slowest(view().model(), 12).states().stream()
                    .map(state -> state.label().digits())
                    .toList());
    EmbeddedCommand.assertRemakes(file);
  }

  @Test
  void anExportThatWaitsShowsProgressAndCanBeCancelled() {
    Path file = exportRightAfter(view -> view.withSetup(Setup.of("random:40:3")), "large.png");
    await(() -> lookup("#cancel").query().isVisible());
    assertThat(text("activity")).contains("large.png");
    fx(node("cancel", ButtonBase.class)::fire);
    settle();
    assertThat(text("message")).contains("cancelled");
    assertThat(file).doesNotExist();
  }

  @Test
  void aSecondExportDoesNotStopAnAnimation() throws IOException {
    Path animation = exportRightAfter(view -> view, "sweep.gif");
    await(() -> window.gate.activity().map(job -> job.meter().reading().done()).orElse(0L) > 0);
    Path still = exportRightAfter(view -> view, "still.svg");
    settle();
    EmbeddedCommand.assertRemakes(animation);
    EmbeddedCommand.assertRemakes(still);
  }

  @Test
  void anUnfinishedScanIsFinishedBeforeItIsWritten() throws IOException {
    fx(
        () -> {
          window
              .computations
              .page()
              .value()
              .addListener((property, before, now) -> window.computations.page().cancel());
          window.session.edit(
              view ->
                  view.withPage(Pages.GAP)
                      .with(Pages.GAP, new GapRange(List.of(2.0), 10, false, false, false)));
        });
    settle();
    assertThat(text("banner")).isEqualTo("Cancelled.");
    Path file = exportRightAfter(view -> view, "gap.csv");
    settle();
    EmbeddedCommand.assertRemakes(file);
  }

  @Test
  void theMapOfComplexGFollowsADraggedLevel() {
    enter("levels", "1,2,3");
    enter("label", "201");
    fx(() -> lookup(".inspector .tab-pane").queryAs(TabPane.class).getSelectionModel().select(4));
    settle();
    assertThat(text("map-status")).contains("0.328377");
    fx(
        () -> {
          window.session.setDragging(true);
          window.session.edit(
              view -> view.withSetupInRange(LevelEdits.moved(view.setup(), 1, 1.5839)));
        });
    assertThat(text("map-status")).doesNotContain("0.328377");
    settle();
    fx(window.session::endLevelDrag);
    settle();
    assertThat(text("map-status")).containsPattern("0\\.260(79[5-9]|80[0-4])");
  }

  @Test
  void aPointOfTheSecondPanelIsInspectedAtItsOwnCoupling() throws IOException {
    enter("g", "1");
    enter("second-g", "0.3");
    for (int panel : new int[] {1, 0}) {
      double g = panel == 1 ? 0.3 : 1;
      Complex value = new Solver().state(view().setup().model(g), new Label("000")).eigenvalue();
      clickOn(onScreen(panel, value));
      settle();
      assertThat(view().selected()).isEqualTo("000");
      assertThat(Double.parseDouble(text("fact-decay-rate")))
          .isCloseTo(-value.real(), within(1e-8));
      assertThat(text("fact-sᶻ")).endsWith("g = " + Numbers.exact(g));
      assertThat(text("inspector-hint").contains("g = 0.3")).isEqualTo(panel == 1);
      Path saved = folder.resolve("view.gaudin.json");
      SavedViews.write(saved, view());
      assertThat(SavedViews.read(saved)).isEqualTo(view());
    }
  }

  @Test
  void theDataOfASignalHoldEveryMode() throws IOException {
    edit(
        view ->
            view.withSetup(Setup.of("picket:30"))
                .changing(Pages.SPECTRUM, plane -> plane.withSlowest(0))
                .withPage(Pages.DYNAMICS)
                .changing(Pages.DYNAMICS, signal -> signal.withObservable("S^2")));
    Path file = exportRightAfter(view -> view, "signal.csv");
    settle();
    List<Dynamics.Mode> modes =
        Dynamics.of(view().model(), view().on(Pages.DYNAMICS), new Solver()).modes();
    assertThat(rows(file, "weight=").size()).isEqualTo(modes.size()).isGreaterThan(400);
    // All 30 spins start along x, where S² = 15 · 16. The file holds the weights' moduli.
    assertThat(
            rows(file, "weight=").stream()
                .mapToDouble(cells -> Double.parseDouble(cells[1].substring("weight=".length())))
                .sum())
        .isGreaterThan(240 - 1e-6)
        .isCloseTo(modes.stream().mapToDouble(mode -> mode.weight().abs()).sum(), within(1e-6));
  }

  @Test
  void aPlotAndAnInspectorThatAreOutOfDateAreDimmed() {
    enter("label", "201");
    fx(
        () -> {
          window.session.edit(view -> view.withG(2));
          window.computations.cancel();
        });
    settle();
    for (String id : List.of("figure", "state-details")) {
      assertThat(ask(node(id, Node.class)::getOpacity)).as(id).isLessThan(0.5);
    }
    click("retry");
    for (String id : List.of("figure", "state-details")) {
      assertThat(ask(node(id, Node.class)::getOpacity)).as(id).isEqualTo(1);
    }
  }

  @Test
  void aPlotThatIsOnlyAStepBehindIsDimmedAfterAMoment() {
    Node plot = node("figure", Node.class);
    List<Double> opacities =
        ask(
            () -> {
              window.session.edit(view -> view.withG(2));
              clock.advance(250);
              double early = plot.getOpacity();
              clock.advance(100);
              return List.of(early, plot.getOpacity());
            });
    assertThat(opacities).containsExactly(1.0, Staleness.DIMMED);
    settle();
    assertThat(ask(plot::getOpacity)).isEqualTo(1);
  }

  @Test
  void theInspectorCopiesTheStateAtTheNewCoupling() throws IOException {
    enter("label", "201");
    ButtonBase copy = node("copy-state", ButtonBase.class);
    fx(
        () -> {
          window.session.edit(view -> view.withG(2));
          copy.fire();
        });
    settle();
    assertThat(new ObjectMapper().readTree(clipboard()).findValue("g").asDouble()).isEqualTo(2);
  }

  @Test
  void theRingsOfDenseMatricesAreExportedWithACommandThatDrawsThem() throws IOException {
    Path plain = exportRightAfter(view -> view, "plain.svg");
    fx(window.computations::verify);
    settle();
    Path ringed = exportRightAfter(view -> view, "ringed.svg");
    settle();
    assertThat(Files.size(ringed)).isGreaterThan(Files.size(plain) + 1000);
    EmbeddedCommand.assertRemakes(ringed);
    EmbeddedCommand.assertRemakes(plain);
  }

  /** The models that fail by themselves take minutes to do so, so the failure is planted. */
  @Test
  void aSpectrumThatFailedItsCheckIsRefusedWithTheCause() throws ReflectiveOperationException {
    java.lang.reflect.Field problems = SolvedSpectrum.class.getDeclaredField("problems");
    problems.setAccessible(true);
    problems.set(shown(), List.of("One state was lost."));
    Path file = exportRightAfter(view -> view, "failed.csv");
    settle();
    assertThat(text("message")).contains("failed.csv was not written", "One state was lost.");
    assertThat(file).doesNotExist();
  }
}
