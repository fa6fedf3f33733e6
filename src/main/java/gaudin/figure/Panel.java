package gaudin.figure;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One pair of axes.
 *
 * @param backdrop marks that are costly to draw and do not move with the slider
 * @param weight its share of the figure's height
 * @param detailOf the number of the panel of which this one magnifies a part
 * @param subject what a detail is fitted to. Axes are never held from one subject to another
 */
public record Panel(
    Axis x,
    Axis y,
    List<Mark> backdrop,
    List<Mark> marks,
    double weight,
    OptionalInt detailOf,
    String subject) {
  /** The share of a row's width that a detail takes. */
  public static final double DETAIL_SHARE = 0.46;

  public static Panel of(Axis x, Axis y, List<Mark> marks) {
    return over(x, y, List.of(), marks, 1);
  }

  public static Panel over(Axis x, Axis y, List<Mark> backdrop, List<Mark> marks, double weight) {
    return new Panel(x, y, backdrop, List.copyOf(marks), weight, OptionalInt.empty(), "");
  }

  public Panel withAxes(Axis newX, Axis newY) {
    return new Panel(newX, newY, backdrop, marks, weight, detailOf, subject);
  }

  public Panel withMarks(List<Mark> others) {
    return new Panel(x, y, backdrop, others, weight, detailOf, subject);
  }

  /** Returns whether it is the bar that explains the colours of a map. */
  public boolean isColourKey() {
    return y.isBare() && !x.isBare();
  }

  /** Returns the formulas that name it, such as its coupling. */
  public String label() {
    return Mark.all(marks, Mark.Note.class)
        .filter(Mark.Note::isLabel)
        .map(Mark.Note::text)
        .collect(Collectors.joining(", "));
  }

  public Panel withoutMarks() {
    return new Panel(x, y, List.of(), List.of(), weight, detailOf, subject);
  }

  public Panel asDetailOf(int whole, String about) {
    return new Panel(x, y, backdrop, marks, weight, OptionalInt.of(whole), about);
  }

  /** Returns this panel with a frame round the part that a detail shows. */
  public Panel framing(Panel detail) {
    return withMarks(
        Stream.concat(marks.stream(), Stream.of(new Mark.Frame(detail.x, detail.y))).toList());
  }

  public List<Mark> allMarks() {
    return Stream.concat(backdrop.stream(), marks.stream()).toList();
  }
}
