package gaudin.explorer.export;

import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.Workbench;
import gaudin.figure.Figure;
import gaudin.figure.export.FigureFormat;
import gaudin.figure.export.Sheet;
import gaudin.model.input.Numbers;
import gaudin.solver.Solver;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A request to write a view to a file of any format. */
public record Export(View view, FigureFormat format, Sheet sheet, int frames, boolean singleModes) {
  public Export {
    if (format == FigureFormat.GIF) {
      Animation.require(view, frames);
    }
  }

  /** Returns the options of the figure command that the view itself does not give. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>(singleModes ? List.of("--single-modes") : List.of());
    words.addAll(sheetArguments());
    if (sheet.dark() && format.isPicture()) {
      words.add("--dark");
    }
    return words;
  }

  private List<String> sheetArguments() {
    return switch (format) {
      case CSV, JSON -> List.of();
      case SVG, PDF -> List.of("--size", sheet.size());
      case PNG -> List.of("--size", sheet.size(), "--scale", Numbers.exact(sheet.scale()));
      case GIF ->
          List.of(
              "--size",
              sheet.size(),
              "--scale",
              Numbers.exact(sheet.scale()),
              "--frames",
              Integer.toString(frames));
    };
  }

  /** Returns what this format writes of a figure. */
  public Figure shaped(ViewFigure drawn) {
    return format.isPicture() ? drawn.figure() : drawn.asData();
  }

  /** Computes the figure afresh and writes it. */
  public void write(String command, Solver solver, OutputStream out) throws IOException {
    Workbench bench =
        new Workbench(
            singleModes ? Workbench.Purpose.FILE_OF_SINGLE_MODES : Workbench.Purpose.FILE);
    if (format == FigureFormat.GIF) {
      new Animation(view, sheet, frames).write(bench, command, solver, out);
    } else {
      format.write(shaped(bench.figure(view, solver, partial -> {})), sheet, command, out);
    }
  }
}
