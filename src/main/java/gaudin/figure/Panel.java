package gaudin.figure;

import java.util.List;
import java.util.stream.Stream;

/**
 * One pair of axes.
 *
 * @param backdrop marks that are costly to draw and do not move with the slider
 * @param weight its share of the figure's height
 */
public record Panel(Axis x, Axis y, List<Mark> backdrop, List<Mark> marks, double weight) {
  public static Panel of(Axis x, Axis y, List<Mark> marks) {
    return new Panel(x, y, List.of(), List.copyOf(marks), 1);
  }

  public Panel withAxes(Axis newX, Axis newY) {
    return new Panel(newX, newY, backdrop, marks, weight);
  }

  public List<Mark> allMarks() {
    return Stream.concat(backdrop.stream(), marks.stream()).toList();
  }
}
