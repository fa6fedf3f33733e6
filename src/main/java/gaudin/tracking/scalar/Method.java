package gaudin.tracking.scalar;

import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.BigArithmetic;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.numerics.precision.DoubleDoubleArithmetic;
import gaudin.physics.Route;
import gaudin.physics.Sites;
import gaudin.states.Multiplet;
import gaudin.tracking.LostPath;
import gaudin.tracking.PathEnd;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** The ways to follow a single state, from the cheapest to the most precise. */
public enum Method {
  TREE(53),
  CHARGES(53),
  RAPIDITIES(53),
  DOUBLE_DOUBLE(106),
  BITS_220(220),
  BITS_450(450),
  BITS_950(950);

  /**
   * The order in which to try them on a state that may be hard. All follow rapidities, whose
   * determinant is what keeps a path on its label's side of weak singularities.
   */
  public static final List<Method> LADDER =
      List.of(RAPIDITIES, DOUBLE_DOUBLE, BITS_220, BITS_450, BITS_950);

  public static final List<Method> PRECISE = RAPIDITIES.higher();

  private final int bits;

  Method(int bits) {
    this.bits = bits;
  }

  /** Returns the steps of the ladder above this one. */
  public List<Method> higher() {
    return LADDER.subList(LADDER.indexOf(this) + 1, LADDER.size());
  }

  public Arithmetic<?> arithmetic() {
    return switch (this) {
      case TREE, CHARGES, RAPIDITIES -> new DoubleArithmetic();
      case DOUBLE_DOUBLE -> new DoubleDoubleArithmetic();
      default -> new BigArithmetic(bits);
    };
  }

  /** Returns the state at the weak coupling where a route starts. */
  public PathPoint start(Multiplet.State state, Route route) throws LostPath {
    Sites sites = state.sites();
    Complex g = route.start(sites);
    if (this == TREE) {
      return RapidityPoint.guess(sites, state.occupations(), g);
    }
    PathPoint point =
        this == CHARGES
            ? ChargePoint.start(new DoubleArithmetic(), sites, state.occupations(), g)
            : RapidityPoint.start(sites, state.occupations(), g);
    if (point == null) {
      throw new LostPath(PathEnd.Reason.NO_START, 0);
    }
    try {
      return PRECISE.contains(this) ? point.in(arithmetic()) : point;
    } catch (ArithmeticException e) {
      throw new LostPath(PathEnd.Reason.NO_START, 0);
    }
  }
}
