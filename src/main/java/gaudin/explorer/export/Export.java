package gaudin.explorer.export;

import gaudin.explorer.SharedResults;
import gaudin.explorer.ViewFigure;
import gaudin.figure.Figure;
import gaudin.figure.export.FigureFormat;
import gaudin.figure.export.Sheet;
import gaudin.model.input.Numbers;
import gaudin.solver.Solver;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A request to write a figure to a file of any format. */
public record Export(FigureRequest request, FigureFormat format, Sheet sheet, int frames) {
  public Export {
    if (format == FigureFormat.GIF) {
      Animation.require(request.view(), frames);
    }
  }

  /** Returns the options of the figure command that the view itself does not give. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    if (request.singleModes()) {
      words.add("--single-modes");
    }
    if (request.verifies()) {
      words.add("--verify");
    }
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
  private Figure shaped(ViewFigure drawn) {
    return format.isPicture() ? drawn.figure() : drawn.asData();
  }

  /** Computes whatever the shared results lack, and writes the figure. */
  public void write(String command, SharedResults shared, Solver solver, OutputStream out)
      throws IOException {
    if (format == FigureFormat.GIF) {
      // The results of so many couplings would crowd out those that the window still needs.
      new Animation(request.view(), sheet, frames)
          .write(request.bench(new SharedResults()), command, solver, out);
    } else {
      format.write(shaped(request.draw(shared, solver)), sheet, command, out);
    }
  }
}
