package gaudin.analysis.state;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.Newton;
import gaudin.numerics.Cancellation;
import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Sites;
import gaudin.solver.single.FollowedState;
import gaudin.solver.single.TrackedState;
import gaudin.states.Multiplet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * ⟨S^z_j⟩ between a state's left and right eigenvector, from i ⟨S^z_j⟩ = q_j − g dq_j/dg. It needs
 * no vector, so any L will do.
 */
final class Magnetization {
  /** From this size on, more digits would take minutes. */
  private static final int LARGEST_PRECISE = 100;

  /** How well the values must add up to S^z, and agree in two precisions. */
  private static final double TOLERANCE = 1e-8;

  private static final int[] BITS = {53, 106, 220, 450, 950, 1000};

  private Magnetization() {}

  /**
   * Returns nothing on an exceptional point, where the values diverge, or if they fail their
   * checks.
   */
  static List<Complex> of(FollowedState followed) {
    Multiplet.State state = followed.state();
    Sites sites = state.sites();
    TrackedState tracked = followed.tracked();
    Complex[] values = new Complex[sites.size()];
    Arrays.setAll(values, j -> ofCartesian(state.occupations()[j] - sites.spin(j), 0));
    if (tracked == null) {
      return shared(followed, values);
    }
    boolean once = sites.size() > LARGEST_PRECISE;
    // Two precisions can agree on a wrong limit if both are coarser than the state needed.
    double needed = once ? 1 : tracked.end().math().epsilon();
    Complex[] coarser = {};
    for (int bits : once ? new int[] {53} : BITS) {
      Complex[] found =
          tracked.coalesced() || bits < tracked.formulation().bits()
              ? new Complex[0]
              : read(tracked, bits);
      // In the charges the sum is right by construction, so it shows nothing of rounding.
      if (Arithmetic.ofBits(bits).epsilon() <= needed
          && addsUp(found, state.sz())
          && (once || agree(found, coarser))) {
        return shared(followed, found);
      }
      coarser = found;
    }
    return List.of();
  }

  /** Returns no values where the point is singular to this precision. */
  private static Complex[] read(TrackedState tracked, int bits) {
    try {
      return Newton.polish(tracked.end().in(Arithmetic.ofBits(bits))).point().magnetization();
    } catch (ArithmeticException singular) {
      Cancellation.check();
      return new Complex[0];
    }
  }

  private static boolean addsUp(Complex[] values, double sz) {
    Complex sum = Arrays.stream(values).reduce(Complex.ZERO, Complex::add);
    return sum.subtract(sz).abs() < TOLERANCE * values.length;
  }

  private static boolean agree(Complex[] values, Complex[] coarser) {
    return values.length == coarser.length
        && IntStream.range(0, values.length)
            .allMatch(
                j -> values[j].subtract(coarser[j]).abs() < TOLERANCE * (1 + values[j].abs()));
  }

  /**
   * Shares the value of each group of equal levels among its members. That takes more than the
   * total: a member's share depends on how the group's spins are coupled. Over all copies of a
   * state it is the mean of ⟨S_j · S⟩ / S(S + 1).
   */
  private static List<Complex> shared(FollowedState followed, Complex[] bySite) {
    List<Complex> totals =
        followed.state().multiplet().bySite(Complex.ZERO, (site, members) -> bySite[site]);
    double[] shares = followed.state().multiplet().spinShares();
    boolean real = followed.model().isHermitian();
    return IntStream.range(0, shares.length)
        .mapToObj(j -> totals.get(j).multiply(shares[j]))
        .map(z -> ofCartesian(z.real() + 0.0, real ? 0 : z.imag() + 0.0))
        .toList();
  }
}
