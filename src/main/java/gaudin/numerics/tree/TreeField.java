package gaudin.numerics.tree;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import java.util.Arrays;

/** A {@link PairField} of hundreds or thousands of points, summed by multipoles. */
final class TreeField implements PairField {
  private final double[] lead;
  private final Row rest;
  private final PointTree fixed;
  private final Row charges;
  private final Row ones;
  private PointTree moving;

  TreeField(double[] lead, Row rest, double[] fixedLead, Row fixedRest, double[] charges) {
    this.lead = lead;
    this.rest = rest;
    this.charges = new Row(charges, new double[charges.length]);
    fixed = new PointTree(fixedLead, fixedRest);
    moving = new PointTree(lead, rest);
    ones = Row.of(lead.length);
    Lanes.fill(lead.length, ones, 1);
  }

  @Override
  public void setFixedPart(Row first, Row second, double[] crowding, double tolerance) {
    moving = new PointTree(lead, rest);
    Lanes.clear(lead.length, first);
    Lanes.clear(lead.length, second);
    Arrays.fill(crowding, 0);
    add(new CauchySums(fixed, charges, tolerance), first, second, crowding);
  }

  @Override
  public void addMutualPart(Row first, Row second, double[] crowding, double tolerance) {
    add(new CauchySums(moving, ones, tolerance), first, second, crowding);
  }

  private void add(CauchySums sources, Row first, Row second, double[] crowding) {
    CauchySums.Sums sums = sources.at(moving, true);
    Lanes.addMultiple(lead.length, first, 1, sums.first());
    Lanes.addMultiple(lead.length, second, 1, sums.second());
    Lanes.addMultiple(lead.length, crowding, 1, sums.crowding());
  }

  @Override
  public Row weightedSquares(Row weights, double tolerance) {
    return new CauchySums(moving, weights, tolerance).at(moving, false).second();
  }
}
