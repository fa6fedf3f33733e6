package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaudin.Spectra;
import gaudin.cli.EmbeddedCommand;
import gaudin.explorer.FileWorkbench;
import gaudin.explorer.Page;
import gaudin.explorer.SharedResults;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.export.Export;
import gaudin.explorer.export.FigureRequest;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.gap.GapRange;
import gaudin.figure.export.FigureFormat;
import gaudin.figure.export.Sheet;
import gaudin.io.Commands;
import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Spectrum;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.ui.chart.FigurePane;
import gaudin.ui.model.StripHand;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Uses the window at random, never waiting for it. Use -Dseed=N for another seed, and -Dactions=N
 * for another length.
 */
@Tag("random-use")
class RandomUseTest extends WindowFixture {
  private static final int ACTIONS = Integer.getInteger("actions", 1800);
  private static final int CHECKS = 5;

  private final Random random = new Random(Long.getLong("seed", 2021));

  /** A file that was asked for, the view at that click, and whether the dialog switched a layer. */
  private record Exported(Path file, View view, boolean otherLayers) {}

  /** An image that was copied, by the hash of its pixels, with the command at that click. */
  private record Copied(int pixels, String command) {}

  private final Queue<Exported> exported = new ConcurrentLinkedQueue<>();
  private final Queue<Copied> copied = new ConcurrentLinkedQueue<>();
  private int exports;
  private int compared;

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void fire(String id) {
    fx(() -> lookup("#" + id).tryQueryAs(ButtonBase.class).ifPresent(ButtonBase::fire));
  }

  private void typeInto(String id, String text) {
    fx(
        () ->
            lookup("#" + id)
                .tryQueryAs(TextField.class)
                .ifPresent(
                    field -> {
                      field.setText(text);
                      field.fireEvent(new ActionEvent());
                    }));
  }

  private void choose(String id) {
    int index =
        random.nextInt(id.equals("kind") ? 4 : id.matches("gaudin-family|export-theme") ? 2 : 3);
    fx(
        () ->
            lookup("#" + id)
                .tryQueryAs(ComboBox.class)
                .ifPresent(box -> box.getSelectionModel().select(index)));
  }

  /** Each file is computed twice, so only views that take little time are exported. */
  private boolean isCheap(View view) {
    return view.page().isQuick(view)
        && Limits.rows(view.model()) <= (view.page().tab().equals(Pages.GAP) ? 81 : 2187);
  }

  /** Changes g in the same turn of the FX thread as the click, so that no result can be in yet. */
  private void rightAfterAChange(Consumer<View> click) {
    double g = random.nextBoolean() ? random.nextDouble(0.05, 3) : 0;
    fx(
        () -> {
          if (g > 0) {
            window.session.edit(view -> view.withG(g));
          }
          click.accept(window.session.view());
        });
  }

  private void export() {
    Path file =
        folder.resolve(
            "figure" + ++exports + oneOf(List.of(".png", ".svg", ".pdf", ".csv", ".json")));
    String layer = oneOf(List.of("#export-layer-slow", "#export-layer-rescale", "#no-layer"));
    fire("export");
    choose("export-theme");
    fire(exports % 2 == 0 ? "export-preset-page" : "export-preset-screen");
    rightAfterAChange(
        view -> {
          TextField name = lookup("#export-file").queryAs(TextField.class);
          if (!isCheap(view)) {
            name.getScene().getWindow().hide();
            return;
          }
          name.setText(file.toString());
          Optional<ButtonBase> box = lookup(layer).tryQueryAs(ButtonBase.class);
          box.ifPresent(ButtonBase::fire);
          lookup("#export-confirm").queryAs(ButtonBase.class).fire();
          exported.add(new Exported(file, view, box.isPresent()));
        });
    fx(stage::requestFocus);
  }

