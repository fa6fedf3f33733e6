package gaudin.model;

/** A computation on valid input that gave no checked result. */
public final class ComputationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message fit to show to a user. */
  public ComputationException(String message) {
    super(message);
  }
}
