package gaudin.model.hints;

/** Sentences that follow a refusal, and say what to do instead. */
public final class Hints {
  public static final String DETUNINGS =
      "The family XXX takes detunings of any sign (--family xxx), and Ω shifts all frequencies"
          + " (--omega0).";

  private Hints() {}
}
