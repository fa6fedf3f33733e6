package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.pages.Pages;
import gaudin.figure.Ink;
import gaudin.io.Settings;
import gaudin.model.Spectrum;
import gaudin.model.input.Setup;
import gaudin.ui.chart.PanelChart;
import gaudin.ui.controls.Controls;
import gaudin.ui.coupling.CouplingScale;
import gaudin.ui.state.Background;
import gaudin.ui.state.Clock;
import io.fair_acc.chartfx.axes.spi.AbstractAxis;
import io.fair_acc.chartfx.axes.spi.TickMark;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window with no display, and fails a test on any exception or logged warning. */
abstract class WindowFixture extends FxRobot {
  private static final long HANG_NANOS = TimeUnit.SECONDS.toNanos(120);

  static final String HERTZ = "5e9,5.000001e9,5.0000023e9,5.0000031e9,5.0000047e9,5.000006e9";

  @TempDir Path folder;
  MainWindow window;
  Stage stage;
  private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
  private final Handler warnings =
      new StreamHandler() {
        @Override
        public synchronized void publish(LogRecord entry) {
          if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
            failures.add(new AssertionError(entry.getMessage(), entry.getThrown()));
          }
        }
      };

  @BeforeEach
  void openWindow() throws Exception {
    FxToolkit.registerPrimaryStage();
    Logger.getLogger("").addHandler(warnings);
    fx(
        () -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler((thread, failure) -> failures.add(failure));
          stage = new Stage();
          window =
              new MainWindow(
                  stage,
                  Pages.view(Setup.of("picket:3"), 0.5),
                  true,
                  new Settings(folder.resolve("settings")),
                  clock());
          stage.setX(0);
          stage.setY(0);
          stage.setWidth(1280);
          stage.setHeight(720);
          stage.show();
          stage.requestFocus();
        });
    settle();
  }

  @AfterEach
  void closeWindow() {
    release(new KeyCode[0]);
    release(new MouseButton[0]);
    ask(
        () -> {
          window.close();
          List.copyOf(Window.getWindows()).forEach(Window::hide);
          return null;
        });
    settle();
    Logger.getLogger("").removeHandler(warnings);
    assertThat(failures).isEmpty();
  }

  /** Returns the clock of the window. A test that drives it returns a {@link ManualClock}. */
  Clock clock() {
    return Clock.SYSTEM;
  }

  static <T> T ask(Callable<T> question) {
    return WaitForAsyncUtils.waitForAsyncFx(30_000, question);
  }

  static void fx(Runnable action) {
    WaitForAsyncUtils.waitForAsyncFx(30_000, action);
  }

  /** Waits until nothing has been computed or drawn for a few pulses. */
  void settle() {
    long start = System.nanoTime();
    for (int quiet = 0; quiet < 4; quiet = ask(Background::isIdle) ? quiet + 1 : 0) {
      assertThat(System.nanoTime() - start).as("the window hangs").isLessThan(HANG_NANOS);
      sleep(20);
    }
  }

  void await(Callable<Boolean> condition) {
    long start = System.nanoTime();
    while (!ask(condition)) {
      assertThat(System.nanoTime() - start).as("the window hangs").isLessThan(HANG_NANOS);
      sleep(20);
    }
  }

  View view() {
    return ask(window.session::view);
  }

  void edit(UnaryOperator<View> change) {
    fx(() -> window.session.edit(change));
    settle();
  }

  <T extends Node> T node(String id, Class<T> type) {
    return ask(() -> lookup("#" + id).queryAs(type));
  }

  String text(String id) {
    Node node = node(id, Node.class);
    return ask(
        () ->
            node instanceof Labeled label ? label.getText() : ((TextInputControl) node).getText());
  }

  void enter(String id, String text) {
    TextField field = node(id, TextField.class);
    fx(
        () -> {
          field.requestFocus();
          field.setText(text);
        });
    type(KeyCode.ENTER);
    settle();
  }

  /** A layer is an item of a menu, which is opened first. */
  void click(String id) {
    if (id.startsWith("layer-")) {
      click("layers");
    }
    clickOn(node(id, Node.class));
    settle();
  }

  ViewFigure figure() {
    return ask(window.pages::figure);
  }

  Spectrum shown() {
    return ask(() -> window.computations.plane().get().spectrum());
  }

  /** Returns where a point of the first panel is on the screen. */
  Point2D onScreen(Complex value) {
    return onScreen(0, value);
  }

  Point2D onScreen(int panel, Complex value) {
    PanelChart chart = node("panel-" + panel, PanelChart.class);
    return ask(
        () -> {
          Bounds area = chart.plotArea().localToScreen(chart.plotArea().getLayoutBounds());
          return new Point2D(
              area.getMinX() + chart.panel().x().share(value.real()) * area.getWidth(),
              area.getMaxY() - chart.panel().y().share(value.imag()) * area.getHeight());
        });
  }

  /** The pixels inside a panel's axes, and the labels of its ticks. */
  record Picture(int[] pixels, int width, List<String> ticks) {}

  Picture picture() {
    return picture(0);
  }

  Picture picture(int index) {
    PanelChart panel = node("panel-" + index, PanelChart.class);
    return ask(
        () -> {
          WritableImage image = panel.plotArea().snapshot(null, null);
          int width = (int) image.getWidth(), height = (int) image.getHeight();
          int[] pixels = new int[width * height];
          image
              .getPixelReader()
              .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
          return new Picture(
              pixels,
              width,
              panel.lookupAll(".axis").stream()
                  .flatMap(axis -> ((AbstractAxis) axis).getTickMarks().stream())
                  .filter(TickMark::isVisible)
                  .map(TickMark::getText)
                  .sorted()
                  .toList());
        });
  }

  /** Allows for a last digit that moves a dot by a quarter of a pixel. */
  void assertPictureIs(Picture before) {
    Picture now = picture();
    assertThat(now.ticks).isNotEmpty().isEqualTo(before.ticks);
    int[] found = now.pixels, expected = before.pixels;
    assertThat(found.length).isEqualTo(expected.length);
    assertThat(
            IntStream.range(0, found.length)
                .filter(i -> Math.abs((found[i] & 255) - (expected[i] & 255)) > 40)
                .limit(40)
                .toArray())
        .as("pixels that differ in %s", view())
        .hasSizeLessThan(30);
  }

  Point2D onSlider(double g) {
    Slider slider = node("coupling", Slider.class);
    return ask(
        () -> {
          double thumb = slider.lookup(".thumb").getLayoutBounds().getWidth();
          return slider.localToScreen(
              thumb / 2
                  + new CouplingScale(window.session.view().sweep()).position(g)
                      * (slider.getWidth() - thumb),
              slider.getHeight() / 2);
        });
  }

  /** Returns the centre of the pixels of one colour, which are the ring of one state. */
  Point2D centreOf(Ink ink, int panel) {
    return centreOf(ink, panel, 0);
  }

  /** Passes over this many rows at the top and the bottom, where notes of that colour stand. */
  Point2D centreOf(Ink ink, int panel, int margin) {
    Picture picture = picture(panel);
    int[] found =
        IntStream.range(
                margin * picture.width(), picture.pixels().length - margin * picture.width())
            .filter(i -> isLike(picture.pixels()[i], ink.light()))
            .toArray();
    assertThat(found).as("the ring is in sight at g = %s", view().g()).hasSizeGreaterThan(20);
    IntSummaryStatistics x = Arrays.stream(found).map(i -> i % picture.width()).summaryStatistics();
    IntSummaryStatistics y = Arrays.stream(found).map(i -> i / picture.width()).summaryStatistics();
    return new Point2D((x.getMin() + x.getMax()) / 2.0, (y.getMin() + y.getMax()) / 2.0);
  }

  private static boolean isLike(int pixel, int rgb) {
    return IntStream.of(0, 8, 16)
        .allMatch(shift -> Math.abs(((pixel >> shift) & 255) - ((rgb >> shift) & 255)) < 30);
  }

  double pixelsApart(int panel) {
    settle();
    return centreOf(Ink.SELECTED, panel).distance(centreOf(Ink.PARTNER, panel));
  }

  String focus() {
    return ask(() -> stage.getScene().getFocusOwner().getId());
  }

  boolean isShown(String id) {
    return ask(() -> lookup("#" + id).tryQuery().filter(Controls::isShown).isPresent());
  }

  /** Asks for the context menu as the platform would, which has no such event without a display. */
  void openMenu(String id, Point2D place) {
    Node node = node(id, Node.class);
    fx(
        () -> {
          Point2D inScene = node.localToScene(node.screenToLocal(place));
          node.fireEvent(
              new ContextMenuEvent(
                  ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                  inScene.getX(),
                  inScene.getY(),
                  place.getX(),
                  place.getY(),
                  false,
                  null));
        });
    settle();
  }
}
