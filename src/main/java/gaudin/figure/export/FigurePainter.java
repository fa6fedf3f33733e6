package gaudin.figure.export;

import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Panel;
import gaudin.figure.Scripts;
import gaudin.figure.Ticks;
import gaudin.figure.Ticks.Tick;
import gaudin.figure.render.Box;
import gaudin.figure.render.MarkPainter;
import gaudin.figure.render.Surface;
import gaudin.figure.render.Typeface;
import gaudin.figure.render.Viewport;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Lays a figure out on paper: title, legend, panels and caption. */
final class FigurePainter {

  private final Surface surface;
  private final double font;
  private final double width;
  private final boolean wide;
  private final boolean dark;
  private final int textRgb;

  private FigurePainter(Surface surface, Sheet sheet) {
    this.surface = surface;
    font = sheet.fontSize();
    width = sheet.width();
    wide = sheet.isWide();
    dark = sheet.dark();
    textRgb = Ink.TEXT.rgb(dark);
  }

  static void paint(Figure figure, Sheet sheet, Surface surface) {
    new FigurePainter(surface, sheet).paint(figure, sheet.height(figure));
  }

  private void paint(Figure figure, double height) {
    surface.fill(new Box(-1, -1, width + 2, height + 2), Ink.PAPER.rgb(dark));
    double top = 0.6 * font;
    for (String line : Typeface.wrap(figure.title(), 1.15 * font, width - font)) {
      centred(line, width / 2, top + 1.1 * font, 1.15 * font, textRgb);
      top += 1.5 * font;
    }
    List<String> caption = Typeface.wrap(figure.caption(), 0.85 * font, width - font);
    double bottom = height - 0.4 * font - 1.15 * font * caption.size();
    for (int i = 0; i < caption.size(); i++) {
      centred(
          caption.get(i),
          width / 2,
          bottom + (0.9 + 1.15 * i) * font,
          0.85 * font,
          Ink.MUTED.rgb(dark));
    }

    double legend = figure.legend().sectors().isEmpty() ? 0 : 4 * font;
    double right = width - Math.max(legend, 1.1 * font);
    if (legend > 0) {
      paintLegend(
          figure.legend(),
          new Box(right + 0.7 * font, top + 1.5 * font, 0.8 * font, bottom - top - 4.6 * font));
    }
    paintRows(
        figure.rows(wide).stream()
            .map(row -> row.stream().map(figure.panels()::get).toList())
            .toList(),
        new Box(0, top, right, bottom - top));
  }

  private void paintRows(List<List<Panel>> rows, Box room) {
    List<Panel> firsts = rows.stream().map(row -> row.get(0)).toList();
    double[] below = new double[rows.size()];
    Arrays.setAll(
        below,
        i ->
            (rows.get(i).size() == 1 && (sharesX(firsts, i) || firsts.get(i).x().isBare())
                    ? 0.7
                    : 3.1)
                * font);
    double perWeight =
        Math.max(font, room.height() - Arrays.stream(below).sum())
            / firsts.stream().mapToDouble(Panel::weight).sum();
    double top = room.top();
    for (int i = 0; i < rows.size(); i++) {
      List<Panel> row = rows.get(i);
      double split = row.size() == 1 ? room.width() : (1 - Panel.DETAIL_SHARE) * room.width();
      for (int k = 0; k < row.size(); k++) {
        int column = k;
        double edge = k == 0 ? 0 : split + 0.3 * font;
        double left =
            row.get(k).x().isBare()
                ? font
                : edge
                    + axisWidth(
                        rows.stream().flatMap(each -> each.stream().skip(column).limit(1)),
                        perWeight);
        Box box =
            new Box(
                left,
                top,
                Math.max(font, (k == 0 ? split : room.width()) - left),
                firsts.get(i).weight() * perWeight);
        paintPanel(row.get(k), box, edge, below[i] > font);
      }
      top += firsts.get(i).weight() * perWeight + below[i];
    }
  }

