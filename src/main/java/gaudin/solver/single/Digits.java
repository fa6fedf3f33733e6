package gaudin.solver.single;

import gaudin.model.ComputationException;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.numerics.Cancellation;
import gaudin.numerics.precision.BigArithmetic;
import gaudin.numerics.precision.BigArithmetic.Value;
import gaudin.physics.Sites;
import gaudin.solver.checks.Reading;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Purpose;
import gaudin.states.Multiplet;
import gaudin.tracking.TrackingFailure;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A state's eigenvalue and charges to many digits, for the doubles that the model holds.
 *
 * @param error a bound on the eigenvalue's absolute error, from rounding to those digits
 */
public record Digits(Pair eigenvalue, double error, double reError, List<Pair> charges) {
  public static final int MOST_DIGITS = 200;
  private static final int MOST_LEVELS = 64;
  private static final double CONVERGED = 1e-60;
  private static final BigArithmetic MATH = new BigArithmetic(BigArithmetic.MOST_BITS);

  /** A complex number. */
  public record Pair(BigDecimal re, BigDecimal im) {}

  /** A state at Ω = g₀ = 0 with all digits. */
  private record Precise(Value eigenvalue, double error, Value[] charges, double chargeError) {}

  public static void require(Model model, int digits) {
    if (digits < 1 || digits > MOST_DIGITS) {
      throw new InvalidInputException(
          "The number of digits is " + digits + "; give 1 to " + MOST_DIGITS + ".");
    }
    if (model.size() > MOST_LEVELS) {
      throw new InvalidInputException(
          "More digits can be had up to L = "
              + MOST_LEVELS
              + ", and here L = "
              + model.size()
              + ".");
    }
  }

  public static Digits of(FollowedState followed, int digits) {
    Model model = followed.model();
    require(model, digits);
    Multiplet.State state = followed.state();
    Precise reading = read(followed);
    Value turn = model.isHermitian() ? MATH.of(0, -1) : MATH.of(1);
    Value shift = shift(model, state.sz());
    Value eigenvalue = MATH.multiply(turn, MATH.add(reading.eigenvalue(), shift));
    List<Pair> charges =
        state
            .multiplet()
            .bySite(
                new Pair(BigDecimal.ZERO, BigDecimal.ZERO),
                (site, members) ->
                    round(
                        MATH.divide(MATH.multiply(turn, reading.charges()[site]), MATH.of(members)),
                        reading.chargeError(),
                        digits));
    double lastDigit = Math.pow(10, 1 - digits);
    return new Digits(
        round(eigenvalue, reading.error(), digits),
        lastDigit * MATH.size(eigenvalue),
        lastDigit * Math.abs(MATH.round(eigenvalue).real()),
        charges);
  }

  /** Returns what the operator adds to γ, as its {@link Shift} does in doubles. */
  private static Value shift(Model model, double sz) {
    boolean pairing = model.kind() == Model.Kind.PAIRING;
    Value perSpin =
        MATH.addProduct(
            MATH.of(0, pairing ? -model.g() : model.omega0()), MATH.of(sz), MATH.of(-model.g0()));
    Value shift = MATH.multiply(MATH.of(sz), perSpin);
    for (int j = 0; j < model.size() && pairing; j++) {
      shift =
          MATH.addProduct(
              shift, MATH.of(model.levels().get(j)), MATH.of(0, 2 * model.spins().get(j)));
    }
    return shift;
  }

  private static Precise read(FollowedState followed) {
    Multiplet.State state = followed.state();
    Complex g = followed.route().target();
    Sites sites = state.sites();
    if (g.abs() == 0 || sites.size() <= 1 || Math.abs(state.sz()) == sites.totalSpin()) {
      return productState(sites, state.occupations(), MATH.of(g));
    }
    try {
      Reading<Value> scaled = allDigits(followed);
      if (scaled != null) {
        return new Precise(
            MATH.multiply(MATH.of(g), scaled.eigenvalue()),
            g.abs() * scaled.error(),
            MATH.vector(sites.size(), j -> MATH.multiply(MATH.of(g), scaled.charges()[j])),
            g.abs() * scaled.chargeError());
      }
    } catch (TrackingFailure lost) {
      throw lost.failure("The state " + state.label(), followed.model().g());
    } catch (ArithmeticException singular) {
      Cancellation.check();
    }
    throw new ComputationException(
        "The state lies on an exceptional point, where more digits cannot be had. Move g a"
            + " little.");
  }

  /**
   * Returns null on an exceptional point. A path can end between two states that lie closer than
   * its own digits could see, and it is then followed again with more.
   */
  private static @Nullable Reading<Value> allDigits(FollowedState followed) throws TrackingFailure {
    FallbackTracker tracker =
        FallbackTracker.of(followed.state(), followed.route(), Purpose.STATES);
    TrackedState known = followed.tracked(), first = known != null ? known : tracker.follow();
    if (first.coalesced()) {
      return null;
    }
    Reading<Value> reading = first.allDigits();
    if (isConverged(reading)) {
      return reading;
    }
    return Attempts.firstIfAny(
            tracker.only(each -> each.bits() > first.formulation().bits()).formulations(),
            formulation ->
                Optional.of(tracker.follow(formulation))
                    .filter(tracked -> !tracked.coalesced())
                    .map(TrackedState::allDigits)
                    .filter(Digits::isConverged)
                    .orElse(null))
        .orElse(reading);
  }

  private static boolean isConverged(Reading<Value> reading) {
    return reading.chargeError() < CONVERGED * (1 + MATH.size(reading.point().tau()));
  }

  /** Returns the diagonal elements of a product state that is an eigenstate. */
  private static Precise productState(Sites sites, int[] occupations, Value g) {
    Value eigenvalue = MATH.of(0);
    Value[] charges = MATH.zeros(sites.size());
    for (int j = 0; j < sites.size(); j++) {
      double m = occupations[j] - sites.spin(j);
      Value level = MATH.of(sites.level(j)), slope = MATH.of(sites.family().slope() * m * m);
      for (int k = 0; k < sites.size(); k++) {
        if (k != j) {
          Value other = MATH.of(sites.level(k));
          Value ratio = MATH.divide(MATH.of(sites.weight(k)), MATH.subtract(other, level));
          slope = MATH.addProduct(slope, ratio, MATH.of(2 * m * (occupations[k] - sites.spin(k))));
        }
      }
      charges[j] = MATH.addProduct(MATH.of(0, m), g, slope);
      Value damping = MATH.multiply(MATH.of(sites.weight(j)), MATH.of(m * m - sites.casimir(j)));
      eigenvalue = MATH.addProduct(MATH.addProduct(eigenvalue, level, MATH.of(0, m)), g, damping);
    }
    double rounding = 100 * MATH.epsilon();
    return new Precise(
        eigenvalue,
        rounding * MATH.size(eigenvalue),
        charges,
        rounding * (1 + MATH.size(g) * sites.stiffness()));
  }

  private static Pair round(Value value, double error, int digits) {
    return new Pair(round(value.real(), error, digits), round(value.imaginary(), error, digits));
  }

  /** A part that vanishes to far more digits than were asked for is zero. */
  private static BigDecimal round(BigDecimal part, double error, int digits) {
    double size = Math.abs(part.doubleValue());
    if (size <= 100 * error && error < Math.pow(10, -Math.min(220, 100 + digits))) {
      return BigDecimal.ZERO;
    }
    if (!(error <= size * Math.pow(10, -digits - 2))) {
      throw new ComputationException(
          "This state is too ill conditioned for " + digits + " digits. Ask for fewer.");
    }
    return part.round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }
}
