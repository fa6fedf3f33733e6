package gaudin.ui.state;

import gaudin.model.InvalidInputException;
import gaudin.model.hints.Hints;
import gaudin.model.input.Setup;
import java.util.Optional;
import java.util.function.Function;

/** How the window tells of input that cannot be used, or of a computation that failed. */
public final class Refusals {
  /** The text and the explanation of the link that follows a refusal of negative levels. */
  public static final String USE_XXX = "Use XXX";

  public static final String USE_XXX_HELP =
      "Switch to the family XXX, which takes levels of any sign, and use these levels.";

  private Refusals() {}

  public static String text(RuntimeException refusal) {
    return Hints.withoutFlags(String.valueOf(refusal.getMessage()));
  }

  /**
   * Repeats what was refused with the family XXX, if the sign of a level was the cause and that
   * helps.
   */
  static <T> Optional<T> withXxx(
      InvalidInputException refusal, Setup setup, Function<Setup, T> attempt) {
    try {
      return String.valueOf(refusal.getMessage()).contains(Hints.DETUNINGS)
          ? Optional.of(attempt.apply(setup.withSignedLevels()))
          : Optional.empty();
    } catch (InvalidInputException refusedAgain) {
      return Optional.empty();
    }
  }
}
