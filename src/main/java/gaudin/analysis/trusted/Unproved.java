package gaudin.analysis.trusted;

/** A step of the proof did not pass. */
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
