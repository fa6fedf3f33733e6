package gaudin.figure.export;

import gaudin.figure.Axis;
import gaudin.figure.Panel;
import gaudin.figure.render.Box;
import gaudin.figure.render.Look;
import gaudin.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Divides the room of a figure among its panels, in rows, and leaves each axis what it needs. */
final class PanelGrid {
  /** From this width in font sizes, any two panels fit side by side. */
  private static final double WIDE = 40;

  /** The height of a colour key, and the least size of a panel, in font sizes. */
  private static final double KEY_HEIGHT = 1.1, LEAST_HEIGHT = 2, LEAST_WIDTH = 2.5;

  /**
   * One panel in its place.
   *
   * @param edge where the room of its y axis starts
   */
  record Cell(Panel panel, int row, Box box, double edge, AxisLabels x, AxisLabels y) {}

  private final List<List<Panel>> rows = new ArrayList<>();
  private final Look look;
  private final double font;
  private final double width;
  private final boolean sharesLabels;

  /** Takes the width that is left for the panels and their axes. */
  PanelGrid(List<Panel> panels, Sheet sheet, double width) {
    this.width = width;
    look = sheet.look();
    font = look.fontSize();
    sharesLabels = sheet.arrangement().shared() != Arrangement.Shared.NONE;
    List<Panel> plots = panels.stream().filter(panel -> !panel.isColourKey()).toList();
    int columns =
        switch (sheet.arrangement().direction()) {
          case SIDE -> plots.size();
          case STACKED -> 1;
          case AUTO -> formPairs(plots, sheet.page().width() >= WIDE * font) ? 2 : 1;
        };
    for (int first = 0; first < plots.size(); first += columns) {
      rows.add(plots.subList(first, first + columns));
    }
    panels.stream().filter(Panel::isColourKey).map(List::of).forEach(rows::add);
  }

  /** A close-up stands beside its whole, and in a journal so do two panels with the same axes. */
  private boolean formPairs(List<Panel> plots, boolean wide) {
    return plots.size() % 2 == 0
        && IntStream.iterate(0, i -> i < plots.size(), i -> i + 2)
            .allMatch(
                i -> {
                  Panel left = plots.get(i), right = plots.get(i + 1);
                  if (right.detailOf().orElse(-1) == i || left.detailOf().orElse(-1) == i + 1) {
                    return wide || (look.isJournal() && plots.size() > 2);
                  }
                  return look.isJournal()
                      && left.y().label().equals(right.y().label())
                      && (wide || (left.y().equals(right.y()) && left.x().equals(right.x())));
                });
  }

  int rows() {
    return rows.size();
  }

  /**
   * Places the panels.
   *
   * @param above the room to leave for notes above each row
   * @param height that of all rows with their axes and notes, or nothing to choose it
   */
  List<Cell> cells(double top, double[] above, OptionalDouble height) {
    // The labels of each axis depend on its length, and take room from the other.
    List<Cell> first = cells(top, above, height, List.of());
    return cells(top, above, height, first);
  }

  private List<Cell> cells(double top, double[] above, OptionalDouble height, List<Cell> earlier) {
    double[] below = new double[rows.size()];
    int[] titleLines = new int[rows.size()];
    double overhang = 0, plotWidth = width / rows.get(0).size();
    for (Cell cell : earlier) {
      AxisLabels x =
          xLabels(cell.row, cell.panel.x(), cell.box.width(), AxisLabels.MOST_TITLE_LINES);
      below[cell.row] = Math.max(below[cell.row], x.height());
      titleLines[cell.row] = Math.max(titleLines[cell.row], x.title().size());
      overhang = Math.max(overhang, overhang(cell, x));
      plotWidth = Math.min(plotWidth, cell.box.width());
    }
    if (earlier.isEmpty()) {
      Arrays.setAll(below, row -> xLabels(row, rows.get(row).get(0).x(), width, 1).height());
    }
    for (int row = 0; row + 1 < rows.size(); row++) {
      // A title must be nearer to its own axis than to the next panel.
      below[row] += titleLines[row] > 0 ? 0.35 * font : 0;
    }
    double[] heights =
        height.isPresent()
            ? dividing(
                height.getAsDouble() - Arrays.stream(above).sum() - Arrays.stream(below).sum())
            : naturalHeights(plotWidth);
    double[] margins = margins(heights);
    List<Cell> cells = new ArrayList<>();
    double y = top;
    for (int row = 0; row < rows.size(); row++) {
      List<Panel> panels = rows.get(row);
      double perShare =
          (width - overhang - Arrays.stream(margins, 0, panels.size()).sum())
              / panels.stream().mapToDouble(PanelGrid::share).sum();
      y += above[row];
      double edge = 0;
      for (int column = 0; column < panels.size(); column++) {
        Panel panel = panels.get(column);
        Box box = new Box(edge + margins[column], y, share(panel) * perShare, heights[row]);
        if (panel.x().isBare() && panels.size() == 1) {
          box = new Box(font, y, box.right() - font, box.height());
        }
        requireRoom(panel, box);
        cells.add(
            new Cell(
                panel,
                row,
                box,
                column == 0 ? 0 : edge + columnGap(),
                xLabels(row, panel.x(), box.width(), Math.max(1, titleLines[row])),
                yLabels(row, column, box.height())));
        edge = box.right();
      }
      y += heights[row] + below[row];
    }
    return cells;
  }

