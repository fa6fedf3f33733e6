package gaudin.explorer;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.explorer.cache.GapCache;
import gaudin.explorer.cache.Memo;
import gaudin.explorer.cache.SlowCache;
import gaudin.explorer.cache.SlowModesInRange;
import gaudin.explorer.cache.Slowest;
import gaudin.explorer.cache.SpectrumCache;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.SpectrumPart;
import gaudin.model.input.Sweep;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Results that depend on their request alone, and never on what was computed before. The window
 * shares them with its exports, which therefore hold the same digits as a command's files.
 */
public final class SharedResults {
  record StateKey(Model uncoupled, String name) {}

  record PathKey(Setup setup, ExceptionalPointPath path) {}

  record TrajectoryKey(Setup setup, Label label, Sweep sweep) {}

  record SearchKey(Setup setup, Set<Label> labels, double largestG) {}

  record ReferenceKey(Model model, Optional<Slowest> slowest, SpectrumPart part) {}

  final SpectrumCache.SolvedFromZero spectrum = new SpectrumCache.SolvedFromZero();
  final SlowCache slow = new SlowCache();
  final SlowModesInRange slowInRange = new SlowModesInRange();
  final GapCache gaps = new GapCache();
  final Map<Page<?, ?, ?>, Memo<Record, Object>> pages = new ConcurrentHashMap<>();
  final Memo<Setup, ExceptionalPointList> pointsOfModels = new Memo<>(2);
  final Memo<SearchKey, ExceptionalPointList> pointsOfSearches = new Memo<>(2);
  final Memo<StateKey, List<Double>> pointsOfStates = new Memo<>(4);
  final Memo<TrajectoryKey, Trajectory> trajectories = new Memo<>(6);
  final Memo<PathKey, List<ExceptionalPointPath.Place>> places = new Memo<>(2);
  final Memo<Model, DenseCheck> denseChecks = new Memo<>(1);
  final Memo<ReferenceKey, SolvedSpectrum> references = new Memo<>(2);
  final Memo<Setup, Label> leadingLabels = new Memo<>(1);
}