  private void copy() {
    boolean image = random.nextInt(4) == 0;
    rightAfterAChange(
        view -> {
          window.sharing.copyCommand();
          String command = Clipboard.getSystemClipboard().getString();
          assertIsOf(view, command, false);
          if (image && isCheap(view)) {
            window.gate.copyImage(
                drawn ->
                    copied.add(
                        new Copied(
                            hash(
                                (int) drawn.getWidth(),
                                (int) drawn.getHeight(),
                                drawn.getPixelReader()::getArgb),
                            command)));
          }
        });
  }

  private static int hash(int width, int height, IntBinaryOperator pixel) {
    return IntStream.range(0, width * height)
        .reduce(0, (sum, i) -> 31 * sum + pixel.applyAsInt(i % width, i / width));
  }

  /**
   * The command may add the axes that the window holds as zooms, and the look of the sheet.
   * Switching a layer can also drop a zoom or a watched pair.
   */
  private static void assertIsOf(View view, String command, boolean otherLayers) {
    String free =
        " (--(zoom|size|scale|style"
            + (otherLayers ? "|layers|watch" : "")
            + ") \\S+|--dark|--single-modes|-o \\S+)";
    String expected = Commands.figure(view, List.of(), "any.png");
    assertThat(command.replaceAll(free, "")).isEqualTo(expected.replaceAll(free, ""));
    if (!otherLayers) {
      Pattern.compile("--zoom \\S+")
          .matcher(expected)
          .results()
          .forEach(zoom -> assertThat(command).contains(zoom.group()));
    }
  }

  private static boolean isTableWithoutRows(Path file) throws IOException {
    return FigureFormat.of(file) == FigureFormat.CSV
        && Files.exists(file)
        && Files.readAllLines(file).size() == 1;
  }

  private void assertEachFileIsWhatItsCommandWrites() throws IOException {
    for (Exported export : exported) {
      if (isTableWithoutRows(export.file)) {
        // The command stands in the first row, so a figure with no points has no place for it.
        Export same =
            new Export(
                FigureRequest.asInTheWindow(export.view, false),
                FigureFormat.CSV,
                Sheet.of(Sheet.DEFAULT_SIZE),
                0);
        assertThat(export.file)
            .hasSameBinaryContentAs(
                EmbeddedCommand.run(Commands.figure(same, "empty.csv"), folder));
      } else if (Files.exists(export.file)) {
        assertIsOf(export.view, EmbeddedCommand.of(export.file), export.otherLayers);
        EmbeddedCommand.assertRemakes(export.file);
        compared++;
      } else {
        assertThatThrownBy(
                () ->
                    FigureRequest.asInTheWindow(export.view, false)
                        .draw(new SharedResults(), new Solver()),
                "%s is missing, although %s has a figure",
                export.file,
                export.view)
            .isInstanceOfAny(InvalidInputException.class, ComputationException.class);
      }
    }
    for (Copied copy : copied) {
      BufferedImage image = ImageIO.read(EmbeddedCommand.run(copy.command, folder).toFile());
      assertThat(hash(image.getWidth(), image.getHeight(), image::getRGB))
          .as(copy.command)
          .isEqualTo(copy.pixels);
    }
    exported.clear();
    copied.clear();
  }

  private void dragLevel() {
    if (isShown("level-strip")) {
      Node strip = node("level-strip", Node.class);
      int site = random.nextInt(view().setup().size());
      drag(ask(() -> StripHand.onScreen(strip, site)))
          .moveBy(random.nextInt(-20, 20), 0)
          .dropBy(random.nextInt(-40, 40), 0);
    }
  }

  private void pressOnStrip() {
    push(KeyCode.CONTROL, KeyCode.M)
        .type(
            oneOf(
                List.of(
                    KeyCode.LEFT,
                    KeyCode.RIGHT,
                    KeyCode.UP,
                    KeyCode.DELETE,
                    KeyCode.INSERT,
                    KeyCode.F2)));
  }

