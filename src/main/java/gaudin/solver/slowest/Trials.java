package gaudin.solver.slowest;

import gaudin.equations.rapidities.Roots;
import gaudin.equations.rapidities.TrialEquations;
import gaudin.model.Model;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.physics.Sector;
import gaudin.solver.checks.StateCheck;
import gaudin.states.Multiplet;
import gaudin.tracking.PathEnd;
import gaudin.tracking.TrackingFailure;
import gaudin.tracking.TrialTracker;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * Finds the rate of a name, by following its rapidities along a ray far from the axis of g. Few
 * exceptional points lie near that ray, and on it slow modes have similar names. Thread-safe.
 *
 * <p>A move hardly changes the rapidities far from it. So only those near it are followed, with the
 * others held where the earlier state has them, and Newton's method then corrects them all.
 */
final class Trials {
  /** The relative error allowed in a rate. */
  static final double RATE_TOLERANCE = 1e-7;

  /** The number of groups on each side of a move whose rapidities are followed, by attempt. */
  private static final List<Integer> MARGINS = List.of(4, 12, 48);

  /** Where more than this share of the groups is near a move, all rapidities are followed. */
  private static final double LARGEST_WINDOW = 0.6;

  /** The angles of the rays. A path that meets a singularity on one is tried on the next. */
  private static final List<Double> ANGLES = List.of(-0.8, -0.55, -1.05);

  /**
   * Low energies have similar names only near the axis, where paths need several times the steps.
   */
  private static final List<Double> HERMITIAN_ANGLES = List.of(0.1, 0.06);

  private static final int HERMITIAN_STEP_FACTOR = 4;

  /** Rapidities can collide on the Hermitian axis, so trials of energies end this far beside it. */
  private static final double HERMITIAN_TILT = 1e-3;

  /** Slow modes need fewer steps than the least number plus so many for each rapidity. */
  private static final int LEAST_STEPS = 70, STEPS_PER_RAPIDITY = 2, MOST_STEPS = 400;

  /** A larger first correction shows that the rapidities held fixed do feel the move. */
  private static final double LARGEST_CORRECTION = 0.7;

  /** If the near rapidities alone give this multiple of the limit, the mode is a fast one. */
  private static final double CLEARLY_FAST = 2;

  private final PatternSpace space;
  private final Model model;
  private final Operator operator;
  private final Runnable afterEach;
  private final Complex g;

  /** What is added to an energy to make it positive, as a decay rate is. */
  private final double floor;

  /** Takes what to do after each trial. */
  Trials(PatternSpace space, Runnable afterEach) {
    this.space = space;
    this.afterEach = afterEach;
    model = space.model();
    operator = Operator.of(model);
    g =
        operator.decays()
            ? operator.coupling()
            : operator.coupling().multiply(Complex.ofCis(HERMITIAN_TILT));
    floor = operator.decays() ? 0 : largestEnergy();
  }

  static Trials in(PatternSpace space) {
    return new Trials(space, () -> {});
  }

  private double largestEnergy() {
    int[] spins = space.largestSpins();
    double spin = model.totalSpin(), sum = 0;
    for (int k = 0; k < spins.length; k++) {
      sum += 0.5 * spins[k] * (Math.abs(space.level(k)) + g.abs() * space.weight(k) * (spin + 1));
    }
    return sum
        + Math.max(
            Math.abs(operator.shift(spin).imaginary()),
            Math.abs(operator.shift(-spin).imaginary()));
  }

  PatternSpace space() {
    return space;
  }

  /** Returns the coupling at which trials end. */
  Complex coupling() {
    return g;
  }

  /** Returns what a trial calls the rate of an eigenvalue of the model. */
  double rate(Complex eigenvalue) {
    return operator.decays() ? 0 - eigenvalue.real() : floor + eigenvalue.real();
  }

