package gaudin.figure.export;

import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Panel;
import gaudin.figure.Ticks;
import gaudin.figure.render.Box;
import gaudin.figure.render.Look;
import gaudin.figure.render.MarkPainter;
import gaudin.figure.render.Surface;
import gaudin.figure.render.TextLine;
import gaudin.figure.render.Viewport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws a figure that has been laid out: its title, panels, axes, key and caption. */
final class FigurePainter {
  private final FigureLayout layout;
  private final Surface surface;
  private final Look look;
  private final double font;
  private final int textRgb;
  private final double stroke;

  /** The panels and the text round them, which the numbers of the axes must keep clear of. */
  private final List<Box> taken = new ArrayList<>();

  private FigurePainter(FigureLayout layout, Surface surface) {
    this.layout = layout;
    this.surface = surface;
    look = layout.look;
    font = look.fontSize();
    textRgb = look.rgb(Ink.TEXT);
    stroke = look.line(0.87);
  }

  static void paint(FigureLayout layout, Surface surface) {
    new FigurePainter(layout, surface).paint();
  }

  private void paint() {
    if (!layout.sheet.transparent()) {
      surface.fill(new Box(-1, -1, layout.width() + 2, layout.height() + 2), look.rgb(Ink.PAPER));
    }
    double middle = layout.width() / 2;
    for (int i = 0; i < layout.title.size(); i++) {
      double baseline = (look.isJournal() ? 1 : 1.7) * font + i * layout.titlePitch();
      centred(layout.title.get(i), middle, baseline, textRgb);
    }
    for (int i = 0; i < layout.caption.size(); i++) {
      double baseline =
          layout.height() + 0.5 * font - (layout.caption.size() - i) * layout.captionPitch();
      centred(layout.caption.get(i), middle, baseline, look.rgb(Ink.MUTED));
    }
    layout.key.paint(surface, layout.panels());
    layout.parts.forEach(this::paintPanel);
    layout.parts.forEach(part -> paintNumbers(part.cell()));
  }

  private void centred(TextLine text, double x, double baseline, int rgb) {
    write(text, x - text.width() / 2, baseline, rgb, false);
  }

  private void write(TextLine text, double x, double y, int rgb, boolean upwards) {
    surface.text(text, x, y, rgb, upwards);
    taken.add(text.bounds(x, y, upwards));
  }

  private void paintPanel(FigureLayout.Part part) {
    PanelGrid.Cell cell = part.cell();
    Panel panel = cell.panel();
    Box box = cell.box();
    Viewport viewport = new Viewport(panel.x(), panel.y(), box);
    if (!look.isJournal()) {
      paintGrid(cell, viewport);
    }
    MarkPainter.paint(panel.allMarks(), surface, viewport, look);
    part.lettering().paint(surface, box);
    double above = part.above().height();
    part.above().paint(surface, box.left(), box.top() - above - (above > 0 ? 0.05 * font : 0));
    taken.add(box);
    taken.add(new Box(box.left(), box.top() - above, part.above().width(), above));
    if (!panel.x().isBare()) {
      double[] x = {box.left(), box.right(), box.right(), box.left(), box.left(), box.right()};
      double[] y = {box.top(), box.top(), box.bottom(), box.bottom(), box.top(), box.top()};
      surface.line(x, y, x.length, textRgb, stroke, 0);
      paintTicks(panel.x(), cell.x().ticks(), true, viewport);
      paintTicks(panel.y(), cell.y().ticks(), false, viewport);
      paintTitles(cell);
    }
  }

  private void paintGrid(PanelGrid.Cell cell, Viewport viewport) {
    Box box = cell.box();
    int rgb = look.rgb(Ink.GRID);
    for (Ticks.Tick tick : cell.x().ticks()) {
      double x = viewport.x(tick.value());
      surface.segment(x, box.top(), x, box.bottom(), rgb, stroke, 0);
    }
    for (Ticks.Tick tick : cell.y().ticks()) {
      double y = viewport.y(tick.value());
      surface.segment(box.left(), y, box.right(), y, rgb, stroke, 0);
    }
  }

  /** A journal's ticks point inwards from all four sides, and the others outwards from two. */
  private void paintTicks(
      Axis axis, List<Ticks.Tick> ticks, boolean horizontal, Viewport viewport) {
    double length = look.isJournal() ? look.tickLength() : -look.tickLength();
    ticks.forEach(tick -> paintTick(tick.value(), length, horizontal, viewport));
    if (look.isJournal()) {
      Arrays.stream(Ticks.minor(axis, ticks))
          .forEach(value -> paintTick(value, 0.55 * length, horizontal, viewport));
    }
  }

  private void paintTick(double value, double length, boolean horizontal, Viewport viewport) {
    Box box = viewport.box();
    for (int side : look.isJournal() ? new int[] {1, -1} : new int[] {1}) {
      if (horizontal) {
        double x = viewport.x(value), y = side > 0 ? box.bottom() : box.top();
        surface.segment(x, y, x, y - side * length, textRgb, stroke, 0);
      } else {
        double x = side > 0 ? box.left() : box.right(), y = viewport.y(value);
        surface.segment(x, y, x + side * length, y, textRgb, stroke, 0);
      }
    }
  }

  private void paintTitles(PanelGrid.Cell cell) {
    Box box = cell.box();
    double pitch = AxisLabels.TITLE_PITCH * font;
    double baseline = box.bottom() + cell.x().numberBaseline();
    for (TextLine line : cell.x().title()) {
      baseline += pitch;
      centred(line, box.left() + box.width() / 2, baseline, textRgb);
    }
    double x = cell.edge() + (look.isJournal() ? 0.92 : 1.25) * font;
    for (TextLine line : cell.y().title()) {
      write(line, x, box.top() + (box.height() + line.width()) / 2, textRgb, true);
      x += pitch;
    }
  }

  private void paintNumbers(PanelGrid.Cell cell) {
    Box box = cell.box();
    Viewport viewport = new Viewport(cell.panel().x(), cell.panel().y(), box);
    for (int i = 0; i < cell.x().numbers().size(); i++) {
      TextLine number = cell.x().numbers().get(i);
      double left = viewport.x(cell.x().ticks().get(i).value()) - number.width() / 2;
      writeIfClear(
          number,
          Math.min(left, layout.width() - number.width()),
          box.bottom() + cell.x().numberBaseline());
    }
    for (int i = 0; i < cell.y().numbers().size(); i++) {
      TextLine number = cell.y().numbers().get(i);
      writeIfClear(
          number,
          box.left() - cell.y().numberGap() - number.width(),
          viewport.y(cell.y().ticks().get(i).value()) + 0.35 * number.size());
    }
  }

  /** Where two panels meet, the last number of one may have to give way to that of the other. */
  private void writeIfClear(TextLine number, double x, double baseline) {
    Box ink = number.bounds(x, baseline, false);
    if (new Box(0, 0, layout.width(), layout.height()).contains(ink)
        && taken.stream().noneMatch(ink.grown(0.03 * font).widened(0.15 * font)::overlaps)) {
      write(number, x, baseline, textRgb, false);
    }
  }
}
