package gaudin.solver.slowest;

import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Certainty;
import gaudin.model.input.Labels;
import gaudin.model.traits.Ability;
import gaudin.physics.Operator;
import gaudin.physics.Shift;
import gaudin.physics.Solution;
import gaudin.solver.checks.StateCheck;
import gaudin.states.Multiplet;
import gaudin.tracking.TrackingFailure;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * The slowest mode that was found. {@code as(Gap::new)} makes the promised record of it.
 *
 * @param searched how many states were compared
 * @param spins in the full Lindbladian, those that the mode lives on, counted from 1; otherwise
 *     none
 */
public record SlowestMode(
    Complex eigenvalue,
    double error,
    double reError,
    double sz,
    Certainty certainty,
    int searched,
    List<Integer> spins) {
  /** The trials that tie with the slowest are checked, up to this many. */
  private static final int MOST_TIES = 8;

  /** The constructor of a gap. */
  @FunctionalInterface
  public interface Maker<T> {
    T make(
        Complex eigenvalue,
        double error,
        double totalSz,
        boolean exhaustive,
        int searched,
        double reError);
  }

  public static SlowestMode of(Model model, Eigenstate state, Certainty certainty, int searched) {
    return new SlowestMode(
        state.eigenvalue(),
        state.error(),
        state.reError(),
        state.totalSz(),
        certainty,
        searched,
        spins(model, state.label()));
  }

  private static List<Integer> spins(Model model, Label label) {
    return Ability.SUBSETS.of(model) ? Labels.spins(label.digits()) : List.of();
  }

  /** Runs the same search as {@link SlowSpectrum#search}, and checks its first mode. */
  public static SlowestMode search(Model model, SearchOptions options) {
    PatternSpace space = new PatternSpace(model, null);
    Search.Result found = Search.run(space, 0, options);
    return checkFirst(space, found.trials(), found.certainty(), found.followed());
  }

  /** Returns the slowest of a few likely states, as a quick upper bound on the gap. */
  public static SlowestMode sketch(Model model, int threads) {
    PatternSpace space = new PatternSpace(model, null);
    BestFirst explorer = new BestFirst(Trials.in(space), threads, 1, 1);
    for (Starts.Kind kind : Starts.Kind.values()) {
      explorer.follow(kind.in(space).batch(0, 2, new SplittableRandom(1)));
    }
    Trial first = explorer.slowest().requireFirst(space);
    return checkFirst(space, List.of(first), Certainty.UPPER_BOUND, explorer.followed());
  }

  static SlowestMode checkFirst(
      PatternSpace space, List<Trial> trials, Certainty certainty, int searched) {
    return trials.stream()
        .takeWhile(trial -> Ranking.areEqual(trial.rate(), trials.get(0).rate()))
        .limit(MOST_TIES)
        .map(trial -> check(space, trial, certainty, searched))
        .min(Comparator.comparingDouble(SlowestMode::rate))
        .orElseThrow()
        .withPositiveFrequency();
  }

  private static SlowestMode check(
      PatternSpace space, Trial trial, Certainty certainty, int searched) {
    Operator operator = Operator.of(space.model());
    Multiplet.State state = space.state(trial.name());
    Complex g = operator.coupling();
    try {
      Solution solution =
          trial.hasClosedForm()
              ? state.sites().firstOrder(state.occupations(), g)
              : new StateCheck(state.sector(), g)
                  .pass(trial.roots().asPoint(state.sector(), g))
                  .solution();
      Shift shift = operator.shift(state.sz());
      double re = solution.eigenvalue().real();
      return new SlowestMode(
          shift.eigenvalue(solution.eigenvalue()),
          shift.error(solution.error(), re),
          shift.rateError(solution.error(), solution.rateError(), re),
          state.sz(),
          // No mode grows, so none is slower than a steady state.
          trial.rate() == 0 ? Certainty.EXHAUSTIVE : certainty,
          searched,
          spins(space.model(), state.label()));
    } catch (TrackingFailure lost) {
      throw lost.failure("The slowest mode", space.model().g());
    }
  }

  /** Of a conjugate pair, returns the one with the larger imaginary part. */
  public SlowestMode withPositiveFrequency() {
    return eigenvalue.imag() < 0
        ? new SlowestMode(eigenvalue.conj(), error, reError, 0 - sz, certainty, searched, spins)
        : this;
  }

  /** Returns this mode of a part of a model with the numbers that its spins have in the whole. */
  SlowestMode renumbered(UnaryOperator<Integer> number) {
    return new SlowestMode(
        eigenvalue, error, reError, sz, certainty, searched, spins.stream().map(number).toList());
  }

  public double rate() {
    return 0 - eigenvalue.real();
  }

  public <T> T as(Maker<T> gap) {
    return gap.make(eigenvalue, error, sz, certainty == Certainty.EXHAUSTIVE, searched, reError);
  }
}
