package gaudin.explorer.export;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.Workbench;
import gaudin.figure.Panel;
import gaudin.figure.export.FigureLayout;
import gaudin.figure.export.Gif;
import gaudin.figure.export.Rasters;
import gaudin.figure.export.Sheet;
import gaudin.model.InvalidInputException;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A sweep of g as a looping GIF, on axes that hold still. */
public record Animation(View view, Sheet sheet, int frames) {
  public static final int DEFAULT_FRAMES = 60;
  private static final int MOST_FRAMES = 1000;

  static void require(View view, Sheet sheet, int frames) {
    if (sheet.transparent()) {
      throw new InvalidInputException(
          "A GIF cannot have smooth edges on a transparent background. Choose white or dark"
              + " paper.");
    }
    if (frames < 2 || frames > MOST_FRAMES) {
      throw new InvalidInputException(
          "The number of frames is " + frames + "; give 2 to " + MOST_FRAMES + ".");
    }
    if (!view.page().has(Page.Trait.SLIDER)) {
      throw new InvalidInputException(
          "The "
              + view.page().id()
              + " figure does not move with g, so it makes no animation. Choose PNG, SVG or PDF.");
    }
  }

  void write(Workbench bench, String command, Solver solver, OutputStream out) throws IOException {
    Solver quiet = solver.withProgress(Progress.NONE);
    DoubleFunction<ViewFigure> at =
        share -> bench.figure(view.withG(view.sweep().at(share)), quiet);
    ViewFigure end = at.apply(1);
    List<Panel> last = end.fitted().panels(), first = at.apply(1.0 / frames).fitted().panels();
    List<Panel> held =
        IntStream.range(0, last.size())
            .mapToObj(
                i ->
                    Panel.of(
                        last.get(i).x().union(first.get(i).x()),
                        last.get(i).y().union(first.get(i).y()),
                        List.of()))
            .toList();

    OptionalDouble height =
        OptionalDouble.of(
            FigureLayout.ofFrame(end.onAxesOf(held).figure(), sheet, OptionalDouble.empty())
                .height());
    Gif.write(
        frames,
        frame -> {
          solver.progress().update(frame, frames);
          return Rasters.image(
              FigureLayout.ofFrame(
                  at.apply(frame / (frames - 1.0)).onAxesOf(held).figure(), sheet, height));
        },
        command,
        out);
  }
}
