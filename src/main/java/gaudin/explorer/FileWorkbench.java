package gaudin.explorer;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.previews.ListedModes;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.Memo;
import gaudin.explorer.cache.Slowest;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The source of data for one file. Its figures are complete and checked, or they are not made. */
public final class FileWorkbench extends Workbench {
  private static final double NEAR_COUPLINGS = 1.1;

  private final boolean singleModes;
  private final boolean verifies;

  /** The searches of this file's own panels. The shared ones may have asked for other modes. */
  private final Memo<Model, SolvedSpectrum> searches = new Memo<>(2);

  /**
   * Makes one.
   *
   * @param singleModes whether single modes take the place of the whole spectrum
   * @param verifies whether the eigenvalues of dense matrices are ringed
   */
  public FileWorkbench(SharedResults shared, boolean singleModes, boolean verifies) {
    super(shared);
    this.singleModes = singleModes;
    this.verifies = verifies;
  }

  @Override
  public boolean solvesWhole(Model model) {
    return !singleModes;
  }

  @Override
  public SolvedSpectrum spectrum(Model model, Solver solver) {
    return super.spectrum(model, solver).requireChecked();
  }

  @Override
  Optional<SolvedSpectrum> slowestToDraw(Model model, Slowest slowest, Solver solver) {
    return Optional.of(
        searches.get(model, () -> slow().search(model, slowest, solver).requireChecked()));
  }

  @Override
  public ExceptionalPointList exceptionalPointsToDraw(View view, Solver solver) {
    Solver quiet = solver.withProgress(Progress.NONE);
    SolvedSpectrum search = searches.peek(view.model());
    if (search != null) {
      return pointsOfSearch(view, search, quiet);
    }
    return singleModes
        ? ExceptionalPointList.of(view.setup(), List.of())
        : exceptionalPointList(view.setup(), quiet);
  }

  /** Without a selection, whose partner may be met anywhere, a file needs only those near its g. */
  private ExceptionalPointList pointsOfSearch(View view, SolvedSpectrum search, Solver solver) {
    double widest = widest(view.setup()).g(),
        reach = view.selected().isEmpty() ? Math.min(widest, NEAR_COUPLINGS * view.g()) : widest;
    Set<Label> labels = new HashSet<>(ListedModes.labels(search));
    label(view.setup(), view.selected()).ifPresent(labels::add);
    return shared.pointsOfSearches.get(
        new SharedResults.SearchKey(view.setup(), labels, reach),
        () -> ExceptionalPointList.among(view.setup(), labels, reach, solver));
  }

  @Override
  public Optional<DenseCheck> denseCheckToDraw(Model model, Solver solver) {
    return verifies ? Optional.of(verify(model, solver)) : Optional.empty();
  }

  @Override
  public Optional<Trajectory> trajectoryToDraw(Setup setup, Label label, Sweep sweep) {
    return Optional.of(trajectory(setup, label, sweep));
  }
}
