package gaudin.figure.export;

import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.figure.render.Box;
import gaudin.figure.render.Lettering;
import gaudin.figure.render.Look;
import gaudin.figure.render.NoteBlock;
import gaudin.figure.render.PanelRaster;
import gaudin.figure.render.TextLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Where everything of a figure goes on a sheet, in pixels of 1/96 inch. A note with no clear place
 * in its panel gets a line above it. That can shrink the panel and crowd out other notes, so the
 * layout is repeated until no row of panels needs another line.
 */
public final class FigureLayout {
  /**
   * On a sheet of fixed height, notes take at most this share of the height of their panel. A
   * journal's figure has no such limit, since its key must be complete.
   */
  private static final double MOST_FOR_NOTES = 0.45;

  /** A panel with its text, and the notes above it. */
  record Part(PanelGrid.Cell cell, Lettering lettering, NoteBlock above) {}

  private record Plan(int panel, long width, long height, boolean headingInside) {}

  final Sheet sheet;
  final Look look;
  final Figure figure;
  final SectorKey key;
  final List<TextLine> title;
  final List<TextLine> caption;
  final List<Part> parts = new ArrayList<>();
  private final List<String> headings = new ArrayList<>();
  private final Map<Plan, Lettering> plans = new HashMap<>();
  private final double height;

  public static FigureLayout of(Figure figure, Sheet sheet) {
    return new FigureLayout(figure, sheet, sheet.page().height(), false);
  }

  /**
   * Lays out a frame of an animation, whose panels must not move. Each has one line above it.
   *
   * @param height that of the first frame, or nothing for the first frame itself
   */
  public static FigureLayout ofFrame(Figure figure, Sheet sheet, OptionalDouble height) {
    return new FigureLayout(
        figure, sheet, height.isPresent() ? height : sheet.page().height(), true);
  }

  private FigureLayout(Figure whole, Sheet sheet, OptionalDouble fixedHeight, boolean moving) {
    this.sheet = sheet;
    look = sheet.look();
    figure = Omissions.of(sheet.arrangement().apply(whole, sheet.style()), sheet);
    key = SectorKey.of(figure, sheet, moving);
    double font = look.fontSize();
    title = lines(figure.title(), (look.isJournal() ? 1 : 1.15) * font);
    caption = lines(look.isJournal() ? "" : figure.caption(), 0.85 * font);
    double top = (look.isJournal() ? 0.45 : 0.6) * font + title.size() * titlePitch();
    double foot = look.isJournal() ? 0 : 0.4 * font + caption.size() * captionPitch();
    double margin = (look.isJournal() ? 0.15 : 1.1) * font;
    placePanels(
        new PanelGrid(lettered(figure.panels()), sheet, width() - Math.max(margin, key.width())),
        top,
        fixedHeight.stream().map(total -> total - top - foot).findFirst(),
        moving);
    height =
        fixedHeight.orElse(
            Math.ceil(
                foot
                    + parts.stream()
                        .mapToDouble(part -> part.cell.box().bottom() + part.cell.x().height())
                        .max()
                        .orElseThrow()));
  }

  private List<TextLine> lines(String text, double size) {
    return look.typeface().wrap(text, size, width() - look.fontSize()).stream()
        .map(line -> look.typeface().set(line, size))
        .toList();
  }

  double titlePitch() {
    return 1.5 * look.fontSize();
  }

  double captionPitch() {
    return 1.15 * look.fontSize();
  }

  /** In a journal, each of several panels is headed by its letter and the formula that names it. */
  private List<Panel> lettered(List<Panel> panels) {
    boolean letters =
        look.isJournal() && panels.stream().filter(panel -> !panel.isColourKey()).count() > 1;
    List<Panel> rest = new ArrayList<>();
    for (Panel panel : panels) {
      boolean hasLetter = letters && !panel.isColourKey();
      headings.add(
          hasLetter ? ("(" + (char) ('a' + rest.size()) + ") " + panel.label()).strip() : "");
      rest.add(
          panel.withMarks(
              panel.marks().stream()
                  .filter(mark -> !(hasLetter && mark instanceof Mark.Note note && note.isLabel()))
                  .toList()));
    }
    return rest;
  }

  /** If one heading has no room in its corner, all of them go above their panels. */
  private void placePanels(PanelGrid grid, double top, OptionalDouble room, boolean moving) {
    int[] lines = new int[grid.rows()], mostLines = new int[grid.rows()];
    double lineHeight = NoteBlock.LINE_HEIGHT * look.noteSize();
    for (PanelGrid.Cell cell : grid.cells(top, new double[lines.length], room)) {
      lines[cell.row()] = moving && !cell.panel().isColourKey() ? 1 : 0;
      mostLines[cell.row()] =
          moving
              ? 1
              : room.isEmpty() || look.isJournal()
                  ? Integer.MAX_VALUE
                  : (int) Math.max(1, MOST_FOR_NOTES * cell.box().height() / lineHeight);
    }
    boolean headingsInside = !moving;
    for (boolean settled = false; !settled; ) {
      List<PanelGrid.Cell> cells =
          grid.cells(top, Arrays.stream(lines).mapToDouble(n -> n * lineHeight).toArray(), room);
      parts.clear();
      for (int i = 0; i < cells.size(); i++) {
        parts.add(part(i, cells.get(i), headingsInside, mostLines[cells.get(i).row()]));
      }
      settled = parts.stream().allMatch(part -> part.lettering.holdsHeading());
      if (!settled) {
        headingsInside = false;
        continue;
      }
      for (Part part : parts) {
        int row = part.cell.row();
        settled &= part.above.rows() <= lines[row];
        lines[row] = Math.max(lines[row], part.above.rows());
      }
    }
  }

  private Part part(int index, PanelGrid.Cell cell, boolean headingInside, int mostLines) {
    Box box = cell.box();
    String heading = headings.get(index);
    Lettering lettering =
        plans.computeIfAbsent(
            new Plan(
                index,
                Math.round(1e3 * box.width()),
                Math.round(1e3 * box.height()),
                headingInside),
            plan -> PanelRaster.plan(cell.panel(), box, look, headingInside ? heading : ""));
    List<Mark.Note> above =
        Stream.concat(
                Stream.of(Mark.Note.of(heading, Ink.TEXT))
                    .filter(note -> !headingInside && !heading.isEmpty()),
                lettering.outside().stream())
            .toList();
    return new Part(cell, lettering, NoteBlock.flowing(above, look, box.width(), mostLines));
  }

  public double width() {
    return sheet.page().width();
  }

  public double height() {
    return height;
  }

  /**
   * Returns the pixels across an image. They are rounded up, so it has the resolution asked for.
   */
  public int pixelsWide() {
    return (int) Math.ceil(width() * sheet.scale() - 1e-6);
  }

  public int pixelsHigh() {
    return (int) Math.round(height * pixelsWide() / width());
  }

  /** Returns the box round the frames of all panels. */
  Box panels() {
    Box first = parts.get(0).cell.box(), last = parts.get(parts.size() - 1).cell.box();
    return new Box(
        first.left(), first.top(), last.right() - first.left(), last.bottom() - first.top());
  }
}
