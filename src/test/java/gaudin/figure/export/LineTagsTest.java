package gaudin.figure.export;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.explorer.SharedResults;
import gaudin.explorer.WindowWorkbench;
import gaudin.explorer.pages.Pages;
import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.render.Box;
import gaudin.figure.render.Surface;
import gaudin.figure.render.TextLine;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineTagsTest {
  /** Notes where the faint lines and their tags go. */
  private static final class Notes implements Surface {
    final List<Line2D> lines = new ArrayList<>();
    final Map<Integer, Box> tags = new HashMap<>();

    @Override
    public void line(double[] x, double[] y, int count, int rgb, double width, double dash) {
      if (rgb == Ink.FAINT.light()) {
        lines.add(new Line2D.Double(x[0], y[0], x[1], y[1]));
      }
    }

    @Override
    public void text(TextLine line, double x, double y, int rgb, boolean upwards) {
      String text = line.text();
      double size = line.size();
      if (text.startsWith("p = ")) {
        tags.put(
            Integer.valueOf(text.substring(4)),
            new Box(x, y - 0.7 * size, line.width(), 0.7 * size));
      }
    }

    @Override
    public void clip(Box box) {}

    @Override
    public void unclip() {}

    @Override
    public void rings(double[] x, double[] y, int count, int rgb, double radius, double width) {}

    @Override
    public void fill(Box box, int rgb) {}

    @Override
    public void polygon(double[] x, double[] y, int rgb) {}

    @Override
    public void dots(double[] x, double[] y, int count, int rgb, double radius) {}
  }

  @ParameterizedTest
  @CsvSource({"picket:7,0.6", "picket:8,0.515", "random:8:3,2", "picket:6,1", "random:5:1,0.1"})
  void everyCornerOfATagIsNearestToItsOwnLine(String levels, double g) {
    Figure figure =
        new WindowWorkbench(new SharedResults())
            .figure(Pages.view(Setup.of(levels), g), new Solver())
            .figure();
    for (String size : List.of("column", "wide", "slide", "1120x720")) {
      Notes notes = new Notes();
      FigurePainter.paint(FigureLayout.of(figure, Sheet.of(size)), notes);
      assertThat(notes.lines).hasSize(10);
      assertThat(notes.tags).as(size).hasSizeGreaterThanOrEqualTo(2);
      notes.tags.forEach(
          (p, box) -> {
            for (double x : new double[] {box.left(), box.right()}) {
              for (double y : new double[] {box.top(), box.bottom()}) {
                Line2D nearest =
                    Collections.min(
                        notes.lines, Comparator.comparingDouble(line -> line.ptSegDist(x, y)));
                assertThat(notes.lines.indexOf(nearest) / 2).as(size).isEqualTo(p);
              }
            }
          });
    }
  }
}
