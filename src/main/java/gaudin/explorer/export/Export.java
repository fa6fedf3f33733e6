package gaudin.explorer.export;

import gaudin.explorer.Flag;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.SharedResults;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.figure.Figure;
import gaudin.figure.Style;
import gaudin.figure.export.Arrangement;
import gaudin.figure.export.AxisTitle;
import gaudin.figure.export.FigureFormat;
import gaudin.figure.export.Origin;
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
      Animation.require(request.view(), sheet, frames);
    }
    // A vector file has no resolution, so it must not record one that its command leaves out.
    sheet = format.isRaster() ? sheet : sheet.withSize(sheet.size());
  }

  /** Returns the request for a PNG image, with the choices of the tab's last export. */
  public static Export asImage(FigureRequest request) {
    return new Export(
        request,
        FigureFormat.PNG,
        request.view().sheet().orElse(Sheet.of(Sheet.DEFAULT_SIZE)),
        Animation.DEFAULT_FRAMES);
  }

  /** Returns a view that has the choices of this export. */
  public View onItsSheet(View view) {
    return view.withSheet(sheet);
  }

  /** Returns the options of the figure command that the view itself does not give. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    Flag.add(words, request.singleModes(), "--single-modes");
    Flag.add(words, request.verifies(), "--verify");
    if (format.isPicture()) {
      Flag.add(words, sheet.style() != Style.STANDARD, "--style", SavedEntry.name(sheet.style()));
      addArrangement(words);
      Flag.add(words, true, "--size", sheet.size());
      Flag.add(words, format.isRaster(), "--scale", Numbers.exact(sheet.scale()));
      Flag.add(words, format == FigureFormat.GIF, "--frames", Integer.toString(frames));
      Flag.add(words, sheet.dark(), "--dark");
      Flag.add(words, sheet.transparent(), "--transparent");
    }
    return words;
  }

  private void addArrangement(List<String> words) {
    Arrangement chosen = sheet.arrangement(), usual = Arrangement.DEFAULT;
    Flag.add(words, !chosen.panels().isEmpty(), "--panel", Flag.joined(chosen.panels()));
    Flag.add(
        words,
        chosen.direction() != usual.direction(),
        "--arrange",
        SavedEntry.name(chosen.direction()));
    Flag.add(words, chosen.shared() != usual.shared(), "--share", SavedEntry.name(chosen.shared()));
    Flag.add(words, !chosen.key(), "--no-key");
    for (AxisTitle title : chosen.titles()) {
      Flag.add(words, true, title.horizontal() ? "--x-title" : "--y-title", title.written());
    }
  }

  /**
   * Computes whatever the shared results lack, and writes the figure.
   *
   * @param view the text of the saved view that the file carries
   */
  public void write(
      String command, String view, SharedResults shared, Solver solver, OutputStream out)
      throws IOException {
    if (format == FigureFormat.GIF) {
      // The results of so many couplings would crowd out those that the window still needs.
      new Animation(request.view(), sheet, frames)
          .write(request.bench(new SharedResults()), command, solver, out);
    } else {
      ViewFigure drawn = request.draw(shared, solver);
      Figure figure = format.isPicture() ? drawn.figure() : drawn.asData();
      format.write(figure, sheet, new Origin(command, view), out);
    }
  }
}
