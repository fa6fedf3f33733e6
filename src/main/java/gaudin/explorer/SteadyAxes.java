package gaudin.explorer;

import gaudin.figure.Axis;
import gaudin.figure.Panel;
import gaudin.model.input.LevelEdits;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the axes still while only g or one level changes, so that a point that moves is seen to
 * move. They give way only when points would leave them, or would be squeezed into a sliver.
 */
public final class SteadyAxes {
  /** The share of a fitted axis at each end that is margin. */
  private static final double MARGIN = 0.044;

  /** An axis that has to grow takes this much more room than it needs, so it seldom does. */
  private static final double RESERVE = 0.25;

  private static final double SLIVER = 0.05;
  private static final double SLIVER_OF_DETAIL = 0.2;

  /** At an exceptional point the frequencies vanish, and that is to be seen. */
  private static final double SLIVER_OF_HEIGHT = 0.02;

  private @Nullable View subject;
  private List<Panel> held = List.of();

  public SteadyAxes copy() {
    SteadyAxes copy = new SteadyAxes();
    copy.subject = subject;
    copy.held = held;
    return copy;
  }

  /** Lets the next figure set the axes. */
  public void release() {
    subject = null;
  }

  /**
   * Returns the panels of a figure without their marks, on the axes that they are to have. A
   * preview is sharp only on its own axes, so it keeps them.
   */
  public List<Panel> hold(ViewFigure figure) {
    View next = figure.view().withG(0).withSelected("").unframed();
    List<Panel> fitted = figure.fitted().panels();
    boolean same =
        subject != null
            && !figure.preview()
            && subject.page().equals(next.page())
            && (subject.setup().equals(next.setup())
                || LevelEdits.differInOneLevel(subject.model(), next.model()))
            && subject.on(next.page()).equals(next.on(next.page()))
            && held.size() == fitted.size()
            && next.page().has(Page.Trait.ONE_COUPLING);
    List<Panel> before = held;
    held =
        IntStream.range(0, fitted.size())
            .mapToObj(
                i ->
                    same
                        ? steady(before.get(i), fitted.get(i).withoutMarks())
                        : fitted.get(i).withoutMarks())
            .toList();
    subject = next;
    return held;
  }

  private static Panel steady(Panel before, Panel fitted) {
    boolean detail = fitted.detailOf().isPresent();
    Axis x = grown(before.x(), fitted.x()), y = grown(before.y(), fitted.y());
    boolean refit =
        share(x, fitted.x()) < (detail ? SLIVER_OF_DETAIL : SLIVER)
            || (detail && share(y, fitted.y()) < SLIVER_OF_HEIGHT)
            || !before.x().label().equals(fitted.x().label())
            || !before.subject().equals(fitted.subject());
    return refit ? fitted : fitted.withAxes(x, y);
  }

  private static double share(Axis before, Axis fitted) {
    return before.share(fitted.max()) - before.share(fitted.min());
  }

  private static Axis grown(Axis before, Axis fitted) {
    return fitted.withRange(
        fitted.valueAt(MARGIN) < before.min() ? fitted.valueAt(-RESERVE) : before.min(),
        fitted.valueAt(1 - MARGIN) > before.max() ? fitted.valueAt(1 + RESERVE) : before.max());
  }
}
