package gaudin.figure.render;

import gaudin.figure.Mark;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Sets the tags at the right ends of curves in a column, where none touches the next. */
final class EndTags {
  /** The distance between two tags, as a share of the size of their text. */
  private static final double PITCH = 1.05;

  /** Tags may shrink to this share of the size of the axis titles, where the style allows it. */
  private static final double SMALLEST = 0.65;

  /** A label with fewer characters left than this no longer names a state. */
  private static final int FEWEST_CHARACTERS = 5;

  /**
   * One tag.
   *
   * @param box that of its text
   * @param withLeader the same, with the line that leads to its curve
   */
  record Tag(Box box, Box withLeader, Lettering.Placed drawing) {}

  private record End(Mark.Curve curve, double x, double y) {}

  private final Viewport viewport;
  private final Look look;
  private final Box room;
  private final double smallest;

  EndTags(Viewport viewport, Look look, Box room) {
    this.viewport = viewport;
    this.look = look;
    this.room = room;
    smallest = look.smaller(SMALLEST);
  }

  /** If the panel is too low for all tags, those of the boldest curves and the first ones stay. */
  List<Tag> of(List<Mark.Curve> curves) {
    List<End> ends =
        curves.stream()
            .filter(curve -> !curve.tag().isEmpty() && curve.x().length > 1)
            .map(this::end)
            .filter(end -> viewport.box().contains(end.x, end.y))
            .sorted(Comparator.comparingDouble(end -> -end.curve.width()))
            .limit(Math.max(0, (int) (room.height() / (PITCH * smallest))))
            .sorted(Comparator.comparingDouble(End::y))
            .toList();
    double pitch = Math.min(PITCH * look.noteSize(), room.height() / Math.max(1, ends.size()));
    double[] heights = spread(ends.stream().mapToDouble(End::y).toArray(), pitch);
    return IntStream.range(0, heights.length)
        .boxed()
        .<Tag>mapMulti(
            (i, tags) -> {
              End end = ends.get(i);
              double left = end.x + 0.7 * look.noteSize();
              TextLine text = fitted(end.curve.tag(), pitch / PITCH, room.right() - left);
              if (left + text.width() <= room.right() + 0.01
                  && text.text().length()
                      >= Math.min(FEWEST_CHARACTERS, end.curve.tag().length())) {
                tags.accept(tag(end, text, left, heights[i], pitch));
              }
            })
        .toList();
  }

  private End end(Mark.Curve curve) {
    int last = curve.x().length - 1;
    return new End(curve, viewport.x(curve.x()[last]), viewport.y(curve.y()[last]));
  }

  /** Shrinks a tag as far as it may, and then shortens it. */
  private TextLine fitted(String tag, double largest, double width) {
    Typeface typeface = look.typeface();
    double size =
        Math.max(smallest, Math.min(largest, largest * width / typeface.width(tag, largest)));
    return typeface.set(typeface.shortened(tag, size, width + 0.005), size);
  }

  /**
   * Moves rising heights as little as it takes to put them a pitch apart inside the panel. Tags
   * that would touch are merged into a group, which is centred on their mean.
   */
  private double[] spread(double[] wanted, double pitch) {
    int count = wanted.length;
    double[] offsets = new double[count];
    for (int i = 0; i < count; i++) {
      int first = i;
      double sum = wanted[i] - i * pitch;
      while (first > 0 && offsets[first - 1] > sum / (i - first + 1)) {
        sum += offsets[--first];
      }
      Arrays.fill(offsets, first, i + 1, sum / (i - first + 1));
    }
    double highest = room.top() + pitch / 2, lowest = room.bottom() - (count - 0.5) * pitch;
    return IntStream.range(0, count)
        .mapToDouble(i -> Math.max(highest, Math.min(lowest, offsets[i])) + i * pitch)
        .toArray();
  }

  private Tag tag(End end, TextLine text, double x, double y, double pitch) {
    double size = look.noteSize();
    int rgb = look.rgb(end.curve.ink());
    // A level line would read as a minus sign.
    boolean hasLeader = Math.abs(y - end.y) > 0.4 * size;
    boolean hasSubscript = text.text().chars().anyMatch(c -> MathNotation.level(c) < 0);
    double baseline = y + (hasSubscript ? 0.18 : 0.36) * text.size();
    return new Tag(
        new Box(x, y - pitch / 2, text.width(), pitch),
        new Box(
            end.x,
            Math.min(end.y, y - pitch / 2),
            x + text.width() - end.x,
            Math.max(end.y, y + pitch / 2) - Math.min(end.y, y - pitch / 2)),
        (surface, left, top) -> {
          if (hasLeader) {
            surface.segment(
                left + end.x + 0.1 * size,
                top + end.y,
                left + x - 0.15 * size,
                top + y,
                rgb,
                look.line(0.5),
                0);
          }
          surface.text(text, left + x, top + baseline, rgb, false);
        });
  }
}
