package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.model.ExceptionalPoint;
import gaudin.model.input.Sweep;
import gaudin.ui.coupling.CouplingScale;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stops at exceptional points in every way, and measures in pixels that the pair can be seen. */
class WatchingTest extends WindowFixture {
  /** One press of an arrow key to either side must part the two by this many pixels. */
  private static final double APART = 20;

  private ExceptionalPointList exceptionalPointList() {
    return ask(window.computations::exceptionalPointList);
  }

  private void assertSeenToMeet(ExceptionalPoint point) {
    assertThat(view().g()).isEqualTo(point.g());
    assertThat(pixelsApart(1)).as("at %s", point).isLessThanOrEqualTo(1.5);
    assertThat(centreOf(Ink.EXCEPTIONAL, 1, 30).distance(centreOf(Ink.SELECTED, 1)))
        .as("the ring round both")
        .isLessThan(2);
    assertThat(figure().panels().get(1).marks())
        .anyMatch(
            mark ->
                mark instanceof Mark.Explained rings
                    && rings.note().text().equals("EP: " + point.a() + " meets " + point.b()));
    Axis frame = figure().panels().get(1).x();
    for (double factor : new double[] {0.99, 1.01}) {
      fx(() -> window.session.setMagnitude(factor * point.g()));
      assertThat(pixelsApart(1)).as("%s of %s", factor, point).isGreaterThan(APART);
      assertThat(figure().panels().get(1).x()).as("the axes hold still").isEqualTo(frame);
    }
    fx(() -> window.session.setMagnitude(point.g()));
  }

  @Test
  void everyStopOfTheFirstModelShowsItsPair() {
    edit(
        view ->
            ExplorerApp.firstView()
                .withG(0.3)
                .changing(Pages.SPECTRUM, plane -> plane.with(Plane.Layer.TRAIL, false)));
    assertThat(exceptionalPointList().slow()).hasSize(16);
    for (ExceptionalPoint point : exceptionalPointList().slow()) {
      click("next-ep");
      assertSeenToMeet(point);
    }
    assertThat(ask(node("next-ep", Node.class)::isDisabled)).isTrue();
    click("unwatch");
    assertThat(figure().panels().get(1).subject()).isEqualTo("slow modes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"random:6:2", HERTZ})
  void keysTicksAndTheListShowTheirPairsOnOtherLevels(String levels) {
    edit(view -> view.changing(Pages.SPECTRUM, plane -> plane.with(Plane.Layer.TRAIL, false)));
    enter("levels", levels);
    fx(() -> window.session.edit(view -> view.withG(0).withFittedSweep()));
    List<ExceptionalPoint> slow = exceptionalPointList().slow(), all = exceptionalPointList().all();

    for (ExceptionalPoint point : slow.subList(0, 2)) {
      type(KeyCode.PAGE_UP);
      settle();
      assertSeenToMeet(point);
    }

    // A faint tick, well away from the tall ones.
    ExceptionalPoint faint = all.get(all.size() / 8);
    Node ticks = node("ep-ticks", Node.class);
    clickOn(new Point2D(onSlider(faint.g()).getX(), ask(() -> ticks.localToScreen(0, 8).getY())));
    settle();
    assertThat(view().g()).isCloseTo(faint.g(), withinPercentage(5));
    assertSeenToMeet(
        all.stream().filter(point -> point.g() == view().g()).findFirst().orElseThrow());

    click("ep-list");
    click("ep-slow");
    TableView<?> table = node("eps", TableView.class);
    fx(() -> table.getSelectionModel().selectLast());
    assertThat(pixelsApart(1)).isGreaterThan(150);
    click("ep-list");
    click("own-ep");
    assertSeenToMeet(
        Collections.min(all, Comparator.comparingDouble(point -> point.eigenvalue().real())));
  }

  @Test
  void theRangeFollowsTheModelUntilTheUserSetsIt() {
    enter("g", "1e-6");
    enter("levels", HERTZ);
    assertThat(view().sweep()).isEqualTo(new Sweep(1e-8, 1e-5));
    assertThat(exceptionalPointList().all())
        .hasSize(70)
        .allMatch(point -> new CouplingScale(new Sweep(1e-8, 1e-5)).contains(point.g()));
    assertThat(isShown("fit-range")).isFalse();
    enter("g-to", "3e-5");
    enter("g", "1");
    enter("levels", "picket:4");
    assertThat(view().sweep()).isEqualTo(new Sweep(1e-8, 3e-5));
    click("fit-range");
    assertThat(view().sweep()).isEqualTo(Sweep.DEFAULT);
  }
}
