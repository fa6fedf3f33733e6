package gaudin.figure.render;

import gaudin.figure.Ink;
import gaudin.figure.Mark;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Finds places for the text of a panel that are clear of all marks and all other text. A note that
 * has none is moved out of the panel, and the tag of a line that has none is left out.
 */
final class TextPlacer {
  /** How much of the size of the text its letters fill, and how far below the top of its line. */
  private static final double INK_HEIGHT = 0.95, INK_TOP = 0.2;

  /** Where notes are tried, as shares of the way from their own side and from the top. */
  private static final double[][] ANCHORS = {
    {0, 0}, {1, 0}, {0, 1}, {1, 1}, {0.5, 0}, {0.5, 1}, {0, 0.5}, {1, 0.5}, {0.25, 0}, {0.75, 0},
    {0.25, 1}, {0.75, 1}, {0, 0.25}, {1, 0.25}, {0, 0.75}, {1, 0.75}
  };

  /** The least width of a wrapped note, and the gap beside a rule, in sizes of the text. */
  private static final double NARROWEST = 9, RULE_GAP = 0.35;

  private static final int MOST_ROWS = 3;

  private final Viewport viewport;
  private final Look look;
  private final InkMap ink;
  private final double size;

  /** The part of the panel that text may use, which keeps clear of the frame and its ticks. */
  private final Box room;

  private final List<Box> taken = new ArrayList<>();
  private final List<Lettering.Placed> inside = new ArrayList<>();
  private final List<Mark.Note> outside = new ArrayList<>();

  /** Takes a viewport whose box starts at the origin. */
  TextPlacer(Viewport viewport, Look look, InkMap ink) {
    this.viewport = viewport;
    this.look = look;
    this.ink = ink;
    size = look.noteSize();
    room = viewport.box().grown(look.isJournal() ? -look.tickLength() - 0.1 * size : -0.3 * size);
  }

  /** Takes a heading for the top left corner, or an empty one. */
  Lettering place(List<Mark> marks, String heading) {
    boolean holdsHeading =
        heading.isEmpty()
            || placeBlock(List.of(new Mark.Note(heading, Ink.TEXT, false, Mark.Sample.NONE)), 1);
    Mark.all(marks, Mark.Text.class).forEach(this::placeText);
    new EndTags(viewport, look, room)
        .of(Mark.all(marks, Mark.Curve.class).toList())
        .forEach(
            tag -> {
              if (isClear(tag.box())) {
                inside.add(tag.drawing());
                taken.add(tag.withLeader());
              }
            });
    placeNotes(marks);
    Mark.all(marks, Mark.Rule.class).forEach(this::placeBesideRule);
    placeAlongRays(marks);
    return new Lettering(List.copyOf(inside), List.copyOf(outside), holdsHeading);
  }

  private boolean isFree(Box place) {
    return taken.stream().noneMatch(place.grown(-0.01)::overlaps);
  }

  private boolean isClear(Box place) {
    return ink.isClear(place.widened(0.15 * size));
  }

  private Optional<Box> firstClear(Stream<Box> places) {
    return places
        .filter(place -> room.grown(0.01).contains(place) && isFree(place) && isClear(place))
        .findFirst();
  }

  private void take(NoteBlock block, Box place) {
    taken.add(place.widened(0.5 * size));
    inside.add(
        (surface, left, top) -> block.paint(surface, left + place.left(), top + place.top()));
  }

  private NoteBlock line(String text, Ink colour) {
    return NoteBlock.column(List.of(Mark.Note.of(text, colour)), look, Double.POSITIVE_INFINITY);
  }

  private void placeText(Mark.Text text) {
    NoteBlock block = line(text.text(), text.ink());
    Box place =
        new Box(
            viewport.x(text.x()) - block.width() / 2,
            viewport.y(text.y()) + 0.1 * size,
            block.width(),
            block.height());
    // A bare panel has no frame to keep away from.
    if (viewport.box().grown(0.4 * size).contains(place) && isFree(place) && isClear(place)) {
      take(block, place);
    } else if (viewport.box().contains(viewport.x(text.x()), viewport.y(text.y()))) {
      outside.add(Mark.Note.of(text.text(), text.ink()));
    }
  }

  /** The entries of a key stay together, and have the first choice after the panel's own name. */
  private void placeNotes(List<Mark> marks) {
    List<Mark.Note> notes = Mark.all(marks, Mark.Note.class).toList();
    Stream.of(
            notes.stream().filter(Mark.Note::isLabel).map(List::of),
            Stream.of(notes.stream().filter(Mark.Note::isKey).toList()),
            notes.stream().filter(note -> !note.isLabel() && !note.isKey()).map(List::of))
        .flatMap(groups -> groups)
        .filter(group -> !group.isEmpty() && !placeBlock(group, ANCHORS.length))
        .forEachOrdered(outside::addAll);
    // A note that dodged its own moving points would hop about, so it tries only its corner.
    Mark.all(marks, Mark.Explained.class)
        .filter(
            each -> each.points().inSight(viewport.xAxis(), viewport.yAxis()).findAny().isPresent())
        .map(Mark.Explained::note)
        .filter(note -> !placeBlock(List.of(note), 1))
        .forEachOrdered(outside::add);
  }

