package gaudin.explorer.export;

import gaudin.explorer.FileWorkbench;
import gaudin.explorer.SharedResults;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.Workbench;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.solver.Solver;

/**
 * All that decides the figure in a file. Its data, its caption and its command all come from here.
 *
 * @param singleModes whether single modes take the place of the whole spectrum
 * @param verifies whether the eigenvalues of dense matrices are ringed
 */
public record FigureRequest(View view, boolean singleModes, boolean verifies) {
  /** Returns the request for what the window draws of a view. */
  public static FigureRequest asInTheWindow(View view, boolean verified) {
    boolean spectrum = view.page().equals(Pages.SPECTRUM);
    return new FigureRequest(
        view,
        spectrum && view.on(Pages.SPECTRUM).slowest() == 0 && !Workbench.fitsWindow(view.model()),
        spectrum && verified);
  }

  public FigureRequest withView(View other) {
    return new FigureRequest(other, singleModes, verifies);
  }

  /** Leaves out the zoom and the title, which need no computing. */
  public FigureRequest unframed() {
    return withView(view.unframed());
  }

  /** Computes whatever the shared results lack, and returns the complete and checked figure. */
  public ViewFigure draw(SharedResults shared, Solver solver) {
    return bench(shared).figure(view, solver);
  }

  Workbench bench(SharedResults shared) {
    return new FileWorkbench(
        shared, singleModes, verifies, model -> SpectrumPage.shownSectors(view, model));
  }
}
