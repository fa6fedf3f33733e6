package gaudin.ui.model;

import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Ticks;
import gaudin.model.Model;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Fonts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;

/**
 * Where the marks of a strip lie, and how they look.
 *
 * @param centres by site
 */
record StripMarks(LevelScale scale, double width, Point2D[] centres) {
  static final double HEIGHT = 44;

  private static final double SIDE_ROOM = 8;
  private static final double LINE = 26;
  private static final double RADIUS = 5;
  private static final double REACH = 9;
  private static final double FONT_SIZE = 11;

  /** Marks that would cover each other are stacked, in up to this many rows. */
  private static final int ROWS = 3;

  private static final double ROW_HEIGHT = 9;

  static StripMarks of(Model model, LevelScale scale, double width) {
    StripMarks marks = new StripMarks(scale, width, new Point2D[model.size()]);
    double[] lastInRow = new double[ROWS];
    Arrays.fill(lastInRow, Double.NEGATIVE_INFINITY);
    for (int site : rising(model)) {
      double x = marks.x(model.levels().get(site));
      int row =
          IntStream.range(0, ROWS)
              .filter(each -> x - lastInRow[each] > 1.5 * RADIUS)
              .findFirst()
              .orElse(0);
      lastInRow[row] = x;
      marks.centres[site] = new Point2D(x, LINE - row * ROW_HEIGHT);
    }
    return marks;
  }

  static List<Integer> rising(Model model) {
    return IntStream.range(0, model.size())
        .boxed()
        .sorted(Comparator.comparingDouble(model.levels()::get))
        .toList();
  }

  private double length() {
    return Math.max(1, width - 2 * SIDE_ROOM);
  }

  private double x(double level) {
    return SIDE_ROOM + scale.share(level) * length();
  }

  /** Returns the share of the scale at a pixel. */
  double share(double x) {
    return (x - SIDE_ROOM) / length();
  }

  /** Returns the site whose mark is at a place, or −1. */
  int siteAt(double x, double y) {
    return IntStream.range(0, centres.length)
        .filter(site -> Math.abs(centres[site].getX() - x) <= REACH)
        .boxed()
        .min(Comparator.comparingDouble(site -> centres[site].distance(x, y)))
        .orElse(-1);
  }

  /** Takes the spins, counted from 1, that the selected mode lives on. */
  void paint(Canvas canvas, int chosen, int hovered, List<Integer> selected, boolean dark) {
    canvas.setWidth(width);
    canvas.setHeight(HEIGHT);
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.clearRect(0, 0, width, HEIGHT);
    pen.setFill(Controls.colour(Ink.FAINT, dark, 1));
    pen.fillRect(SIDE_ROOM, LINE - 1, length(), 2);
    pen.setFill(Controls.colour(Ink.MUTED, dark, 1));
    paintTicks(pen);
    for (int site = 0; site < centres.length; site++) {
      paintMark(pen, centres[site], site == hovered ? RADIUS + 1 : RADIUS);
    }
    pen.setFill(Controls.colour(Ink.distinct(0), dark, 1));
    paintMark(pen, centres[chosen], RADIUS + 1.5);
    pen.setFill(Controls.colour(Ink.SELECTED, dark, 1));
    for (int spin : selected) {
      Point2D at = centres[spin - 1];
      pen.fillRect(at.getX() - 1, 0, 2, at.getY());
      paintMark(pen, at, RADIUS);
    }
  }

  private static void paintMark(GraphicsContext pen, Point2D at, double radius) {
    pen.fillOval(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
  }

  private void paintTicks(GraphicsContext pen) {
    pen.setFont(Fonts.sized(FONT_SIZE));
    pen.setTextAlign(TextAlignment.CENTER);
    Axis axis = Axis.linear("", 0, 1).withRange(scale.from(), scale.to());
    for (Ticks.Tick tick : Ticks.of(axis, length() / FONT_SIZE, true)) {
      double x = x(tick.value()), half = 0.31 * FONT_SIZE * tick.label().length();
      if (x - half >= 0 && x + half <= width) {
        pen.fillRect(Math.floor(x), LINE, 1, 7);
        pen.fillText(tick.label(), x, HEIGHT - 1);
      }
    }
  }
}
