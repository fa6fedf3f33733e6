package gaudin.ui;

import gaudin.explorer.View;
import gaudin.io.Settings;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.ui.chart.PanelChart;
import gaudin.ui.coupling.CouplingScale;
import gaudin.ui.model.StripHand;
import gaudin.ui.state.Background;
import gaudin.ui.state.Clock;
import gaudin.ui.state.Computations;
import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** Drags the slider of a real window, and measures its frame rate or its heap. */
public final class WindowLoad {
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private WindowLoad() {}

  public static void main(String[] arguments) throws Exception {
    JAVAFX_LOG.setLevel(Level.SEVERE);
    Platform.setImplicitExit(false);
    Platform.startup(() -> {});
    double empty = emptyChartRate();
    MainWindow window =
        onFx(() -> {
              Stage stage = new Stage();
              MainWindow made =
                  new MainWindow(
                      stage,
                      ExplorerApp.firstView()
                          .withSetup(Setup.of(arguments.length > 1 ? arguments[1] : "picket:10")),
                      true,
                      new Settings(Path.of("target/no-settings")),
                      Clock.SYSTEM);
              stage.show();
              return made;
            })
            .get();
    Computations work = window.computations;
    long opened = System.nanoTime();
    settle(() -> work.plane().get() != null && !work.plane().get().awaitsSearch());
    long start = System.nanoTime();
    settle(() -> !work.previews().sweeping().busy().get());
    System.out.printf(
        Locale.ROOT,
        "The first spectrum took %.2f s, and the sweep %.2f s%n",
        (start - opened) / 1e9,
        (System.nanoTime() - start) / 1e9);
    if (arguments[0].equals("random-use")) {
      useAtRandom(window);
    } else if (arguments[0].equals("level")) {
      dragLevel(window, empty);
    } else if (arguments[0].equals("map")) {
      dragCorrelations(window);
    } else {
      drag(window, 4);
      AtomicInteger pictures = countPictures(window);
      long before = cpuMillis();
      double rate = drag(window, 10);
      System.out.printf(
          Locale.ROOT,
          "Dragging %s: %.1f new pictures/s at %d CPU-ms each; %.1f frames/s, %.0f%% of an empty"
              + " chart's %.1f%n",
          window.session.view().setup().levels(),
          pictures.get() / 10.0,
          (cpuMillis() - before) / Math.max(1, pictures.get()),
          rate,
          100 * rate / empty,
          empty);
    }
    System.exit(0);
  }

  /** Drags the coupling while the inspector shows the leading mode's correlations. */
  private static void dragCorrelations(MainWindow window) throws Exception {
    Platform.runLater(
        () -> {
          window.session.select(View.LEADING);
          TabPane tabs = (TabPane) window.stage.getScene().lookup("#state-details");
          tabs.getTabs().stream()
              .filter(tab -> tab.getId().equals("vector-tab"))
              .forEach(tabs.getSelectionModel()::select);
        });
    settle(Background::isIdle);
    drag(window, 4);
    AtomicInteger pictures = new AtomicInteger();
    onFx(() -> (PanelChart) window.stage.getScene().lookup("#correlation-plot"))
        .thenAccept(
            chart ->
                chart
                    .shownProperty()
                    .addListener((property, before, now) -> pictures.incrementAndGet()))
        .get();
    drag(window, 10);
    System.out.printf(Locale.ROOT, "The correlations: %.1f new maps/s%n", pictures.get() / 10.0);
  }

