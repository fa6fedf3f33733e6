package gaudin.numerics.tree;

import gaudin.numerics.lanes.Lanes.Row;

/**
 * A {@link PairField} that is summed pair by pair. Its rows are too short for vector instructions
 * to pay, so each loop does all the work for one point.
 */
final class DirectField implements PairField {
  private final double[] lead;
  private final Row rest;
  private final double[] fixedLead;
  private final Row fixedRest;
  private final double[] charges;

  /** 1 / (z_a − z_b)² at a (a − 1) / 2 + b, for b < a. */
  private final Row squares;

  DirectField(double[] lead, Row rest, double[] fixedLead, Row fixedRest, double[] charges) {
    this.lead = lead;
    this.rest = rest;
    this.fixedLead = fixedLead;
    this.fixedRest = fixedRest;
    this.charges = charges;
    squares = Row.of(lead.length * (lead.length - 1) / 2);
  }

  @Override
  public void setFixedPart(Row first, Row second, double[] crowding, double tolerance) {
    for (int a = 0; a < lead.length; a++) {
      sumFixed(a, first, second, crowding);
    }
  }

  private void sumFixed(int a, Row first, Row second, double[] crowding) {
    double[] re = fixedRest.re(), im = fixedRest.im();
    double ownLead = lead[a], ownRe = rest.re()[a], ownIm = rest.im()[a];
    double firstRe = 0, firstIm = 0, secondRe = 0, secondIm = 0, near = 0;
    for (int b = 0; b < fixedLead.length; b++) {
      double x = (ownLead - fixedLead[b]) + (ownRe - re[b]), y = im[b] - ownIm;
      double scale = 1 / (x * x + y * y), p = x * scale, q = y * scale;
      double u = charges[b] * p, v = charges[b] * q;
      firstRe += u;
      firstIm += v;
      secondRe += u * p - v * q;
      secondIm += u * q;
      near += scale;
    }
    first.set(a, firstRe, firstIm);
    second.set(a, secondRe, 2 * secondIm);
    crowding[a] = near;
  }

  @Override
  public void addMutualPart(Row first, Row second, double[] crowding, double tolerance) {
    for (int a = 1; a < lead.length; a++) {
      sumPairs(a, first, second, crowding);
    }
  }

  private void sumPairs(int a, Row first, Row second, double[] crowding) {
    double[] re = rest.re(), im = rest.im();
    double ownLead = lead[a], ownRe = re[a], ownIm = im[a];
    double firstRe = 0, firstIm = 0, secondRe = 0, secondIm = 0, near = 0;
    for (int b = 0, row = a * (a - 1) / 2; b < a; b++) {
      double x = (ownLead - lead[b]) + (ownRe - re[b]), y = im[b] - ownIm;
      double scale = 1 / (x * x + y * y), p = x * scale, q = y * scale;
      double u = p * p - q * q, v = 2 * p * q;
      firstRe += p;
      firstIm += q;
      secondRe += u;
      secondIm += v;
      near += scale;
      first.re()[b] -= p;
      first.im()[b] -= q;
      second.re()[b] += u;
      second.im()[b] += v;
      crowding[b] += scale;
      squares.re()[row + b] = u;
      squares.im()[row + b] = v;
    }
    first.set(a, first.re()[a] + firstRe, first.im()[a] + firstIm);
    second.set(a, second.re()[a] + secondRe, second.im()[a] + secondIm);
    crowding[a] += near;
  }

  @Override
  public Row weightedSquares(Row weights, double tolerance) {
    Row sums = Row.of(lead.length);
    for (int a = 1; a < lead.length; a++) {
      weighRow(a, weights, sums);
    }
    return sums;
  }

  private void weighRow(int a, Row weights, Row sums) {
    double[] re = weights.re(), im = weights.im(), sumRe = sums.re(), sumIm = sums.im();
    double ownRe = re[a], ownIm = im[a], p = 0, q = 0;
    for (int b = 0, row = a * (a - 1) / 2; b < a; b++) {
      double u = squares.re()[row + b], v = squares.im()[row + b];
      p += u * re[b] - v * im[b];
      q += u * im[b] + v * re[b];
      sumRe[b] += u * ownRe - v * ownIm;
      sumIm[b] += u * ownIm + v * ownRe;
    }
    sums.set(a, p, q);
  }
}
