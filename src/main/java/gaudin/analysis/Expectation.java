package gaudin.analysis;

import gaudin.analysis.dynamics.Dynamics;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Signal;
import gaudin.solver.Solver;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** The expectation value of an observable against time, exact from the modes that carry it. */
public final class Expectation {
  private final Dynamics dynamics;
  private final int size;

  /**
   * A term weight × exp(eigenvalue × t). On an exceptional point the weights are those beside it.
   */
  public record Mode(Complex eigenvalue, Complex weight) {}

  /**
   * A mode with its name.
   *
   * @param label that of the mode in the full Lindbladian
   * @param spins those that it lives on, counted from 1 in the order of the levels
   * @param weight NaN where it diverges: on an exceptional point, or within about a millionth of
   *     one
   */
  public record LabelledMode(
      Label label, List<Integer> spins, Complex eigenvalue, Complex weight) {}

  private Expectation(Dynamics dynamics, int size) {
    this.dynamics = dynamics;
    this.size = size;
  }

  /**
   * Solves the master equation of the spins 1/2 whose Liouvillian is the model.
   *
   * @param initial a direction for each spin, such as {@code +x,+y,-z}
   * @param observable a Pauli string such as {@code XYI}, a component of the collective spin such
   *     as {@code Sx} or {@code Sz^2}, or a sum such as {@code XYI-0.5*XIX}
   */
  public static Expectation of(Model model, String initial, String observable, Solver solver) {
    return new Expectation(
        Dynamics.of(model, Signal.DEFAULT.withInitial(initial).withObservable(observable), solver),
        model.size());
  }

  /** Returns the value at one time. */
  public double at(double time) {
    return dynamics.value(time);
  }

  /** Returns the values at many. */
  public double[] at(double[] times) {
    return Arrays.stream(times).map(dynamics::value).toArray();
  }

  /**
   * Returns the integral of the signal times exp(−iωt) over t ≥ 0. Modes that never decay are delta
   * peaks, and are left out.
   */
  public Complex spectrumAt(double omega) {
    return dynamics.transform(omega);
  }

  /**
   * Returns whether some weights diverge. The signal is still right, but is not the sum of its
   * modes.
   */
  public boolean isAtExceptionalPoint() {
    return dynamics.isAtExceptionalPoint();
  }

  /** Returns the modes with their labels and spins, slowest first. */
  public List<LabelledMode> labelledModes() {
    return dynamics.modes().stream()
        .map(
            mode ->
                new LabelledMode(
                    mode.name().label(size),
                    mode.name().spins(),
                    mode.eigenvalue(),
                    mode.trueWeight()))
        .toList();
  }

  /** Returns the modes, slowest first. */
  public List<Mode> modes() {
    return dynamics.modes().stream()
        .map(mode -> new Mode(mode.eigenvalue(), mode.weight()))
        .toList();
  }
}