  /** Returns the room that the y axes of one column need, so that they line up. */
  private double axisWidth(Stream<Panel> column, double perWeight) {
    return 2.3 * font
        + column
            .flatMap(
                panel -> Ticks.of(panel.y(), panel.weight() * perWeight / font, false).stream())
            .mapToDouble(tick -> Typeface.width(tick.label(), 0.9 * font))
            .max()
            .orElse(0);
  }

  private static boolean sharesX(List<Panel> panels, int index) {
    return index + 1 < panels.size() && panels.get(index).x().equals(panels.get(index + 1).x());
  }

  private void centred(String text, double x, double baseline, double size, int rgb) {
    double length = Typeface.width(text, size);
    surface.text(text, Math.min(x - length / 2, width - length - 1), baseline, size, rgb, false);
  }

  private void paintPanel(Panel panel, Box box, double edge, boolean labelsX) {
    Viewport viewport = new Viewport(panel.x(), panel.y(), box);
    double tick = 0.3 * font, stroke = font / 15;
    for (Tick mark : Ticks.of(panel.x(), box.width() / font, true)) {
      double x = viewport.x(mark.value());
      surface.segment(x, box.top(), x, box.bottom(), Ink.GRID.rgb(dark), stroke, 0);
      surface.segment(x, box.bottom(), x, box.bottom() + tick, textRgb, stroke, 0);
      if (labelsX) {
        centred(mark.label(), x, box.bottom() + 1.3 * font, 0.9 * font, textRgb);
      }
    }
    for (Tick mark : Ticks.of(panel.y(), box.height() / font, false)) {
      double y = viewport.y(mark.value());
      surface.segment(box.left(), y, box.right(), y, Ink.GRID.rgb(dark), stroke, 0);
      surface.segment(box.left() - tick, y, box.left(), y, textRgb, stroke, 0);
      surface.text(
          mark.label(),
          box.left() - 0.5 * font - Typeface.width(mark.label(), 0.9 * font),
          y + 0.32 * font,
          0.9 * font,
          textRgb,
          false);
    }
    new MarkPainter(surface, viewport, font, dark).paint(panel.backdrop());
    new MarkPainter(surface, viewport, font, dark).paint(panel.marks());
    if (panel.x().isBare()) {
      return;
    }
    double[] x = {box.left(), box.right(), box.right(), box.left(), box.left(), box.right()};
    double[] y = {box.top(), box.top(), box.bottom(), box.bottom(), box.top(), box.top()};
    surface.line(x, y, x.length, textRgb, stroke, 0);
    if (labelsX) {
      centred(
          panel.x().label(),
          box.left() + box.width() / 2,
          box.bottom() + 2.55 * font,
          font,
          textRgb);
    }
    surface.text(
        panel.y().label(),
        edge + 1.25 * font,
        box.top() + (box.height() + Typeface.width(panel.y().label(), font)) / 2,
        font,
        textRgb,
        true);
  }

  /** Draws a bar of colours, with hidden sectors left blank. */
  private void paintLegend(Figure.Legend legend, Box room) {
    List<Figure.Sector> sectors = legend.sectors();
    double pitch = Math.min(1.6 * font, room.height() / sectors.size());
    int stride = (int) Math.ceil(1.1 * font / pitch);
    surface.text(legend.heading(), room.left(), room.top() - 0.5 * font, font, textRgb, false);
    for (int i = 0; i < sectors.size(); i++) {
      Figure.Sector sector = sectors.get(sectors.size() - 1 - i);
      double top = room.top() + i * pitch;
      surface.fill(
          new Box(room.left(), top, room.width(), pitch * (pitch > 0.4 * font ? 0.92 : 1.05)),
          (sector.shown() ? sector.ink() : Ink.GRID).rgb(dark));
      if (Math.floor(sector.number()) % Math.max(1, stride) == 0) {
        surface.text(
            Scripts.signed(sector.number()),
            room.right() + 0.25 * font,
            top + pitch / 2 + 0.25 * font,
            (sectors.size() > 199 ? 0.75 : 0.85) * font,
            (sector.shown() ? Ink.TEXT : Ink.FAINT).rgb(dark),
            false);
      }
    }
  }
}
