package gaudin.analysis.state;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.eigenvector.BetheEigenvector;
import gaudin.equations.Newton;
import gaudin.physics.Sites;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Policy;
import gaudin.solver.policy.Precision;
import gaudin.solver.single.FollowedState;
import gaudin.solver.single.TrackedState;
import gaudin.states.Multiplet;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * ⟨S^z_j⟩ between a state's left and right eigenvector, from i ⟨S^z_j⟩ = q_j − g dq_j/dg. It needs
 * no vector, so any L will do.
 */
final class Magnetization {

  /** How well the values must add up to S^z, and agree in two precisions. */
  private static final double TOLERANCE = 1e-8;

  private Magnetization() {}

  /**
   * Returns nothing on an exceptional point, where the values diverge, or if they fail their
   * checks.
   */
  static List<Complex> of(FollowedState followed, BetheEigenvector vector) {
    Multiplet.State state = followed.state();
    Sites sites = state.sites();
    TrackedState tracked = followed.tracked();
    Complex[] values = new Complex[sites.size()];
    Arrays.setAll(values, j -> ofCartesian(state.occupations()[j] - sites.spin(j), 0));
    if (tracked == null) {
      return shared(followed, values);
    }
    List<Precision> precisions =
        vector.isOnExceptionalPoint()
            ? List.of()
            : Policy.forMagnetization(state.sector(), tracked.formulation());
    // Two precisions can agree on a wrong limit if both are lower than the check needed.
    int needed = Precision.of(tracked.end().math()).bits();
    AtomicReference<Complex[]> lower = new AtomicReference<>(new Complex[0]);
    return Attempts.firstIfAny(
            precisions,
            precision -> {
              Complex[] before = lower.getAndSet(new Complex[0]);
              Complex[] found =
                  Newton.polish(tracked.end().in(precision.arithmetic())).point().magnetization();
              lower.set(found);
              // In the charges the sum is right by construction, so it shows nothing of rounding.
              boolean confirmed =
                  precisions.size() == 1 || (precision.bits() >= needed && agree(found, before));
              return confirmed && addsUp(found, state.sz()) ? shared(followed, found) : null;
            })
        .orElse(List.of());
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
