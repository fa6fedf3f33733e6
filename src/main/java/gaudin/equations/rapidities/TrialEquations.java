package gaudin.equations.rapidities;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.linear.BandLdl;
import gaudin.numerics.linear.Krylov;
import gaudin.numerics.tree.PairField;
import gaudin.physics.GaudinFamily;
import gaudin.physics.Sector;
import org.apache.commons.numbers.complex.Complex;

/**
 * The Bethe equations of a {@link BethePoint} in plain doubles, for the many trial states of a
 * search. Some rapidities may be held fixed: they act on the others as the levels do.
 *
 * <p>The linear equations are solved by iteration, with the Jacobian's band as the preconditioner.
 * That is quick while the rapidities stay near their levels, as those of slow modes do. An instance
 * is for one thread.
 */
public final class TrialEquations {
  private static final int HALF_WIDTH = 14;

  private final GaudinFamily family;
  private final double twist;
  private final int count;
  private final double[] anchors;
  private final Row offsets;
  private final PairField field;
  private final Row residual;
  private final Row diagonal;
  private final Row inverseWeights;

  /** Σ 1 / distance² over each rapidity's neighbours, and the inverse of its root. */
  private final double[] crowding;

  private final double[] scales;
  private final BandLdl band;

  /** The offsets of the free rapidities are the unknowns, and are changed in place. */
  public TrialEquations(Sector sector, Roots free, Roots fixed) {
    family = sector.family();
    twist = family.twist(sector.sz());
    count = free.count();
    anchors = free.levels();
    offsets = free.offsets();
    field =
        PairField.of(
            anchors,
            offsets,
            sector.sites().levels(),
            sector.sites().spins(),
            fixed.levels(),
            fixed.offsets());
    residual = Row.of(count);
    diagonal = Row.of(count);
    inverseWeights = Row.of(count);
    crowding = new double[count];
    scales = new double[count];
    band = new BandLdl(count, Math.min(count, HALF_WIDTH));
  }

  /**
   * Works out the residuals and the Jacobian.
   *
   * @param tolerance the relative error allowed in the sums over far levels and rapidities
   */
  public void linearize(Complex tau, double tolerance) {
    field.setFixedPart(residual, diagonal, crowding, tolerance);
    Complex kappa = ofCartesian(twist - 0.5 * tau.real(), -0.5 * tau.imag());
    band.clear();
    for (int a = 0; a < count; a++) {
      addDrive(a, kappa.real(), kappa.imag());
      TreeJacobian.fillRow(band, a, anchors, offsets, diagonal);
    }
    band.factor();
    field.addMutualPart(residual, diagonal, crowding, tolerance);
    for (int a = 0; a < count; a++) {
      scales[a] = 1 / Math.sqrt(crowding[a]);
    }
  }

  /** Adds the term κ / W(v). */
  private void addDrive(int a, double kappaRe, double kappaIm) {
    double slope = family.slope();
    double x = family.weight(anchors[a]) + slope * offsets.re()[a], y = slope * offsets.im()[a];
    double square = 1 / (x * x + y * y), p = x * square, q = -y * square;
    double re = kappaRe * p - kappaIm * q, im = kappaRe * q + kappaIm * p;
    inverseWeights.set(a, p, q);
    residual.re()[a] += re;
    residual.im()[a] += im;
    diagonal.re()[a] += slope * (re * p - im * q);
    diagonal.im()[a] += slope * (re * q + im * p);
    crowding[a] += slope * slope * square;
  }

  /** Returns Newton's correction, of which the given share may be wrong. */
  public Row correction(double tolerance) {
    return solve(residual, tolerance);
  }

  /** Returns dv / dτ, of which the given share may be wrong. */
  public Row velocity(double tolerance) {
    Row velocity = solve(inverseWeights, tolerance);
    Lanes.scale(count, velocity, -0.5, velocity);
    return velocity;
  }

  /** Returns the largest move of a rapidity, as a share of the distance to its neighbours. */
  public double size(Row move) {
    double largest = 0;
    for (int a = 0; a < count; a++) {
      double re = move.re()[a], im = move.im()[a];
      largest = Math.max(largest, crowding[a] * (re * re + im * im));
    }
    return Math.sqrt(largest);
  }

  private Row solve(Row right, double tolerance) {
    if (count <= HALF_WIDTH + 1) {
      return band.solve(right);
    }
    Row scaled = Row.of(count);
    Lanes.scale(count, scaled, scales, right);
    return Krylov.solve(move -> multiply(move, tolerance), this::precondition, scaled, tolerance);
  }

  private Row multiply(Row move, double tolerance) {
    Row product = field.weightedSquares(move, tolerance);
    double[] re = product.re(), im = product.im();
    for (int a = 0; a < count; a++) {
      double p = diagonal.re()[a], q = diagonal.im()[a], x = move.re()[a], y = move.im()[a];
      re[a] = scales[a] * (p * x - q * y - re[a]);
      im[a] = scales[a] * (p * y + q * x - im[a]);
    }
    return product;
  }

  private Row precondition(Row scaledResidual) {
    Row right = Row.of(count);
    for (int a = 0; a < count; a++) {
      right.set(a, scaledResidual.re()[a] / scales[a], scaledResidual.im()[a] / scales[a]);
    }
    return band.solve(right);
  }
}
