package gaudin.tracking;

/** Why a path ended, and after how many steps. */
public record PathEnd(Reason reason, int steps) {
  /** The ways in which a path can fail to give a checked state. */
  public enum Reason {
    NO_START("the weak-coupling guess did not converge"),
    NO_CONVERGENCE("Newton's method did not confirm a step"),
    SINGULARITY("the path came too near a singular point"),
    TOO_MANY_STEPS("the path took too many steps"),
    ROUNDING("rounding kept it from the accuracy goal"),
    RESIDUAL("it does not solve its equations at the coupling itself"),
    GROWING("it came out as a growing mode"),
    OUT_OF_RANGE("its energy lies outside the range of the operator"),

    MISSED_POINT("it turned real or complex with no exceptional point to show for it"),
    NO_DIGITS("these levels need more digits in the eigenvalue-based equations than can be had"),
    DUPLICATE("it ended on the same state as another path"),
    TRACES("its sector does not add up to the traces");

    private final String text;

    Reason(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }
  }

  /** Returns a clause for a message. */
  public String describe() {
    return reason.text + (steps > 0 ? ", after " + steps + (steps == 1 ? " step" : " steps") : "");
  }
}
