package gaudin.model;

/** Input that cannot be used. The message names the cause and the way out. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes a message fit to show to a user. */
  public InvalidInputException(String message) {
    super(message);
  }
}