  /**
   * Tries the first few anchors, then with long labels shortened, and then with narrower lines.
   * Returns whether there was room.
   */
  private boolean placeBlock(List<Mark.Note> notes, int anchors) {
    Box area = room.widened(-0.2 * size);
    List<Mark.Note> shorter = notes.stream().map(NoteBlock::withShortLabels).toList();
    boolean right = notes.get(0).right();
    return placeAtAnchor(NoteBlock.column(notes, look, area.width()), area, right, anchors)
        || placeAtAnchor(NoteBlock.column(shorter, look, area.width()), area, right, anchors)
        || (notes.size() == 1
            && wrapped(shorter.get(0), area.width() / 2)
                .filter(block -> placeAtAnchor(block, area, right, anchors))
                .isPresent());
  }

  /** Breaks a note into a few lines, unless they would be too short to read. */
  private Optional<NoteBlock> wrapped(Mark.Note note, double width) {
    return Optional.of(note)
        .filter(any -> width >= NARROWEST * size)
        .map(any -> NoteBlock.column(List.of(note), look, width))
        .filter(block -> block.rows() <= MOST_ROWS);
  }

  private boolean placeAtAnchor(NoteBlock block, Box area, boolean right, int anchors) {

    Optional<Box> found =
        firstClear(
            Stream.of(ANCHORS)
                .limit(anchors)
                .map(
                    anchor ->
                        pastOtherText(
                            new Box(
                                area.left()
                                    + (right ? 1 - anchor[0] : anchor[0])
                                        * (area.width() - block.width()),
                                area.top() + anchor[1] * (area.height() - block.height()),
                                block.width(),
                                block.height()),
                            anchor[1] < 1 ? 1 : -1)));
    found.ifPresent(place -> take(block, place));
    return found.isPresent();
  }

  private Box pastOtherText(Box start, int direction) {
    Box place = start;
    while (!isFree(place)) {
      place = place.moved(0, direction * NoteBlock.LINE_HEIGHT * size);
    }
    return place;
  }

  private void placeBesideRule(Mark.Rule rule) {
    double x = viewport.x(rule.x());
    if (rule.tag().isEmpty() || !viewport.box().contains(x, 0)) {
      return;
    }
    double widerSide = Math.max(x - room.left(), room.right() - x) - RULE_GAP * size;
    if (!placeBeside(x, line(rule.tag(), rule.ink()))
        && wrapped(Mark.Note.of(rule.tag(), rule.ink()), widerSide)
            .filter(block -> placeBeside(x, block))
            .isEmpty()) {
      outside.add(
          new Mark.Note(
              rule.tag(), rule.ink(), true, rule.dotted() ? Mark.Sample.DASHES : Mark.Sample.LINE));
    }
  }

  /** Tries both sides of a vertical line, from the bottom upwards. */
  private boolean placeBeside(double x, NoteBlock block) {
    Optional<Box> found =
        firstClear(
            DoubleStream.iterate(
                    room.bottom() - block.height(),
                    top -> top >= room.top(),
                    top -> top - 0.6 * size)
                .boxed()
                .flatMap(
                    top ->
                        Stream.of(x + RULE_GAP * size, x - RULE_GAP * size - block.width())
                            .map(left -> new Box(left, top, block.width(), block.height()))));
    found.ifPresent(place -> take(block, place));
    return found.isPresent();
  }

  private void placeAlongRays(List<Mark> marks) {
    LineTags tags = new LineTags();
    for (Mark.Rays rays : Mark.all(marks, Mark.Rays.class).toList()) {
      for (double[] ends : viewport.ends(rays)) {
        tags.add(rays.tag(), new Line2D.Double(ends[0], ends[1], ends[2], ends[3]));
      }
    }
    for (String text : tags.texts()) {
      NoteBlock block = line(text, Ink.MUTED);
      double margin = INK_TOP * size;
      tags.places(text, block.width(), INK_HEIGHT * size)
          .filter(
              place ->
                  room.contains(place)
                      && isFree(place.grown(margin))
                      && ink.isClear(place.widened(0.08 * size)))
          .findFirst()
          .ifPresent(
              place ->
                  take(
                      block,
                      new Box(place.left(), place.top() - margin, place.width(), block.height())));
    }
  }
}
