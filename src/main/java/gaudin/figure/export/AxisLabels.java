package gaudin.figure.export;

import gaudin.figure.Axis;
import gaudin.figure.Ticks;
import gaudin.figure.render.Look;
import gaudin.figure.render.TextLine;
import gaudin.figure.render.Typeface;
import java.util.List;

/**
 * The ticks of an axis of a given length, and the text beside it.
 *
 * @param numbers one for each tick, or none if a neighbour shows them
 * @param title its lines
 */
record AxisLabels(List<Ticks.Tick> ticks, List<TextLine> numbers, List<TextLine> title, Look look) {
  static final int MOST_TITLE_LINES = 2;

  /** The distance between the lines of a title, in font sizes. */
  static final double TITLE_PITCH = 1.25;

  /** The serif font's numerals are so much smaller than those that {@link Ticks} allows for. */
  private static final double SERIF_GAIN = 1.25;

  /** Takes how many lines the title may have. With none, the axis has no text at all. */
  static AxisLabels of(Axis axis, boolean horizontal, double length, int titleLines, Look look) {
    double font = look.fontSize();
    Typeface typeface = look.typeface();
    List<Ticks.Tick> ticks =
        look.isJournal()
            ? Ticks.withEqualDecimals(axis, Ticks.of(axis, SERIF_GAIN * length / font, horizontal))
            : Ticks.of(axis, length / font, horizontal);
    if (titleLines == 0) {
      return new AxisLabels(ticks, List.of(), List.of(), look);
    }
    return new AxisLabels(
        ticks,
        ticks.stream().map(tick -> typeface.set(tick.label(), look.smaller(0.9))).toList(),
        typeface.wrap(axis.label(), font, length + 0.3 * font, titleLines).stream()
            .map(line -> typeface.set(line, font))
            .toList(),
        look);
  }

  /** Returns the gap between the frame and the numbers, which outward ticks widen. */
  double numberGap() {
    return (look.isJournal() ? 0.3 : 0.5) * look.fontSize();
  }

  private double titleRoom() {
    return title.isEmpty()
        ? 0
        : (title.size() * TITLE_PITCH + (look.isJournal() ? 0.2 : 0.45)) * look.fontSize();
  }

  /** Returns the room that it takes to the left of a panel. */
  double width() {
    return numberGap()
        + numbers.stream().mapToDouble(TextLine::width).max().orElse(0)
        + titleRoom()
        + 0.05 * look.fontSize();
  }

  /** Returns how far below the frame the numbers have their baseline. */
  double numberBaseline() {
    return numberGap() + 0.8 * look.fontSize();
  }

  /** Returns the room that it takes below a panel. */
  double height() {
    return numbers.isEmpty() && title.isEmpty()
        ? (look.isJournal() ? 0.5 : 0.7) * look.fontSize()
        : numberBaseline() + Math.max(titleRoom() + 0.2 * look.fontSize(), 0.65 * look.fontSize());
  }
}
