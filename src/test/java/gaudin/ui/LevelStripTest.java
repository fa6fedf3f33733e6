package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.Dense;
import gaudin.Spectra;
import gaudin.analysis.ExceptionalPoints;
import gaudin.model.Spins;
import gaudin.ui.model.StripHand;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;

class LevelStripTest extends WindowFixture {
  private Point2D mark(int site) {
    Node strip = node("level-strip", Node.class);
    return ask(() -> StripHand.onScreen(strip, site));
  }

  private double[] levels() {
    return view().model().levels().toArray();
  }

  @Test
  void draggingTwoLevelsTogetherTakesTheirExceptionalPointToWeakCoupling() {
    double before = ask(window.computations::exceptionalPointList).all().get(0).g();
    Point2D from = mark(1), to = mark(2);
    drag(from).moveTo(from.midpoint(to)).moveTo(to.subtract(12, 0));
    settle();
    assertThat(levels()[1]).isBetween(2.8, 2.9);
    assertThat(shown().model()).as("solved while the hand rests").isEqualTo(view().model());
    assertThat(ask(() -> window.computations.movingPoints().outcome().get()))
        .hasSize(3)
        .anyMatch(exceptionalPoint -> exceptionalPoint.g() < before / 4);
    drop();
    settle();
    Spectra.assertOneToOne(Spectra.sector(shown(), 0), Dense.sector(view().model(), 0), 1e-9);
    assertThat(ask(window.computations::exceptionalPointList).all())
        .isEqualTo(ExceptionalPoints.upTo(view().setup().model(1e4)));
    push(KeyCode.CONTROL, KeyCode.Z);
    assertThat(view().setup().levels()).as("a drag is one step").isEqualTo("picket:3");
  }

  @Test
  void keysChooseMoveTypeAddAndRemoveMarks() {
    push(KeyCode.CONTROL, KeyCode.M).type(KeyCode.UP).push(KeyCode.SHIFT, KeyCode.RIGHT);
    assertThat(levels()).containsExactly(new double[] {1, 2.117, 3}, within(1e-3));
    type(KeyCode.ENTER).write("2.5").type(KeyCode.ENTER);
    assertThat(levels()).containsExactly(1, 2.5, 3);
    push(KeyCode.CONTROL, KeyCode.M).type(KeyCode.INSERT);
    assertThat(levels()).containsExactly(1, 2.5, 2.75, 3);
    type(KeyCode.UP).type(KeyCode.DELETE);
    assertThat(levels()).containsExactly(1, 2.5, 2.75);
    type(KeyCode.DELETE, 3);
    assertThat(text("levels-note")).contains("only level");
    push(KeyCode.CONTROL, KeyCode.Z).push(KeyCode.CONTROL, KeyCode.Z);
    assertThat(levels()).containsExactly(1, 2.5, 2.75);
    enter("level", "-1");
    assertThat(text("levels-note")).contains("positive");
  }

  @Test
  void aLevelKeepsItsSpinAndRandomLevelsGetANewSeed() {
    enter("levels", "1,2,3");
    enter("spins", "1/2,1,3/2");
    clickOn(mark(0));
    click("fewer");
    assertThat(view().setup().spins()).isEqualTo(Spins.of(1, 1.5));
    assertThat(isShown("new-seed")).isFalse();
    enter("levels", "random:4:7");
    click("new-seed");
    assertThat(view().setup().levels()).isEqualTo("random:4:8");
  }

  @Test
  void aDragOfManyStatesShowsPreviewsAndEndsOnACheckedSpectrum() {
    enter("levels", "picket:7");
    Node strip = node("level-strip", Node.class);
    double x = ask(() -> StripHand.x(strip, 3));
    fx(() -> StripHand.send(strip, MouseEvent.MOUSE_PRESSED, x));
    AtomicInteger step = new AtomicInteger();
    await(
        () -> {
          StripHand.send(strip, MouseEvent.MOUSE_DRAGGED, x + 3 + step.incrementAndGet() % 20);
          return window.pages.figure().preview();
        });
    fx(() -> StripHand.send(strip, MouseEvent.MOUSE_RELEASED, x));
    settle();
    assertThat(figure().preview()).isFalse();
    assertThat(shown().model()).isEqualTo(view().model());
    assertThat(ask(window.computations::exceptionalPointList).all()).hasSize(196);
  }
}