  /**
   * Takes an item of the layers or of a plot's context menu, but none that opens a further window.
   */
  private void chooseFromMenus() {
    int pick = random.nextInt(100);
    double x = random.nextInt(420, 1200), y = random.nextInt(300, 360);
    fx(
        () -> {
          List<MenuItem> items = new ArrayList<>();
          lookup("#layers")
              .tryQueryAs(MenuButton.class)
              .ifPresent(menu -> items.addAll(menu.getItems()));
          lookup("#panel-0")
              .tryQuery()
              .ifPresent(
                  panel ->
                      panel.fireEvent(
                          new ContextMenuEvent(
                              ContextMenuEvent.CONTEXT_MENU_REQUESTED, x, y, x, y, false, null)));
          items.stream().skip(pick % 12).findFirst().ifPresent(MenuItem::fire);
        });
    sleep(30);
    fx(
        () ->
            List.copyOf(Window.getWindows()).stream()
                .filter(ContextMenu.class::isInstance)
                .map(ContextMenu.class::cast)
                .forEach(
                    menu -> {
                      menu.getItems().stream()
                          .filter(item -> item.getId() != null && !item.getText().endsWith("…"))
                          .skip(pick % 8)
                          .findFirst()
                          .ifPresent(MenuItem::fire);
                      menu.hide();
                    }));
  }

  private void act() {
    int size = view().setup().size();
    switch (random.nextInt(33)) {
      case 0 -> {
        if (view().page().has(Page.Trait.SLIDER)) {
          drag(onSlider(Math.abs(view().g())))
              .dropTo(onSlider(Math.pow(10, random.nextDouble(-3.2, 2))));
        }
      }
      case 1 -> clickOn(new Point2D(random.nextInt(420, 1200), random.nextInt(220, 420)));
      case 2, 3 ->
          typeInto(
              "g",
              oneOf(
                  List.of(
                      "0",
                      "1",
                      "0,375",
                      "-1",
                      "1e4",
                      "1e-12",
                      "x",
                      Double.toString(random.nextDouble(2)))));
      case 4, 5 ->
          typeInto("size", oneOf(List.of("1", "2", "3", "4", "5", "6", "7", "9", "14", "0")));
      case 6 ->
          typeInto(
              "levels",
              oneOf(
                  List.of(
                      "picket:4",
                      "1,2,4",
                      "1,1,2.5,4",
                      "1 2 2.000001",
                      "homogeneous:9",
                      "random:5:7",
                      "1,-1")));
      case 7, 8 -> {
        Page<?, ?, ?> page = oneOf(Pages.ALL);
        fx(() -> window.session.edit(view -> view.withPage(page)));
      }
      case 9 -> fx(window.computations::cancel);
      case 10, 11 -> fx(window.session::undo);
      case 12 -> fx(window.session::redo);
      case 13, 14 ->
          typeInto(
              "label",
              random.ints(size, 0, 3).mapToObj(Integer::toString).collect(Collectors.joining()));
      case 15 -> choose(oneOf(List.of("kind", "family", "sectors", "gaudin-family")));
      case 16 ->
          typeInto(
              oneOf(
                  List.of(
                      "g0",
                      "omega0",
                      "second-g",
                      "slowest",
                      "flow-sector",
                      "g-from",
                      "g-to",
                      "ep-search",
                      "spins",
                      "t-max",
                      "search",
                      "level")),
              oneOf(List.of("0", "1", "2", "", "-1")));
      case 17 -> {
        String id =
            oneOf(List.of("charges-tab", "pair-tab", "rapidities-tab", "vector-tab", "map-tab"));
        fx(
            () ->
                lookup(".inspector .tab-pane").queryAllAs(TabPane.class).stream()
                    .flatMap(pane -> pane.getTabs().stream())
                    .filter(tab -> tab.getId().equals(id))
                    .forEach(tab -> tab.getTabPane().getSelectionModel().select(tab)));
      }
      case 18, 25 -> {
        switch (random.nextInt(6)) {
          case 0 -> {
            fx(() -> window.session.dark().set(!window.session.dark().get()));
            if (size <= 5) {
              push(KeyCode.CONTROL, KeyCode.B);
            }
          }
          case 1, 2 -> copy();
          default -> export();
        }
      }
      case 19 -> {
        int row = random.nextInt(4);
        fx(
            () ->
                lookup("#eps")
                    .tryQueryAs(TableView.class)
                    .ifPresent(table -> table.getSelectionModel().select(row)));
      }
      case 20 ->
          drag(new Point2D(random.nextInt(420, 1200), random.nextInt(240, 420))).dropBy(40, 30);
      case 21 -> dragLevel();
      case 22 -> pressOnStrip();
      case 23 -> chooseFromMenus();
      case 24 -> {
        if (isShown("ep-ticks")) {
          Node ticks = node("ep-ticks", Node.class);
          double share = random.nextDouble();
          clickOn(ask(() -> ticks.localToScreen(share * ticks.getLayoutBounds().getWidth(), 8)));
        }
      }
      default ->
          fire(
              oneOf(
                  List.of(
                      "next-ep",
                      "previous-ep",
                      "play",
                      "fit",
                      "table-toggle",
                      "leading",
                      "partner",
                      "own-ep",
                      "encircle",
                      "next-point",
                      "sector0",
                      "sector-1",
                      "ep-list",
                      "ep-slow",
                      "ep-play",
                      "zoom-selection",
                      "new-seed",
                      "more",
                      "fewer",
                      "unwatch",
                      "fit-range",
                      "model-toggle",
                      "state-toggle",
                      "flow-slow",
                      "charges-rapidities",
                      "guide-next",
                      "retry")));
    }
  }

