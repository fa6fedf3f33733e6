package gaudin.solver.slowest;

import gaudin.model.ComputationException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.numerics.Workers;
import gaudin.solver.single.RayLabels;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.states.Multiplet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Turns the slowest trials into rows. Each is followed back for its label, and that label is then
 * solved afresh and checked like any other state. It must give the trial's rate again.
 */
final class LabelledList {
  /** The share of its rate by which a trial may be off. */
  private static final double MARGIN = 10 * Trials.RATE_TOLERANCE;

  /** Trials of energies end beside the axis, where they do not feel a narrow avoided crossing. */
  private static final double MARGIN_AT_CROSSINGS = 1e-3;

  private final Trials trials;
  private final Model model;
  private final Function<List<Multiplet.State>, SolvedSpectrum> solver;
  private final int threads;

  /** Takes what solves a list of labelled states. */
  LabelledList(Trials trials, Function<List<Multiplet.State>, SolvedSpectrum> solver, int threads) {
    this.trials = trials;
    this.solver = solver;
    this.threads = threads;
    model = trials.space().model();
  }

  /** Returns the first rows, with a problem for each mode that no label gives. */
  SolvedSpectrum of(List<Trial> slowest, int rows) {
    List<Mode> modes = distinct(slowest, rows);
    List<Mode> traced = modes.stream().filter(mode -> !mode.trial().hasClosedForm()).toList();
    List<Multiplet.State> states = new ArrayList<>();
    modes.stream().filter(mode -> !traced.contains(mode)).map(Mode::name).forEach(states::add);
    // The ray of an energy lies so near to its axis that the name is nearly always the label.
    states.addAll(
        model.isHermitian()
            ? traced.stream().map(Mode::name).toList()
            : LabelLanes.of(model, traced, threads));
    SolvedSpectrum spectrum = states.isEmpty() ? null : solver.apply(states);
    List<Mode> missing = spectrum == null ? traced : missing(traced, spectrum, MARGIN);
    if (spectrum != null && missing.isEmpty()) {
      return spectrum;
    }
    Workers.map(threads, missing, this::traceAlone).forEach(found -> found.ifPresent(states::add));
    if (states.isEmpty()) {
      throw new ComputationException("No slow mode could be traced back to its label.");
    }
    spectrum = solver.apply(states);
    for (Mode mode : missing(traced, spectrum, marginOfTraced())) {
      spectrum =
          spectrum.withProblem(
              "The mode at "
                  + mode.point().eigenvalue().value().multiply(trials.coupling())
                  + " could not be traced back to its label.");
    }
    return spectrum;
  }

  /** Returns different states that fill the rows, and any that tie with the last of them. */
  private List<Mode> distinct(List<Trial> slowest, int rows) {
    List<Mode> modes = new ArrayList<>();
    int filled = 0;
    double last = 0;
    for (Trial trial : slowest) {
      if (filled >= rows && (trial.rate() > last * (1 + MARGIN) || filled >= 2 * rows + 8)) {
        break;
      }
      Mode mode = Mode.of(trial, trials);
      if (modes.stream().noneMatch(other -> mode.repeats(other, trials.space().hasConjugates()))) {
        modes.add(mode);
        last = filled < rows ? trial.rate() : last;
        filled += trial.rows();
      }
    }
    return modes;
  }

  private Optional<Multiplet.State> traceAlone(Mode mode) {
    Predicate<Label> accepted = label -> gives(label, mode);
    return RayLabels.of(model, mode.name(), mode.point(), accepted)
        .or(
            () ->
                model.isHermitian()
                    ? Optional.empty()
                    : RayLabels.ofSteepRay(model, mode.name(), accepted))
        .map(label -> Multiplet.stateOf(model, label));
  }

  private boolean gives(Label label, Mode mode) {
    SolvedSpectrum solved = solver.apply(List.of(Multiplet.stateOf(model, label)));
    return missing(List.of(mode), solved, marginOfTraced()).isEmpty();
  }

  /** Returns the modes that are left when each solved state has stood for at most one. */
  private List<Mode> missing(List<Mode> modes, SolvedSpectrum spectrum, double margin) {
    BitSet free = new BitSet();
    free.set(0, spectrum.layout().size());
    List<Mode> missing = new ArrayList<>();
    for (Mode mode : modes) {
      double rate = mode.trial().rate();
      ToDoubleFunction<Integer> distance =
          slot -> Math.abs(trials.rate(spectrum.eigenvalue(slot)) - rate);
      free.stream()
          .boxed()
          .filter(
              slot ->
                  distance.applyAsDouble(slot) <= margin * rate
                      && spectrum.sz(slot) == mode.name().sz()
                      && hasSpins(spectrum, slot, mode))
          .min(Comparator.comparingDouble(distance))
          .ifPresentOrElse(free::clear, () -> missing.add(mode));
    }
    return missing;
  }

  private double marginOfTraced() {
    return model.isHermitian() ? MARGIN_AT_CROSSINGS : MARGIN;
  }

  /** Returns whether a solved state has the mode's total spin on every level. */
  private boolean hasSpins(SolvedSpectrum spectrum, int slot, Mode mode) {
    Pattern name = trials.space().name(spectrum.layout().blockAt(slot).state(slot));
    return Arrays.equals(name.spins(), mode.trial().name().spins());
  }
}
