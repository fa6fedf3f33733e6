package gaudin.equations.rapidities;

import gaudin.equations.Determinant;
import gaudin.equations.Jacobian;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.linear.BandLdl;
import gaudin.numerics.linear.Krylov;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.tree.CauchySums;
import gaudin.numerics.tree.PointTree;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The Jacobian of thousands of rapidities, with no matrix. Products run over a tree, and equations
 * are solved by iteration, with a band as the preconditioner. That is quick while most rapidities
 * stay near the axis, as those of slow modes do.
 */
final class TreeJacobian implements Jacobian<Complex> {
  private static final int HALF_WIDTH = 12;

  /** The share of a correction, and of a velocity, that may be wrong. */
  private record Tolerances(double correction, double velocity) {}

  private static final Tolerances ALONG_A_PATH = new Tolerances(1e-2, 1e-3);
  private static final Tolerances AT_ITS_END = new Tolerances(1e-5, 1e-11);

  private final int count;
  private final PointTree tree;
  private final Row diagonal;
  private final double[] scales;
  final Band band;
  private final Tolerances tolerances;

  /** The factors of the Jacobian's band, with the rapidities in this order. */
  record Band(BandLdl factors, int[] order) {}

  /** Takes the band of a point nearby, which serves as well as its own, if there is one. */
  <T> TreeJacobian(BethePoint<T> point, boolean rough, @Nullable Band nearby) {
    Arithmetic<T> math = point.math();
    BethePoint.Sums<T> sums = point.sums();
    double[] lead = point.roots().lead();
    Row rest = math.round(point.roots().rest());
    count = point.count();
    tolerances = rough ? ALONG_A_PATH : AT_ITS_END;
    tree = point.roots().tree(math);
    diagonal = math.round(math.add(sums.own(), sums.shared()));
    scales = sums.scales();
    band = nearby != null ? nearby : band(lead, rest, math.round(sums.own()));
  }

  private Band band(double[] lead, Row rest, Row own) {
    BandLdl band = new BandLdl(count, HALF_WIDTH);
    double[] sortedLead = tree.sorted(lead);
    Row sortedRest = tree.sorted(rest), sortedOwn = tree.sorted(own);
    for (int row = 0; row < count; row++) {
      fillRow(band, row, sortedLead, sortedRest, sortedOwn);
    }
    band.factor();
    return new Band(band, tree.order);
  }

  /**
   * Adds one rapidity's pairs with those just before it. Pairs outside the band are left out of its
   * diagonal too, which makes the band exact for a common move of all rapidities.
   *
   * @param own the part of the diagonal that holds no other rapidity
   */
  static void fillRow(BandLdl band, int a, double[] lead, Row rest, Row own) {
    double sumRe = own.re()[a], sumIm = own.im()[a];
    for (int b = Math.max(0, a - band.halfWidth()); b < a; b++) {
      double x = (lead[a] - lead[b]) + (rest.re()[a] - rest.re()[b]);
      double y = rest.im()[a] - rest.im()[b];
      double scale = 1 / (x * x + y * y), p = x * scale, q = -y * scale;
      double re = p * p - q * q, im = 2 * p * q;
      band.add(a, b, -re, -im);
      band.add(b, b, re, im);
      sumRe += re;
      sumIm += im;
    }
    band.add(a, a, sumRe, sumIm);
  }

  private Row scaled(Row vector) {
    Lanes.scale(count, vector, scales, vector);
    return vector;
  }

  private Row multiply(Row move, double tolerance) {
    Row product = new CauchySums(tree, move, tolerance).at(tree, false).second();
    Lanes.subtractProduct(count, product, diagonal, move);
    Lanes.scale(count, product, -1, product);
    return scaled(product);
  }

  private Row precondition(Row scaledResidual) {
    Row right = Row.of(count), move = Row.of(count);
    for (int row = 0; row < count; row++) {
      int a = band.order[row];
      right.set(row, scaledResidual.re()[a] / scales[a], scaledResidual.im()[a] / scales[a]);
    }
    Row solution = band.factors.solve(right);
    for (int row = 0; row < count; row++) {
      move.set(band.order[row], solution.re()[row], solution.im()[row]);
    }
    return move;
  }

  @Override
  public Complex[] cancel(Complex[] residual) {
    return solve(residual, tolerances.velocity);
  }

  @Override
  public Complex[] cancelRoughly(Complex[] residual) {
    return solve(residual, tolerances.correction);
  }

  private Complex[] solve(Complex[] residual, double tolerance) {
    Row right = scaled(Row.of(residual));
    return Krylov.solve(move -> multiply(move, tolerance), this::precondition, right, tolerance)
        .toArray();
  }

  @Override
  public Determinant determinant() {
    throw new UnsupportedOperationException("A tree has no determinant, so it follows no label.");
  }
}
