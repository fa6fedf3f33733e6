package gaudin.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;

class JobQueueTest {
  @Test
  void aJobWhoseInterruptFlagWasClearedStillStops() throws Exception {
    FxToolkit.registerPrimaryStage();
    JobQueue queue = new JobQueue();
    CountDownLatch started = new CountDownLatch(1);
    AtomicBoolean wentOn = new AtomicBoolean();
    JobQueue.Work<String> deaf =
        (solver, token) -> {
          started.countDown();
          // Java2D clears the flag in this way when it loads a glyph.
          while (!Thread.interrupted()) {
            LockSupport.park();
          }
          solver.progress().update(1, 2);
          wentOn.set(true);
          return "cancelled";
        };
    CompletableFuture<String> heard = new CompletableFuture<>();
    Platform.runLater(
        () -> queue.add("first", Optional::empty, deaf, heard::complete, heard::complete));
    assertThat(started.await(30, TimeUnit.SECONDS)).isTrue();
    Platform.runLater(
        () -> {
          queue.cancel();
          queue.add(
              "second",
              Optional::empty,
              (solver, token) -> "next",
              heard::complete,
              heard::complete);
        });
    assertThat(heard.get(30, TimeUnit.SECONDS)).isEqualTo("next");
    assertThat(wentOn).isFalse();
  }
}
