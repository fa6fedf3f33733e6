package gaudin.analysis.trusted;

/** Thrown when a step of the proof fails for one state. */
public final class Unproved extends Exception {
  private static final long serialVersionUID = 1L;
  private final Cause why;

  public Unproved(Cause why) {
    super(why.text(), null, false, false);
    this.why = why;
  }

  public Cause why() {
    return why;
  }
}
