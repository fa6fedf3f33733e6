package gaudin.figure.render;

import gaudin.figure.Ink;
import gaudin.figure.Mark;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Places the text inside a panel clear of points, lines and other text, wherever there is room. */
final class TagPainter {
  /** How much of the size of the text its letters fill. */
  private static final double INK_HEIGHT = 0.85;

  private record Tag(String text, double x, double y, Ink ink) {}

  private final Surface surface;
  private final Box box;
  private final double size;
  private final double lineHeight;
  private final boolean dark;
  private final Crowding dots;
  private final Crowding lines;
  private final List<Mark.Note> notes = new ArrayList<>();
  private final List<Mark.Note> pinned = new ArrayList<>();
  private final List<Tag> ends = new ArrayList<>();
  private final List<Tag> rules = new ArrayList<>();
  private final LineTags along = new LineTags();
  private final List<Box> taken = new ArrayList<>();

  TagPainter(Surface surface, Box box, double size, boolean dark, Crowding dots, Crowding lines) {
    this.dots = dots;
    this.lines = lines;
    this.surface = surface;
    this.box = box.grown(-0.3 * size);
    this.size = size;
    this.dark = dark;
    lineHeight = 1.25 * size;
  }

  void addNote(Mark.Note note) {
    addLines(note, notes);
  }

  /** Adds a note that keeps to its corner: one that dodged moving points would hop about. */
  void addPinned(Mark.Note note) {
    addLines(note, pinned);
  }

  private void addLines(Mark.Note note, List<Mark.Note> list) {
    List<String> parts =
        Typeface.wrap(note.text(), size, Math.max(8 * size, box.width() - 2.2 * size));
    for (int i = 0; i < parts.size(); i++) {
      list.add(
          new Mark.Note(
              parts.get(i), note.ink(), note.right(), i == 0 ? note.sample() : Mark.Sample.NONE));
    }
  }

  void addAtEnd(String text, double x, double y, Ink ink) {
    ends.add(new Tag(text, x, y, ink));
  }

  void addBesideRule(String text, double x, Ink ink) {
    rules.add(new Tag(text, x, 0, ink));
  }

  /** Adds a tag that is left out unless it has a place nearest to its own line. */
  void addAlong(String text, Line2D line) {
    along.add(text, line);
  }

  void paint() {
    paintEnds();
    notes.forEach(note -> paintNote(note, true));
    pinned.forEach(note -> paintNote(note, false));
    for (Tag tag : rules) {
      double width = Typeface.width(tag.text, size), gap = 0.35 * size;
      double left = tag.x + gap + width <= box.right() ? tag.x + gap : tag.x - gap - width;
      double start = Math.max(box.left(), left);
      write(
          tag,
          best(
              IntStream.range(1, (int) (box.height() / lineHeight))
                  .mapToObj(
                      line -> new Box(start, box.bottom() - line * lineHeight, width, lineHeight))
                  .toList(),
              firstFree(start, box.bottom() - lineHeight, width, -lineHeight)));
    }
    along.texts().forEach(this::paintAlong);
  }

  private void paintAlong(String text) {
    double width = Typeface.width(text, size), margin = (lineHeight - INK_HEIGHT * size) / 2;
    along
        .places(text, width, INK_HEIGHT * size)
        .filter(
            ink -> box.contains(ink.left(), ink.top()) && box.contains(ink.right(), ink.bottom()))
        .map(ink -> new Box(ink.left(), ink.top() - margin, width, lineHeight))
        .filter(place -> isFree(place.widened(0.7 * size)) && dots.isClear(place))
        .findFirst()
        .ifPresent(place -> write(new Tag(text, 0, 0, Ink.MUTED), place));
  }

  private boolean isFree(Box place) {
    return taken.stream().noneMatch(place::overlaps);
  }

  /**
   * Returns the first place that is clear of all ink, or else of points, or else the last resort.
   */
  private Box best(List<Box> places, Box lastResort) {
    List<Box> free =
        places.stream().filter(place -> isFree(place.grown(-0.01)) && dots.isClear(place)).toList();
    return free.stream()
        .filter(lines::isClear)
        .findFirst()
        .orElse(free.isEmpty() ? lastResort : free.get(0));
  }

