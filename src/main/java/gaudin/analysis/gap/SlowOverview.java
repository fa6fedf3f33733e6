package gaudin.analysis.gap;

import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Listing;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.single.StateNames;
import gaudin.solver.slowest.SlowSpectrum;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.states.Multiplet;
import gaudin.states.SlotLayout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The modes for a picture of a large system. At weak coupling the slowest modes all lie outside S^z
 * = 0, where there are no exceptional points. So the picture also holds the slowest modes of that
 * sector, and the paper's leading mode.
 */
public final class SlowOverview {
  public static final int CENTRAL_MODES = 24;

  private SlowOverview() {}

  /** Returns the slowest modes of one sector, or for null those of all with the extra modes. */
  public static SolvedSpectrum of(Model model, int count, @Nullable Double sz, Solver solver) {
    SolvedSpectrum slowest = SlowSpectrum.find(model, count, sz, GapSearch.options(solver));
    if (sz != null || slowest.isComplete() || !slowest.isChecked() || !hasCentralSector(model)) {
      return slowest;
    }
    List<Eigenstate> rows = slowest.states();
    Set<Label> extras = new HashSet<>(centralModes(model, rows, solver));
    rows.forEach(row -> extras.remove(row.label()));
    if (extras.isEmpty()) {
      return slowest;
    }
    Listing listing = slowest.listing().orElseThrow();
    List<Multiplet.State> states =
        Stream.concat(rows.stream().map(Eigenstate::label), extras.stream())
            .map(label -> Multiplet.stateOf(model, label))
            .toList();
    Listing extended =
        new Listing(listing.count(), listing.certainty(), listing.searched(), Set.copyOf(extras));
    return new SpectrumJob(model, SlotLayout.of(model, slowest.part(), states, extended))
        .run(solver.threads(), solver.progress()::update);
  }

  private static boolean hasCentralSector(Model model) {
    return Ability.DECAY.of(model) && model.totalSpin() % 1 == 0;
  }

  /**
   * Returns the modes that can meet at an exceptional point, and are slow at one coupling. Levels
   * with no symmetry have such points only in S^z = 0.
   */
  public static List<Label> slowAt(Model model, @Nullable Double sz, Solver solver) {
    boolean central = sz == null && meetsOnlyInCentralSector(model);
    List<Eigenstate> rows =
        central
            ? List.of()
            : SlowSpectrum.find(model, CENTRAL_MODES, sz, GapSearch.options(solver))
                .requireChecked()
                .states();
    List<Label> labels = new ArrayList<>(rows.stream().map(Eigenstate::label).toList());
    if (hasCentralSector(model) && (sz == null || sz == 0)) {
      labels.addAll(centralModes(model, rows, solver));
    }
    return labels.stream().distinct().toList();
  }

  /**
   * Returns the slowest modes of S^z = 0 and the leading mode. The known rows may hold them all.
   */
  private static List<Label> centralModes(Model model, List<Eigenstate> known, Solver solver) {
    List<Eigenstate> central = known.stream().filter(row -> row.totalSz() == 0).toList();
    if (central.size() < CENTRAL_MODES) {
      central =
          SlowSpectrum.find(model, CENTRAL_MODES, 0.0, GapSearch.options(solver))
              .requireChecked()
              .states();
    }
    List<Label> labels = new ArrayList<>(central.stream().map(Eigenstate::label).toList());
    if (Labels.hasLeadingMode(model)) {
      labels.addAll(leading(model, central));
    }
    return labels;
  }

  /** Returns the leading mode and, while it oscillates, its conjugate. */
  private static List<Label> leading(Model model, List<Eigenstate> central) {
    Eigenstate mode = LeadingMode.of(model).eigenstate();
    // To trace its label back takes long at large L, and it is often among the slowest.
    Label label =
        central.stream()
            .filter(
                row ->
                    row.eigenvalue().subtract(mode.eigenvalue()).abs()
                        <= 10 * (row.error() + mode.error()))
            .map(Eigenstate::label)
            .findFirst()
            .orElseGet(() -> LeadingMode.label(model));
    return mode.eigenvalue().imag() == 0
        ? List.of(label)
        : List.of(label, StateNames.mirror(model, label));
  }

  /** Returns whether no reflection of the levels, as under XXX, can pair states outside S^z = 0. */
  public static boolean meetsOnlyInCentralSector(Model model) {
    return hasCentralSector(model) && !Ability.takesSignedLevels(model.family());
  }
}
