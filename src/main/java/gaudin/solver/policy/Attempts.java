package gaudin.solver.policy;

import gaudin.numerics.Cancellation;
import gaudin.tracking.PathEnd;
import gaudin.tracking.TrackingFailure;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one loop that makes attempts in turn, until one succeeds. */
public final class Attempts {
  /** One attempt. It fails by throwing, or by returning null if it has no reason to give. */
  @FunctionalInterface
  public interface Attempt<A, R> {
    @Nullable R make(A choice) throws TrackingFailure;
  }

  private Attempts() {}

  /**
   * Returns the first result. An {@link ArithmeticException} counts as a singularity.
   *
   * @param otherwise the reason for a failure if no attempt gives one
   * @throws TrackingFailure with the last reason, if all attempts fail
   */
  public static <A, R> R first(List<A> choices, PathEnd.Reason otherwise, Attempt<A, R> attempt)
      throws TrackingFailure {
    TrackingFailure failure = new TrackingFailure(otherwise, 0);
    for (A choice : choices) {
      Cancellation.check();
      try {
        R result = attempt.make(choice);
        if (result != null) {
          return result;
        }
      } catch (TrackingFailure failed) {
        failure = failed;
      } catch (ArithmeticException singular) {
        failure = new TrackingFailure(PathEnd.Reason.SINGULARITY, 0);
      }
    }
    Cancellation.check();
    throw failure;
  }

  /** Returns the first result, for a caller that has no use for the reason of a failure. */
  public static <A, R> Optional<R> firstIfAny(List<A> choices, Attempt<A, R> attempt) {
    try {
      return Optional.of(first(choices, PathEnd.Reason.NO_DIGITS, attempt));
    } catch (TrackingFailure failed) {
      return Optional.empty();
    }
  }
}
