package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Ball;
import gaudin.analysis.trusted.balls.Disc;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Bounds on the conserved charges of one state. They serve only to tell states apart. */
final class Charges {
  /** The coupling at which the state was proved. */
  private final double coupling;

  /** At that coupling, they differ for two states of one block only if some charge does. */
  private final Ball[] values;

  /** How far each value can have moved from there to the model's own coupling. */
  private final double change;

  Charges(double coupling, Ball[] values) {
    this(coupling, values, 0);
  }

  private Charges(double coupling, Ball[] values, double change) {
    this.coupling = coupling;
    this.values = values;
    this.change = change;
  }

  Charges conjugate() {
    return new Charges(
        coupling, Arrays.stream(values).map(Ball::conjugate).toArray(Ball[]::new), change);
  }

  Charges after(CouplingShift shift) {
    return new Charges(coupling, values, Disc.up(change + shift.chargeChange()));
  }

  /**
   * Returns balls that contain the values both where they were proved and at the model's coupling.
   */
  Ball[] bounds() {
    return change == 0
        ? values
        : Arrays.stream(values).map(value -> value.widen(change)).toArray(Ball[]::new);
  }

  /** States that were proved at the same coupling can be compared there, with all their digits. */
  boolean differsFrom(Charges other) {
    return coupling == other.coupling
        ? differ(values, other.values)
        : differ(bounds(), other.bounds());
  }

  private static boolean differ(Ball[] first, Ball[] second) {
    return IntStream.range(0, first.length).anyMatch(j -> first[j].minus(second[j]).lower() > 0);
  }
}
