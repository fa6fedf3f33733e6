package gaudin.explorer.pages.gap;

import gaudin.figure.Ink;
import gaudin.figure.Mark;
import java.util.List;

/** What a plot of searched gaps says about them. */
final class SearchMarks {
  static final String KEY = "found by a search";

  private SearchMarks() {}

  /** Marks the points, each an x and a y, at which the independent searches disagree. */
  static void addBounds(List<double[]> points, List<Mark> marks) {
    if (!points.isEmpty()) {
      marks.add(
          Mark.Points.of(
              "upper bound",
              points.stream().mapToDouble(point -> point[0]).toArray(),
              points.stream().mapToDouble(point -> point[1]).toArray(),
              Mark.Shape.RING,
              Ink.WARNING,
              6));
      marks.add(
          new Mark.Note(
              "upper bound: two searches disagree", Ink.WARNING, false, Mark.Sample.RING));
    }
  }
}
