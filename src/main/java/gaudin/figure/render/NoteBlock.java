package gaudin.figure.render;

import gaudin.figure.Ink;
import gaudin.figure.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Notes that are set together, each after its sample of a line or a point. */
public final class NoteBlock {
  /** The distance between two baselines, as a share of the size of the text. */
  public static final double LINE_HEIGHT = 1.25;

  /** The label of a state with very many levels, as against the digits of a fraction. */
  private static final Pattern LONG_LABEL = Pattern.compile("(?<![.\\d·])[\\d·]{17,}");

  private static final int KEPT_DIGITS = 6;

  /** One line of a note. Its text starts after the indent, and only the first has the sample. */
  private record Item(
      TextLine text, Ink ink, Mark.Sample sample, double x, double indent, int row) {}

  private final Look look;
  private final double size;
  private final List<Item> items = new ArrayList<>();

  private NoteBlock(Look look) {
    this.look = look;
    size = look.noteSize();
  }

  /** Sets notes below each other. */
  static NoteBlock column(List<Mark.Note> notes, Look look, double width) {
    NoteBlock block = new NoteBlock(look);
    double indent = notes.stream().mapToDouble(block::sampleWidth).max().orElse(0);
    notes.forEach(note -> block.add(note, 0, block.rows(), indent, width, Integer.MAX_VALUE));
    return block;
  }

  /** Sets notes after each other. What needs more rows than it may have is cut off. */
  public static NoteBlock flowing(List<Mark.Note> notes, Look look, double width, int mostRows) {
    NoteBlock block = new NoteBlock(look);
    for (Mark.Note full : notes) {
      Mark.Note note = withShortLabels(full);
      double indent = block.sampleWidth(note), x = block.items.isEmpty() ? 0 : block.nextX();
      boolean fits = x + indent + look.typeface().width(note.text(), block.size) <= width;
      if (!fits && block.rows() < mostRows) {
        block.add(note, 0, block.rows(), indent, width, mostRows);
      } else if (fits || x + indent + 3 * block.size <= width) {
        block.add(note, x, Math.max(0, block.rows() - 1), indent, width, mostRows);
      }
    }
    return block;
  }

  /** Leaves out the middle of each very long label of a state. */
  public static Mark.Note withShortLabels(Mark.Note note) {
    String text =
        LONG_LABEL
            .matcher(note.text())
            .replaceAll(label -> Typeface.withEnds(label.group(), KEPT_DIGITS));
    return new Mark.Note(text, note.ink(), note.right(), note.sample());
  }

  private double nextX() {
    Item last = items.get(items.size() - 1);
    return last.x + last.indent + last.text.width() + size;
  }

  private void add(Mark.Note note, double x, int row, double indent, double width, int mostRows) {
    Typeface typeface = look.typeface();
    double room = Math.max(size, width - x - indent);
    String text =
        typeface.width(note.text(), size) <= room ? note.text() : withShortLabels(note).text();
    List<String> lines = typeface.wrap(text, size, room, mostRows - row);
    for (int i = 0; i < lines.size(); i++) {
      Mark.Sample sample = i == 0 ? note.sample() : Mark.Sample.NONE;
      items.add(new Item(typeface.set(lines.get(i), size), note.ink(), sample, x, indent, row + i));
    }
  }

  private double sampleWidth(Mark.Note note) {
    return size
        * switch (note.sample()) {
          case NONE -> 0;
          case DOT, RING, CROSS -> 1.1;
          case LINE, DASHES -> 2;
        };
  }

  public int rows() {
    return items.isEmpty() ? 0 : items.get(items.size() - 1).row + 1;
  }

  public double width() {
    return items.stream()
        .mapToDouble(item -> item.x + item.indent + item.text.width())
        .max()
        .orElse(0);
  }

  public double height() {
    return rows() * LINE_HEIGHT * size;
  }

  public void paint(Surface surface, double left, double top) {
    for (Item item : items) {
      double x = left + item.x, y = top + item.row * LINE_HEIGHT * size;
      // In print the sample alone carries the colour, as pale text would be hard to read.
      Ink ink = look.isJournal() && item.indent > 0 ? Ink.TEXT : item.ink;
      surface.text(item.text, x + item.indent, y + 0.92 * size, look.rgb(ink), false);
      paintSample(surface, item, x + (item.indent - 0.35 * size) / 2, y + 0.6 * size);
    }
  }

  private void paintSample(Surface surface, Item item, double x, double y) {
    int rgb = look.rgb(item.ink);
    double radius = (look.isJournal() ? 0.22 : 0.28) * size, width = look.line(1.3);
    switch (item.sample) {
      case LINE, DASHES ->
          surface.segment(
              x - 0.82 * size,
              y,
              x + 0.82 * size,
              y,
              rgb,
              width,
              item.sample == Mark.Sample.DASHES ? size / 3 : 0);
      case DOT -> surface.dots(new double[] {x}, new double[] {y}, 1, rgb, radius);
      case RING -> surface.rings(new double[] {x}, new double[] {y}, 1, rgb, radius, look.line(1));
      case CROSS -> surface.cross(x, y, rgb, radius, width);
      case NONE -> {}
    }
  }
}