  private void requireRoom(Panel panel, Box box) {
    if (box.width() < LEAST_WIDTH * font
        || (box.height() < LEAST_HEIGHT * font && !panel.isColourKey())) {
      throw new InvalidInputException(
          "At this size the text leaves no room for the "
              + (box.width() < LEAST_WIDTH * font ? "width" : "height")
              + " of a panel. Choose a larger size, or fewer panels.");
    }
  }

  private static double share(Panel panel) {
    return panel.detailOf().isPresent() ? Panel.DETAIL_SHARE : 1 - Panel.DETAIL_SHARE;
  }

  /** Returns how far the last number of an x axis would stick out of the figure. */
  private double overhang(Cell cell, AxisLabels x) {
    int last = x.numbers().size() - 1;
    return last < 0
        ? 0
        : cell.box.left()
            + cell.panel.x().share(x.ticks().get(last).value()) * cell.box.width()
            + x.numbers().get(last).width() / 2
            - width;
  }

  private AxisLabels xLabels(int row, Axis axis, double length, int titleLines) {
    List<Axis> own = rows.get(row).stream().map(Panel::x).toList();
    List<Axis> below =
        row + 1 < rows.size() ? rows.get(row + 1).stream().map(Panel::x).toList() : List.of();
    return labels(axis, true, length, titleLines, own, below);
  }

  private AxisLabels yLabels(int row, int column, double length) {
    Axis axis = rows.get(row).get(column).y();
    List<Axis> beside = column > 0 ? List.of(rows.get(row).get(column - 1).y()) : List.of();
    return labels(axis, false, length, AxisLabels.MOST_TITLE_LINES, List.of(axis), beside);
  }

  /** Equal axes are numbered once, and a journal also gives an equal title only once. */
  private AxisLabels labels(
      Axis axis,
      boolean horizontal,
      double length,
      int titleLines,
      List<Axis> own,
      List<Axis> next) {
    boolean sameTitle =
        own.stream().map(Axis::label).toList().equals(next.stream().map(Axis::label).toList());
    return AxisLabels.of(
        sharesLabels && sameTitle && look.isJournal() ? axis.withLabel("") : axis,
        horizontal,
        length,
        sharesLabels && own.equals(next) ? 0 : titleLines,
        look);
  }

  private double columnGap() {
    return 0.3 * font;
  }

  /** Returns the room to the left of each column, in which all its panels line up. */
  private double[] margins(double[] heights) {
    double[] margins = new double[rows.get(0).size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        margins[column] =
            Math.max(
                margins[column],
                yLabels(row, column, heights[row]).width() + (column == 0 ? 0 : columnGap()));
      }
    }
    return margins;
  }

  private double weight(List<Panel> row) {
    return row.get(0).isColourKey() ? 0 : row.stream().mapToDouble(Panel::weight).max().orElse(1);
  }

  private long keys() {
    return rows.stream().filter(row -> weight(row) == 0).count();
  }

  private double[] dividing(double total) {
    double perWeight =
        (total - keys() * KEY_HEIGHT * font) / rows.stream().mapToDouble(this::weight).sum();
    return rows.stream()
        .mapToDouble(row -> weight(row) == 0 ? KEY_HEIGHT * font : weight(row) * perWeight)
        .toArray();
  }

  /**
   * One row is about 52 mm high in a column and 75 mm across a page, and each further row adds half
   * of that. No panel is much higher than wide.
   */
  private double[] naturalHeights(double plotWidth) {
    long count = rows.size() - keys();
    double total = Math.min(1.7 * Math.sqrt(width * font) * (count + 1), 1.15 * plotWidth * count);
    double[] heights = dividing(total + keys() * KEY_HEIGHT * font);
    for (int row = 0; row < count; row++) {
      Panel panel = rows.get(row).get(0);
      heights[row] = naturalHeight(panel, plotWidth, heights[row]);
    }
    return heights;
  }

  /** A map over two equal ranges is square, discs are round, and a title has room if it can. */
  private double naturalHeight(Panel panel, double plotWidth, double usual) {
    Axis x = panel.x(), y = panel.y();
    if (x.isBare() || (x.scale() == Axis.Scale.WHOLE && x.withLabel("").equals(y.withLabel("")))) {
      double aspect = Math.min(1, (y.max() - y.min()) / (x.max() - x.min()));
      return Math.max(4.5 * font, plotWidth * aspect + (x.isBare() ? 2 * font : 0));
    }
    double title = look.typeface().width(y.label(), font);
    return Math.max(usual, Math.max(4.5 * font, Math.min(title, 9 * font)));
  }
}
