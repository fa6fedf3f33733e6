package gaudin.states;

/**
 * Numbers occupations in dictionary order, separately for each S^z. Where a spectrum has mirror
 * images, reversing all projections reverses the order.
 */
interface Numbering {
  int count(double sz);

  int[] occupations(double sz, int rank);

  /** Returns a negative number for occupations that it leaves out. */
  int rank(int[] occupations);

  /** Returns whether it leaves nothing out. */
  boolean isWhole();
}
