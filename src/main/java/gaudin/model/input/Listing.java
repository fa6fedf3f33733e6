package gaudin.model.input;

/**
 * What a spectrum of listed states stands for.
 *
 * @param count how many of them are shown, from the slowest on. The rest are their partners
 * @param searched how many states were compared
 */
public record Listing(int count, Certainty certainty, int searched) {
  /** Returns whether they were picked from the whole spectrum, so that no slower one exists. */
  public boolean complete() {
    return certainty == Certainty.EXHAUSTIVE;
  }

  /** Returns whether nothing suggests that the slowest mode was missed. */
  public boolean agreed() {
    return certainty != Certainty.UPPER_BOUND;
  }
}
