package gaudin.explorer.pages.gap;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.Gap;
import gaudin.explorer.View;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.parts.ColourKey;
import gaudin.explorer.parts.SweepAxes;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** The gap as colour over g and the spread, above its key. */
final class MapFigure {
  /** Slower rates than this share of the fastest all get the first colour. */
  private static final double DEPTH = 1e-3;

  private static final Ink WHITE = new Ink(0xffffff, 0xffffff);
  private static final Ink BLACK = new Ink(0x101010, 0x101010);

  private MapFigure() {}

  static Figure of(View view, MapGrid grid) {
    DoubleSummaryStatistics rates =
        grid.gaps().stream()
            .flatMap(List::stream)
            .mapToDouble(gap -> -gap.eigenvalue().real())
            .filter(rate -> rate > 0)
            .summaryStatistics();
    double top = rates.getCount() == 0 ? 1 : rates.getMax();
    boolean exhaustive = grid.gaps().stream().flatMap(List::stream).allMatch(Gap::exhaustive);
    Axis shades =
        Axis.logarithmic(
            exhaustive
                ? Words.gapHeading(view.model())
                : "Upper bound on the " + Words.gap(view.model()),
            Math.max(DEPTH * top, Math.min(top / 2, rates.getMin())),
            top);
    List<Mark> marks = new ArrayList<>();
    for (Ink ink : List.of(BLACK, WHITE)) {
      grid.border()
          .forEach(
              piece ->
                  marks.add(
                      Mark.Curve.of(
                          ink.equals(WHITE) ? "border" : "",
                          new double[] {view.sweep().at(piece[0]), view.sweep().at(piece[2])},
                          new double[] {piece[1], piece[3]},
                          ink,
                          ink.equals(WHITE) ? 1.6 : 3,
                          false)));
      marks.add(
          Mark.Points.of(
              "",
              new double[] {view.g() > 0 ? view.g() : Double.NaN},
              new double[] {view.setup().spread()},
              Mark.Shape.RING,
              ink,
              ink.equals(WHITE) ? 5 : 6.2));
    }
    List<Mark> backdrop =
        List.of(cells(view.sweep(), grid, shades), oscillating(view.sweep(), grid));
    return Figure.of(
        Captions.of(
            view.setup().withSpread(1),
            true,
            "the slowest mode oscillates in the dotted region",
            grid.finished() ? "" : "still being refined"),
        List.of(
            Panel.over(
                SweepAxes.of("g", view.sweep()), Axis.linear("Spread", 0, 1), backdrop, marks, 16),
            ColourKey.of(shades, Ink::shade)));
  }

  private static Mark cells(Sweep sweep, MapGrid grid, Axis shades) {
    List<Mark.Cell> cells = new ArrayList<>();
    double across = 1 / (grid.columns() - 1.0), up = 1 / (grid.rows() - 1.0);
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        double rate = 0 - grid.at(row, column).eigenvalue().real();
        cells.add(
            new Mark.Cell(
                sweep.at(column / (grid.columns() - 1.0)),
                row * up,
                rate,
                Mark.Area.box(
                    sweep.at((column - 0.5) * across),
                    sweep.at((column + 0.5) * across),
                    (row - 0.5) * up,
                    (row + 0.5) * up,
                    Ink.shade(shades.share(Math.max(shades.min(), rate))))));
      }
    }
    return new Mark.Cells("gap", cells);
  }

  private static Mark oscillating(Sweep sweep, MapGrid grid) {
    List<Complex> places = new ArrayList<>();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        if (grid.at(row, column).oscillates()) {
          places.add(
              ofCartesian(sweep.at(column / (grid.columns() - 1.0)), row / (grid.rows() - 1.0)));
        }
      }
    }
    return Mark.Points.of("oscillating", places, 1, Mark.Shape.DOT, WHITE, 0.9);
  }
}
