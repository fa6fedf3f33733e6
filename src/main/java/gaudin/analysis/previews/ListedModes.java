package gaudin.analysis.previews;

import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.states.Multiplet;
import gaudin.states.SlotLayout;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The modes that a search found. To follow them to another model is far quicker than a search. */
public final class ListedModes {
  private ListedModes() {}

  /** Returns whether they are a fair guess for a model: one level may have moved. */
  public static boolean serve(SolvedSpectrum modes, Model other) {
    Model own = modes.model();
    return other.size() == own.size()
        && Ability.sameOperator(other, own)
        && other.spins().equals(own.spins())
        && IntStream.range(0, own.size())
                .filter(j -> other.levels().get(j) != own.levels().get(j))
                .count()
            <= 1;
  }

  /** Solves and checks the same labels for a model that they serve. */
  public static SolvedSpectrum follow(SolvedSpectrum modes, Model to, Solver solver) {
    if (to.levels().equals(modes.model().levels())) {
      return new SpectrumJob(to, modes.layout())
          .from(modes)
          .run(solver.threads(), solver.progress()::update);
    }
    SlotLayout layout =
        SlotLayout.of(
            to,
            modes.part(),
            labels(modes).stream().map(label -> Multiplet.stateOf(to, label)).toList(),
            modes.listing().orElseThrow());
    return new SpectrumJob(to, layout).run(solver.threads(), solver.progress()::update);
  }

  /** Returns how many are shown. The rest are their partners. */
  public static int count(SlottedValues modes) {
    return Math.min(modes.size(), modes.listing().orElseThrow().count());
  }

  /** Returns the sector that was searched, unless all were. */
  public static Optional<Double> sector(SlottedValues modes) {
    return Optional.ofNullable(modes.layout().scope().sz());
  }

  /** Returns the labels of the modes and of their partners. */
  public static Set<Label> labels(SlottedValues modes) {
    return IntStream.range(modes.firstSlot(), modes.firstSlot() + modes.size())
        .mapToObj(modes::label)
        .collect(Collectors.toUnmodifiableSet());
  }
}