  private Box firstFree(double left, double top, double width, double step) {
    Box place = new Box(left, top, width, lineHeight);
    while (!isFree(place.grown(-0.01))) {
      place = new Box(left, place.top() + step, width, lineHeight);
    }
    return place;
  }

  private void write(Tag tag, Box place) {
    if (!tag.text.isEmpty()) {
      taken.add(place);

      surface.text(
          tag.text,
          place.right() - Typeface.width(tag.text, size),
          place.top() + 0.96 * size,
          size,
          tag.ink.rgb(dark),
          false);
    }
  }

  private void paintNote(Mark.Note note, boolean dodges) {
    double sampleWidth =
        note.sample() == Mark.Sample.NONE
            ? 0
            : note.sample() == Mark.Sample.DOT || note.sample() == Mark.Sample.RING
                ? 1.1 * size
                : 2 * size;
    double width = sampleWidth + Typeface.width(note.text(), size);
    double right = Math.max(box.left(), box.right() - width - 0.2 * size),
        left = box.left() + 0.2 * size;
    double own = note.right() ? right : left,
        other = note.right() ? left : right,
        low = box.bottom() - lineHeight;
    List<Box> corners =
        List.of(
            firstFree(own, box.top(), width, lineHeight),
            firstFree(other, box.top(), width, lineHeight),
            firstFree(own, low, width, -lineHeight),
            firstFree(other, low, width, -lineHeight));
    Box place = dodges ? best(corners, corners.get(0)) : corners.get(0);
    write(new Tag(note.text(), 0, 0, note.ink()), place);
    double x = place.left() + 0.4 * size, y = place.top() + lineHeight / 2;
    int rgb = note.ink().rgb(dark);
    switch (note.sample()) {
      case LINE, DASHES ->
          surface.segment(
              place.left(),
              y,
              place.left() + 1.65 * size,
              y,
              rgb,
              size / 9,
              note.sample() == Mark.Sample.DASHES ? size / 3 : 0);
      case DOT -> surface.dots(new double[] {x}, new double[] {y}, 1, rgb, 0.28 * size);
      case RING -> MarkPainter.ring(surface, x, y, 0.28 * size, rgb, size / 9);
      case NONE -> {}
    }
  }

  /** Pushes crowded tags apart, and joins each that has moved to its curve with a thin line. */
  private void paintEnds() {
    ends.sort(Comparator.comparingDouble(Tag::y));
    double pitch = Math.min(1.05 * size, box.height() / Math.max(1, ends.size()));
    double[] heights = ends.stream().mapToDouble(Tag::y).toArray();
    for (int round = 0; round < 200; round++) {
      for (int i = 1; i < heights.length; i++) {
        double overlap = Math.max(0, pitch - (heights[i] - heights[i - 1]));
        heights[i - 1] -= overlap / 2;
        heights[i] += overlap / 2;
      }
      Arrays.setAll(
          heights,
          i -> Math.max(box.top() + pitch / 2, Math.min(heights[i], box.bottom() - pitch / 2)));
    }
    for (int i = 0; i < heights.length; i++) {
      Tag tag = ends.get(i);
      double left = tag.x + 0.7 * size;
      double fitted =
          Math.min(
              pitch / 1.05,
              size * (box.right() + 0.15 * size - left) / Typeface.width(tag.text, size));
      if (fitted > 0.4 * size) {
        // A level line would read as a minus sign.
        if (Math.abs(heights[i] - tag.y) > 0.4 * size) {
          surface.segment(
              tag.x + 0.1 * size,
              tag.y,
              left - 0.1 * size,
              heights[i],
              tag.ink.rgb(dark),
              size / 24,
              0);
        }
        surface.text(tag.text, left, heights[i] + 0.36 * fitted, fitted, tag.ink.rgb(dark), false);
        taken.add(new Box(left, heights[i] - pitch / 2, Typeface.width(tag.text, fitted), pitch));
      }
    }
  }
}