  private static long cpuMillis() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }

  /** Counts those of another model than the last: a picture that is only redrawn is not new. */
  private static AtomicInteger countPictures(MainWindow window) throws Exception {
    AtomicInteger pictures = new AtomicInteger();
    AtomicReference<Model> last = new AtomicReference<>();
    return onFx(() -> {
          ((PanelChart) window.pages.lookup("#panel-0"))
              .shownProperty()
              .addListener(
                  (property, before, now) -> {
                    Model model = window.pages.figure().view().model();
                    if (!model.equals(last.getAndSet(model))) {
                      pictures.incrementAndGet();
                    }
                  });
          return pictures;
        })
        .get();
  }

  /** Drags two marks in turn, each past both of its neighbours and back every three seconds. */
  private static void dragLevel(MainWindow window, double empty) throws Exception {
    settle(Background::isIdle);
    AtomicInteger pictures = countPictures(window), ticks = new AtomicInteger();
    window
        .computations
        .movingPoints()
        .outcome()
        .value()
        .addListener((property, before, now) -> ticks.incrementAndGet());
    View first = window.session.view();
    Region strip = (Region) onFx(() -> window.pages.getScene().lookup("#level-strip")).get();
    for (int site : new int[] {5, 3}) {
      onFx(() -> {
            window.session.open(first);
            return null;
          })
          .get();
      settle(Background::isIdle);
      double x = onFx(() -> StripHand.x(strip, site)).get(),
          reach = 1.5 * strip.getWidth() / (first.model().size() + 1);
      Platform.runLater(() -> StripHand.send(strip, MouseEvent.MOUSE_PRESSED, x));
      long start = System.nanoTime();
      DoubleConsumer hand =
          time ->
              StripHand.send(
                  strip,
                  MouseEvent.MOUSE_DRAGGED,
                  x + reach * Math.sin(2e-9 * (System.nanoTime() - start)));
      pictures.set(0);
      // The way is ready once a whole swing has needed no more of it.
      double ready = 0;
      int early = 0;
      while ((System.nanoTime() - start) / 1e9 < ready + Math.PI) {
        animate(0.1, hand);
        if (window.computations.previews().levelSweeping().busy().get()) {
          ready = (System.nanoTime() - start) / 1e9;
          early = pictures.get();
        }
      }
      pictures.set(0);
      ticks.set(0);
      long before = cpuMillis();
      double rate = animate(10, hand);
      System.out.printf(
          Locale.ROOT,
          "Dragging level %d of %s: ready after %.1f s and %d pictures; then %.1f new pictures/s at"
              + " %d CPU-ms each, %.0f%% of an empty chart's %.1f; %.1f frames/s; EP ticks"
              + " %.1f/s%n",
          site + 1,
          first.setup().levels(),
          ready,
          early,
          pictures.get() / 10.0,
          (cpuMillis() - before) / Math.max(1, pictures.get()),
          10.0 * pictures.get() / empty,
          empty,
          rate,
          ticks.get() / 10.0);
      Platform.runLater(() -> StripHand.send(strip, MouseEvent.MOUSE_RELEASED, x));
      settle(Background::isIdle);
    }
  }

  private static <T> CompletableFuture<T> onFx(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater);
  }

  private static void settle(BooleanSupplier idle) throws InterruptedException {
    for (int quiet = 0; quiet < 10; quiet = idle.getAsBoolean() ? quiet + 1 : 0) {
      Thread.sleep(50);
    }
  }

  /** Calls the action with the time in each pulse, and returns the pulses a second. */
  private static double animate(double seconds, DoubleConsumer action) throws Exception {
    CompletableFuture<Double> rate = new CompletableFuture<>();
    long start = System.nanoTime();
    Platform.runLater(
        () ->
            new AnimationTimer() {
              private int frames;

              @Override
              public void handle(long now) {
                double time = (System.nanoTime() - start) / 1e9;
                action.accept(time);
                frames++;
                if (time > seconds) {
                  stop();
                  rate.complete(frames / time);
                }
              }
            }.start());
    return rate.get();
  }

  /** The baseline is a stock chart with no data and a slider, which moves in every frame. */
  private static double emptyChartRate() throws Exception {
    Slider slider = onFx(() -> new Slider(-1, 1, 0)).get();
    Stage stage =
        onFx(() -> {
              Stage shown = new Stage();
              shown.setScene(
                  new Scene(
                      new BorderPane(
                          new XYChart(new DefaultNumericAxis(), new DefaultNumericAxis()),
                          null,
                          null,
                          slider,
                          null),
                      1440,
                      900));
              shown.show();
              return shown;
            })
            .get();
    animate(3, time -> slider.setValue(Math.sin(time)));
    double rate = animate(5, time -> slider.setValue(Math.sin(time)));
    Platform.runLater(stage::close);
    return rate;
  }

  /** Goes over the whole slider and back in about three seconds. */
  private static double drag(MainWindow window, double seconds) throws Exception {
    Platform.runLater(() -> window.session.setDragging(true));
    double rate =
        animate(
            seconds,
            time ->
                window.session.edit(
                    view ->
                        view.withG(
                            new CouplingScale(view.sweep())
                                .coupling(0.52 + 0.48 * Math.sin(2 * time)))));
    Platform.runLater(() -> window.session.setDragging(false));
    return rate;
  }

  /** Runs for ten minutes, and prints the heap at the same point of each round. */
  private static void useAtRandom(MainWindow window) throws Exception {
    for (int round = 1; round <= 10; round++) {
      for (int size : new int[] {3, 11, 6, 9, 20, 8, 10, 5, 7, 8}) {
        String label =
            new Random(round)
                .ints(size, 0, 3)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining());
        Platform.runLater(
            () ->
                window.session.edit(
                    view -> view.withSetup(Setup.of("picket:" + size)).withSelected(label)));
        drag(window, 6);
      }
      settle(Background::isIdle);
      System.gc();
      System.out.println(
          "Minute "
              + round
              + ": "
              + ((Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20)
              + " MiB in use");
    }
  }
}
