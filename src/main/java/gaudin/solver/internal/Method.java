package gaudin.solver.internal;

import gaudin.numerics.BigArithmetic;
import gaudin.numerics.DoubleArithmetic;
import gaudin.numerics.DoubleDoubleArithmetic;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** The ways to follow a single state, from the cheapest to the most precise. */
public enum Method {
  CHARGES(53),
  RAPIDITIES(53),
  DOUBLE_DOUBLE(106),
  BITS_220(220),
  BITS_450(450),
  BITS_950(950);

  /** The order in which to try them on a state that may be hard. */
  public static final List<Method> LADDER =
      List.of(RAPIDITIES, DOUBLE_DOUBLE, BITS_220, BITS_450, BITS_950);

  private final int bits;

  Method(int bits) {
    this.bits = bits;
  }

  /** Returns the steps of the ladder above this one. */
  List<Method> higher() {
    return LADDER.subList(LADDER.indexOf(this) + 1, LADDER.size());
  }

  /** Returns the state at the weak coupling where a route starts. */
  public PathPoint start(Multiplet.State state, Route route) throws PathFollower.Stalled {
    Sites sites = state.sites();
    int[] occupations = state.occupations();
    Complex g = route.start(sites);
    PathPoint point;
    try {
      point =
          switch (this) {
            case RAPIDITIES -> RapidityPoint.start(sites, occupations, g);
            case CHARGES -> ChargePoint.start(new DoubleArithmetic(), sites, occupations, g);
            case DOUBLE_DOUBLE ->
                ChargePoint.start(new DoubleDoubleArithmetic(), sites, occupations, g);
            default -> ChargePoint.start(new BigArithmetic(bits), sites, occupations, g);
          };
    } catch (ArithmeticException e) {
      point = null;
    }
    if (point == null) {
      throw new PathFollower.Stalled();
    }
    return point;
  }
}