  @Test
  void endsWithNoExceptionNoHangAndThePictureOfAFreshSolve() throws IOException {
    // A short scan can be exported too.
    edit(view -> view.with(Pages.GAP, new GapRange(List.of(0.25, 2.0), 6, false)));
    for (int action = 1; action <= ACTIONS; action++) {
      act();
      if (action % (ACTIONS / CHECKS) == 0) {
        assertMatchesAFreshSolve();
        assertEachFileIsWhatItsCommandWrites();
      }
    }
    assertThat(compared)
        .as("files compared with their commands")
        .isGreaterThanOrEqualTo(ACTIONS / 200);
  }

  private void assertMatchesAFreshSolve() {
    // Events of the robot that are still on their way could move the slider during the check.
    settle();
    if (text("play").equals("Pause")) {
      fire("play");
    }
    fx(
        () ->
            window.session.edit(
                view ->
                    view.withPage(Pages.SPECTRUM)
                        .withSetup(
                            Limits.rows(view.model()) > 3000
                                ? view.setup().withLevels("picket:4")
                                : view.setup())
                        .changing(Pages.SPECTRUM, plane -> plane.withSlowest(0))));
    // Only what was cancelled is started again: all else has to have caught up by itself.
    settle();
    if (ask(
        () ->
            window.computations.all().stream()
                .anyMatch(outcome -> !outcome.problem().get().isEmpty()))) {
      fx(window.computations::refresh);
      settle();
    }
    assertThat(text("banner")).isEmpty();
    View view = view();
    Spectrum fresh = new Solver().spectrum(view.model()), shown = shown();
    assertThat(shown.model()).isEqualTo(view.model());
    for (Eigenstate state : fresh.states()) {
      assertThat(
              shown
                  .find(state.label())
                  .orElseThrow()
                  .eigenvalue()
                  .subtract(state.eigenvalue())
                  .abs())
          .isLessThanOrEqualTo(1e-9 * Spectra.largest(fresh));
    }

    fire("fit");
    settle();
    Picture before = picture();
    ViewFigure expected =
        new FileWorkbench(new SharedResults(), false, false, model -> sz -> true)
            .figure(view(), new Solver());
    FigurePane pane = node("figure", FigurePane.class);
    fx(() -> pane.show(expected));
    settle();
    assertPictureIs(before);
  }
}
