package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.explorer.ViewFigure;
import gaudin.model.input.Setup;
import gaudin.ui.state.Clock;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Test;

class PreviewTest extends WindowFixture {
  private final ManualClock clock = new ManualClock();

  @Override
  Clock clock() {
    return clock;
  }

  @Test
  void aDragShowsPreviewsThatAreNamedAndThenReplaced() {
    edit(view -> view.withSetup(Setup.of("random:9:1")));
    Queue<ViewFigure> previews = new ConcurrentLinkedQueue<>();
    Queue<String> statuses = new ConcurrentLinkedQueue<>();
    Labeled status = node("summary", Labeled.class);
    fx(
        () -> {
          window
              .computations
              .previews()
              .outcome()
              .onChange(
                  () ->
                      window
                          .computations
                          .previews()
                          .figure()
                          .ifPresent(
                              preview -> {
                                previews.add(preview);
                                statuses.add(status.getText());
                              }));
          window.session.setDragging(true);
        });
    Iterator<Double> couplings = Stream.iterate(0.05, g -> g > 5 ? 0.05 : 1.3 * g).iterator();
    await(
        () -> {
          window.session.edit(view -> view.withG(couplings.next()));
          return previews.size() > 3;
        });
    assertThat(previews).allMatch(ViewFigure::preview);
    assertThat(statuses).allMatch(line -> line.contains("preview"));

    settle();
    assertThat(figure().preview()).as("no time has passed").isTrue();
    // The hand rests, and has not let go.
    fx(() -> clock.advance(200));
    settle();
    assertThat(figure().preview()).isFalse();
    assertThat(figure().view().g()).isEqualTo(view().g());
    assertThat(shown().isChecked()).isTrue();
    assertThat(text("summary")).doesNotContain("preview");
  }
}
