package gaudin.explorer;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.analysis.previews.ListedModes;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.Memo;
import gaudin.explorer.cache.Slowest;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Setup;
import gaudin.model.input.SpectrumPart;
import gaudin.model.input.Sweep;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/** The source of data for one file. Its figures are complete and checked, or they are not made. */
public final class FileWorkbench extends Workbench {
  private static final double NEAR_COUPLINGS = 1.1;

  /**
   * So few states are solved in about the time that the program takes to start. They are all
   * solved, so that a figure can say in which hidden sector the gap lies.
   */
  private static final double MOST_STATES_SOLVED_UNSEEN = 10_000;

  private final boolean singleModes;
  private final boolean verifies;
  private final Function<Model, DoublePredicate> drawn;

  /** The searches of this file's own panels. The shared ones may have asked for other modes. */
  private final Memo<Model, SolvedSpectrum> searches = new Memo<>(2);

  /**
   * Makes one.
   *
   * @param singleModes whether single modes take the place of the whole spectrum
   * @param verifies whether the eigenvalues of dense matrices are ringed
   * @param drawn tells the sectors of a model that the spectrum shows
   */
  public FileWorkbench(
      SharedResults shared,
      boolean singleModes,
      boolean verifies,
      Function<Model, DoublePredicate> drawn) {
    super(shared);
    this.drawn = drawn;
    this.singleModes = singleModes;
    this.verifies = verifies;
  }

  @Override
  public boolean solvesWhole(Model model) {
    return !singleModes;
  }

  /** Sectors are solved in pairs ±S^z, and all between the innermost and outermost drawn one. */
  @Override
  SpectrumPart part(Model model) {
    if (Limits.rows(model) <= MOST_STATES_SOLVED_UNSEEN) {
      return SpectrumPart.WHOLE;
    }
    List<Double> all = Labels.sectors(model),
        wanted = all.stream().filter(drawn.apply(model)::test).toList();
    if (wanted.size() <= 1) {
      return SpectrumPart.WHOLE.inSector(wanted.isEmpty() ? all.get(0) : wanted.get(0));
    }
    DoubleSummaryStatistics sizes = wanted.stream().mapToDouble(Math::abs).summaryStatistics();
    SpectrumPart.Band band = new SpectrumPart.Band(sizes.getMin(), sizes.getMax());
    return all.stream().allMatch(band::holds)
        ? SpectrumPart.WHOLE
        : SpectrumPart.WHOLE.inBand(band);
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
    return singleModes || !mayShowPoints(view, quiet)
        ? ExceptionalPointList.of(view.setup(), List.of())
        : exceptionalPointList(view.setup(), quiet);
  }

  /**
   * Returns whether a sector that is drawn or selected can have exceptional points. Those of
   * ordinary levels all lie in the central sector, and only a small model is searched elsewhere.
   */
  private boolean mayShowPoints(View view, Solver solver) {
    Model model = widest(view.setup());
    List<Double> sectors =
        Stream.concat(
                Labels.sectors(model).stream().filter(drawn.apply(model)::test),
                label(view.setup(), view.selected()).map(model.spins()::sz).stream())
            .map(Math::abs)
            .distinct()
            .toList();
    return sectors.contains(model.totalSpin() % 1)
        || (Limits.rows(model) <= MOST_STATES_SEARCHED
            && sectors.stream()
                .anyMatch(
                    sz -> !ExceptionalPointSearch.find(model, sz, solver).points().isEmpty()));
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