  /** Follows all rapidities of a name. Returns nothing if they cannot be followed. */
  Optional<Trial> of(Pattern name) {
    afterEach.run();
    Multiplet.State state = space.state(name);
    if (hasClosedForm(state)) {
      Complex eigenvalue = state.sites().firstOrder(state.occupations(), g).eigenvalue();
      return Optional.of(trial(name, eigenvalue, Roots.NONE));
    }
    for (double angle : angles()) {
      try {
        Roots roots = follow(state.sector(), state.occupations(), Roots.NONE, angle);
        return Optional.of(polish(name, state.sector(), roots));
      } catch (TrackingFailure lost) {
        if (lost.end().reason() == PathEnd.Reason.TOO_MANY_STEPS) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Finds the state that a move makes of an earlier one. Returns nothing if it cannot be followed,
   * or is clearly faster than the limit.
   */
  Optional<Trial> of(Trial earlier, Move move, double limit) {
    Pattern name = move.apply(earlier.name());
    Multiplet.State state = space.state(name);
    Sector sector = state.sector();
    for (int margin : MARGINS) {
      BitSet near = move.near(margin, space.size());
      if (earlier.hasClosedForm()
          || hasClosedForm(state)
          || near.cardinality() > LARGEST_WINDOW * space.size()) {
        break;
      }
      int[] free = state.occupations().clone();
      for (int j = 0; j < free.length; j++) {
        free[j] = near.get(space.groupAt(sector.sites().level(j))) ? free[j] : 0;
      }
      Roots fixed = earlier.roots().from(level -> !near.get(space.groupAt(level)));
      double estimate = 0;
      try {
        Roots roots = follow(sector, free, fixed, angles().get(0));
        estimate = trial(name, eigenvalue(sector, roots), roots).rate();
        Trial trial = polish(name, sector, roots);
        afterEach.run();
        return Optional.of(trial);
      } catch (TrackingFailure lost) {
        boolean escapes =
            lost.end().reason() == PathEnd.Reason.TOO_MANY_STEPS && margin > MARGINS.get(0);
        if (escapes || estimate > CLEARLY_FAST * limit) {
          return Optional.empty();
        }
      }
    }
    return of(name);
  }

  private boolean hasClosedForm(Multiplet.State state) {
    return state.sites().hasClosedForm(state.sz(), model.g());
  }

  private Roots follow(Sector sector, int[] free, Roots fixed, double angle)
      throws TrackingFailure {
    int count = sector.excitations() - fixed.count();
    int steps = Math.min(MOST_STEPS, LEAST_STEPS + STEPS_PER_RAPIDITY * count);
    Route route = new Route(g, Complex.ofCis(angle));
    return TrialTracker.follow(
        sector, free, fixed, route, operator.decays() ? steps : HERMITIAN_STEP_FACTOR * steps);
  }

  private List<Double> angles() {
    return operator.decays() ? ANGLES : HERMITIAN_ANGLES;
  }

  /** Corrects all rapidities until the rate is known, with more digits if doubles cannot tell. */
  private Trial polish(Pattern name, Sector sector, Roots roots) throws TrackingFailure {
    TrialEquations equations = new TrialEquations(sector, roots, Roots.NONE);
    Complex tau = Route.tau(new DoubleArithmetic(), g);
    double size = 0.03;
    for (double allowed = LARGEST_CORRECTION; ; allowed = 0.7 * size) {
      double tolerance = Math.min(0.03, Math.max(size, 1e-3));
      Row correction;
      try {
        equations.linearize(tau, 1e-10);
        correction = equations.correction(tolerance);
      } catch (ArithmeticException singular) {
        throw new TrackingFailure(PathEnd.Reason.SINGULARITY, 0);
      }
      double before = size;
      size = equations.size(correction);
      if (!(size < allowed || size < 1e-8)) {
        throw new TrackingFailure(PathEnd.Reason.NO_CONVERGENCE, 0);
      }
      Lanes.addMultiple(roots.count(), roots.offsets(), 1, correction);
      Trial trial = trial(name, eigenvalue(sector, roots), roots);
      // On an exceptional point each correction only halves the error.
      double error =
          Math.max(size + tolerance, 2 * size / before) * total(correction)
              + DoubleArithmetic.EPSILON * total(roots.offsets());
      if (size < 1e-2 && excessFactor(sector).abs() * error < RATE_TOLERANCE * trial.rate()) {
        return trial;
      }
      if (size < 1e-13 || size >= allowed) {
        StateCheck.Passed precise = new StateCheck(sector, g).read(roots.asPoint(sector, g));
        return trial(name, precise.solution().eigenvalue(), roots);
      }
    }
  }

  private Complex excessFactor(Sector sector) {
    return g.multiply(sector.family().slope()).addImaginary(1);
  }

  /** Returns γ = (d g + i) (Σ v − Σ s ω) + W(0) g M. */
  private Complex eigenvalue(Sector sector, Roots roots) {
    return excessFactor(sector)
        .multiply(roots.excess(sector.sites()))
        .add(g.multiply(sector.family().rapidityShift(sector.sz())));
  }

  private static double total(Row values) {
    double sum = 0;
    for (int a = 0; a < values.length(); a++) {
      sum += values.size(a);
    }
    return sum;
  }

  private Trial trial(Pattern name, Complex bare, Roots roots) {
    boolean isReal = name.sz() == 0 && Math.abs(bare.imag()) <= 1e-4 * Math.abs(bare.real());
    int rows = space.hasConjugates() && !isReal ? 2 : 1;
    return new Trial(name, rate(operator.shift(name.sz()).eigenvalue(bare)), rows, roots);
  }
}
