package gaudin.numerics.tree;

import gaudin.numerics.lanes.Lanes.Row;
import java.util.Arrays;

/**
 * The sums Σ q / (z − x) and Σ q / (z − x)² that moving points z of charge 1 feel, from each other
 * and from fixed points x. Every point is a real lead plus a complex rest.
 */
public interface PairField {
  /** With more moving points, sums over a tree are quicker than sums over all pairs. */
  int MOST_PAIRED = 220;

  /**
   * Makes the field of poles of charge −weight and of fixed points of charge 1. The rests of the
   * moving points are read afresh by every call.
   */
  static PairField of(
      double[] lead,
      Row rest,
      double[] poles,
      double[] weights,
      double[] fixedLead,
      Row fixedRest) {
    int count = poles.length + fixedLead.length;
    double[] leads = Arrays.copyOf(fixedLead, count), charges = new double[count];
    Row rests = new Row(Arrays.copyOf(fixedRest.re(), count), Arrays.copyOf(fixedRest.im(), count));
    Arrays.fill(charges, 1);
    for (int j = 0; j < poles.length; j++) {
      leads[fixedLead.length + j] = poles[j];
      charges[fixedLead.length + j] = -weights[j];
    }
    return lead.length <= MOST_PAIRED
        ? new DirectField(lead, rest, leads, rests, charges)
        : new TreeField(lead, rest, leads, rests, charges);
  }

  /**
   * Writes the two sums over the fixed points, and Σ 1 / |z − x|² over the near ones at least.
   *
   * @param tolerance the relative error allowed for far points
   */
  void setFixedPart(Row first, Row second, double[] crowding, double tolerance);

  /** Adds the same sums over the other moving points. Call {@link #setFixedPart} first. */
  void addMutualPart(Row first, Row second, double[] crowding, double tolerance);

  /** Returns Σ w / (z − z′)² over the other moving points, where they were when last summed. */
  Row weightedSquares(Row weights, double tolerance);
}
