package gaudin.solver.slowest;

import gaudin.equations.rapidities.BethePoint;
import gaudin.states.Multiplet;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * A trial that is to become a row of a list.
 *
 * @param name its occupations on the steep ray, which are no label
 * @param charges q_j / g for each group that has a spin, to about five digits
 */
record Mode(Trial trial, Multiplet.State name, BethePoint<Complex> point, List<Complex> charges) {
  /** Different states differ by more than this share of some charge, except on an EP. */
  private static final double SAME_CHARGES = 1e-4;

  static Mode of(Trial trial, Trials trials) {
    Multiplet.State name = trials.space().state(trial.name());
    BethePoint<Complex> point = trial.roots().asPoint(name.sector(), trials.coupling());
    return new Mode(
        trial, name, point, trial.hasClosedForm() ? List.of() : List.of(point.charges().values()));
  }

  /** Returns whether another name has led to the same state, or to its conjugate. */
  boolean repeats(Mode other, boolean conjugates) {
    if (!Ranking.areEqual(trial.rate(), other.trial.rate())
        || !Arrays.equals(trial.name().spins(), other.trial.name().spins())) {
      return false;
    }
    if (trial.hasClosedForm() || other.trial.hasClosedForm()) {
      return conjugates && Arrays.equals(name.occupations(), other.name.mirror().occupations());
    }
    return (name.sz() == other.name.sz() && hasCharges(other.charges, UnaryOperator.identity()))
        || (conjugates
            && name.sz() == -other.name.sz()
            && hasCharges(other.charges, Complex::conj));
  }

  private boolean hasCharges(List<Complex> others, UnaryOperator<Complex> image) {
    double scale = point.tau().abs() + name.sites().chargeScale();
    return IntStream.range(0, charges.size())
        .allMatch(
            j ->
                charges.get(j).subtract(image.apply(others.get(j))).abs()
                    <= SAME_CHARGES * (charges.get(j).abs() + scale));
  }
}
