package gaudin.figure.render;

import gaudin.figure.Mark;
import gaudin.figure.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the states drawn near a pixel. */
public final class Picker {
  private static final int MOST_HITS = 12;

  /** A state, where it is drawn. */
  public record Hit(String name, double x, double y) {}

  private record Near(double distance, Supplier<Hit> hit) {}

  private Picker() {}

  /** Returns the nearest named points and curves within a radius, nearest first. */
  public static List<Hit> near(Panel panel, Viewport viewport, double x, double y, double radius) {
    List<Near> found = new ArrayList<>();
    for (Mark mark : panel.allMarks().stream().<Mark>flatMap(Picker::withData).toList()) {
      if (mark instanceof Mark.Points points && !points.series().isEmpty()) {
        for (int i = points.from(); i < points.to(); i++) {
          double dx = viewport.x(points.xAt(i)) - x, dy = viewport.y(points.y()[i]) - y;
          if (dx * dx + dy * dy <= radius * radius) {
            int index = i;
            found.add(
                new Near(
                    Math.hypot(dx, dy),
                    () ->
                        new Hit(
                            points.names().apply(index), points.xAt(index), points.y()[index])));
          }
        }
      } else if (mark instanceof Mark.Curve curve && !curve.state().isEmpty()) {
        addCurve(curve, viewport, x, y, radius, found);
      }
    }
    Set<String> names = new HashSet<>();
    return found.stream()
        .sorted(Comparator.comparingDouble(Near::distance))
        .map(near -> near.hit.get())
        .filter(hit -> !hit.name.isEmpty() && names.add(hit.name))
        .limit(MOST_HITS)
        .toList();
  }

  /** Points that other marks draw can be picked too. */
  private static Stream<? extends Mark> withData(Mark mark) {
    return mark instanceof Mark.DataOnly data ? data.points().get() : Stream.of(mark);
  }

  /** Curves that can be picked run from left to right. */
  private static void addCurve(
      Mark.Curve curve, Viewport viewport, double x, double y, double radius, List<Near> found) {
    double at = viewport.xAxis().valueAt((x - viewport.box().left()) / viewport.box().width());
    int position = Arrays.binarySearch(curve.x(), at);
    int after = Math.max(1, position >= 0 ? position : -position - 1);
    if (after < curve.x().length) {
      double x0 = viewport.x(curve.x()[after - 1]), y0 = viewport.y(curve.y()[after - 1]);
      double dx = viewport.x(curve.x()[after]) - x0, dy = viewport.y(curve.y()[after]) - y0;
      double distance = Math.abs((x - x0) * dy - (y - y0) * dx) / Math.hypot(dx, dy);
      if (distance <= radius && x >= x0 - radius) {
        double value =
            curve.y()[after - 1] + (curve.y()[after] - curve.y()[after - 1]) * (x - x0) / dx;
        // A prominent curve wins over the faint ones that it covers.
        found.add(new Near(distance - curve.width(), () -> new Hit(curve.state(), at, value)));
      }
    }
  }
}
