package gaudin.model.input;

/** How sure it is that no mode is slower than those that were found. */
public enum Certainty {
  /** None is slower. */
  EXHAUSTIVE,

  /** Two independent searches ended on the same slowest mode. */
  SEARCHES_AGREE,

  /** One search over the subsets of the real spins ended, and had no other to agree with. */
  SUBSETS_SEARCHED,

  /**
   * Two independent searches disagree, so the slowest rate that was found is only an upper bound on
   * the gap.
   */
  UPPER_BOUND
}
