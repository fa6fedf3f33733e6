package gaudin.equations;

import gaudin.numerics.lanes.LaneQr;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sites;
import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;

/**
 * The eigenvalue-based equations for spin 1, for many states at once. With ψ = y/g and τ = 1/g:
 *
 * <pre>
 * χ_j = [ψ_j² + (τ − 2iM)²] / 2 − 2 Σ_k ω_j (ψ_j − ψ_k) / (ω_j − ω_k)
 * (ψ_j − 1 − 2a_j) χ_j + 2 Σ_k ω_j ω_k (ψ_j − ψ_k) / (ω_j − ω_k)² = 0
 * Σ ψ_j = iMτ + M² + L²
 * </pre>
 *
 * <p>Putting the first into the second gives the paper's cubics. Both ψ and χ stay unknowns, for
 * the reason given in {@link ChargeEquations}. Series are in t = log g.
 */
public final class ChargeLanes {
  public final int size;
  public final int order;

  /** By order, then by site. Order 0 is the current point. */
  public final Row[][] psi;

  public final Row[][] chi;
  public final Row tau;
  public final double[] sz;

  /** 1 + 2a_j, so that q_j / g = ψ_j − shift_j. */
  public final double[] shift;

  /** The last Newton correction of ψ, and one more row of scratch. */
  public final Row[] correction;

  private final double[][] firstCoupling;
  private final double[][] secondCoupling;
  private final double[] firstSize;
  private final double[] secondSize;
  private final LaneQr qr;
  private final Row[] charge;
  private final Row[] chiCorrection;
  private final double[][] rowScale;
  private final double[] ones;
  private final Row drive;
  private final Row sumDrive;
  private final Row scratch;

  public ChargeLanes(Sites sites, int lanes, int order) {
    this.order = order;
    size = sites.size();
    psi = Lanes.grid(order + 1, size, lanes);
    chi = Lanes.grid(order + 1, size, lanes);
    tau = Row.of(lanes);
    sz = new double[lanes];
    correction = Lanes.rows(size + 1, lanes);
    qr = new LaneQr(size + 1, size, lanes);
    charge = Lanes.rows(size, lanes);
    chiCorrection = Lanes.rows(size, lanes);
    rowScale = new double[size][lanes];
    drive = Row.of(lanes);
    sumDrive = Row.of(lanes);
    scratch = Row.of(lanes);
    ones = new double[size];
    Arrays.fill(ones, 1);
    shift = new double[size];
    firstCoupling = new double[size][size];
    secondCoupling = new double[size][size];
    firstSize = new double[size];
    secondSize = new double[size];
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        if (k != j) {
          firstCoupling[j][k] = 2 * sites.ratio(j, k);
          secondCoupling[j][k] = 2 * sites.ratio(j, k) * sites.ratio(k, j);
          firstSize[j] += Math.abs(firstCoupling[j][k]);
        }
      }
      firstCoupling[j][j] = -Sum.of(firstCoupling[j]).getAsDouble();
      secondCoupling[j][j] = -Sum.of(secondCoupling[j]).getAsDouble();
      secondSize[j] = secondCoupling[j][j];
      shift[j] = 1 - firstCoupling[j][j];
    }
  }

  /** Sets one lane's χ from its ψ. */
  public void completeLane(int lane) {
    double betaRe = tau.re()[lane], betaIm = tau.im()[lane] - 2 * sz[lane];
    Row[] point = psi[0];
    for (int j = 0; j < size; j++) {
      double p = point[j].re()[lane], q = point[j].im()[lane];
      double re = 0.5 * (p * p - q * q + betaRe * betaRe - betaIm * betaIm);
      double im = p * q + betaRe * betaIm;
      for (int k = 0; k < size; k++) {
        re += firstCoupling[j][k] * point[k].re()[lane];
        im += firstCoupling[j][k] * point[k].im()[lane];
      }
      chi[0][j].set(lane, re, im);
    }
  }

  /** Factors the Jacobian at the current point, and makes one Newton step. */
  public void newton(int n) {
    factor(n);
    setDrive(n, 1, 1, 1);
    for (int j = 0; j < size; j++) {
      Row first = chiCorrection[j];
      Lanes.multiply(n, first, psi[0][j], psi[0][j]);
      Lanes.scale(n, first, 0.5, first);
      Lanes.addMultiple(n, first, 1, drive);
      Lanes.addCombination(n, first, firstCoupling[j], psi[0]);
      Lanes.addMultiple(n, first, -1, chi[0][j]);
      Lanes.multiply(n, correction[j], charge[j], chi[0][j]);
      Lanes.addCombination(n, correction[j], secondCoupling[j], psi[0]);
    }
    Lanes.scale(n, scratch, -1, sumDrive);
    Lanes.addCombination(n, scratch, ones, psi[0]);
    Lanes.scale(n, correction[size], -sumScale(), scratch);
    solve(n, correction, chiCorrection);
    for (int j = 0; j < size; j++) {
      Lanes.addMultiple(n, psi[0][j], 1, correction[j]);
      Lanes.addMultiple(n, chi[0][j], 1, chiCorrection[j]);
    }
    Lanes.clear(n, correction[size]);
  }

  /** Fills in all higher orders, with the factorisation of the last Newton step. */
  public void taylor(int n) {
    Row[] right = new Row[size + 1];
    right[size] = correction[size];
    double factorial = 1;
    for (int k = 1; k <= order; k++) {
      factorial *= -k;
      setDrive(n, Math.scalb(1.0, k) / factorial, 1 / factorial, 0);
      for (int j = 0; j < size; j++) {
        right[j] = psi[k][j];
        convolve(n, k, j);
      }
      Lanes.scale(n, right[size], sumScale(), sumDrive);
      solve(n, right, chi[k]);
    }
  }

  /** Writes the known parts of order k: of the first equation into χ_k, of the second into ψ_k. */
  private void convolve(int n, int k, int j) {
    Row first = chi[k][j], second = psi[k][j];
    Lanes.copy(n, first, drive);
    for (int i = 1; 2 * i < k; i++) {
      Lanes.addProduct(n, first, psi[i][j], psi[k - i][j]);
    }
    if (k % 2 == 0) {
      Lanes.scale(n, scratch, 0.5, psi[k / 2][j]);
      Lanes.addProduct(n, first, scratch, psi[k / 2][j]);
    }
    Lanes.clear(n, second);
    for (int i = 1; i < k; i++) {
      Lanes.addProduct(n, second, psi[i][j], chi[k - i][j]);
    }
  }

  /** Sets (τ − 2iM)²/2 and the sum rule's right side, with weights for τ², τ and 1. */
  private void setDrive(int n, double square, double linear, double constant) {
    double[] tr = tau.re(), ti = tau.im(), re = drive.re(), im = drive.im();
    double[] sumRe = sumDrive.re(), sumIm = sumDrive.im(), m = sz;
    double sizeSquared = (double) size * size;
    for (int i = 0; i < n; i++) {
      double a = -linear * m[i] * ti[i], b = linear * m[i] * tr[i], c = constant * m[i] * m[i];
      re[i] = 0.5 * square * (tr[i] * tr[i] - ti[i] * ti[i]) - 2 * (a + c);
      im[i] = square * tr[i] * ti[i] - 2 * b;
      sumRe[i] = a + c + constant * sizeSquared;
      sumIm[i] = b;
    }
  }

  private double sumScale() {
    return 1.0 / size;
  }

  /** Turns the two equations' residuals into the changes of ψ and χ that cancel them. */
  private void solve(int n, Row[] second, Row[] first) {
    for (int j = 0; j < size; j++) {
      Lanes.addProduct(n, second[j], charge[j], first[j]);
      Lanes.scale(n, second[j], rowScale[j], second[j]);
    }
    qr.solve(n, second);
    for (int j = 0; j < size; j++) {
      Lanes.addProduct(n, first[j], psi[0][j], second[j]);
      Lanes.addCombination(n, first[j], firstCoupling[j], second);
    }
  }

  /** The rows of the cubics are negated, so that their residuals serve as right sides. */
  private void factor(int n) {
    for (int j = 0; j < size; j++) {
      subtractShift(n, charge[j], psi[0][j], shift[j]);
      Lanes.copy(n, scratch, chi[0][j]);
      Lanes.addProduct(n, scratch, charge[j], psi[0][j]);
      setRowScale(n, rowScale[j], scratch, charge[j], firstSize[j], secondSize[j]);
      Lanes.scale(n, drive, rowScale[j], charge[j]);
      for (int k = 0; k < size; k++) {
        fillEntry(
            n, qr.entry(j, k), drive, -firstCoupling[j][k], rowScale[j], -secondCoupling[j][k]);
      }
      Lanes.scale(n, scratch, rowScale[j], scratch);
      Lanes.addMultiple(n, qr.entry(j, j), -1, scratch);
      Arrays.fill(qr.entry(size, j).re(), 0, n, sumScale());
      Arrays.fill(qr.entry(size, j).im(), 0, n, 0);
    }
    qr.factor(n);
  }

  private static void subtractShift(int n, Row out, Row a, double shift) {
    double[] re = out.re(), source = a.re();
    for (int i = 0; i < n; i++) {
      re[i] = source[i] - shift;
    }
    System.arraycopy(a.im(), 0, out.im(), 0, n);
  }

  private static void setRowScale(
      int n, double[] out, Row diagonal, Row charge, double first, double second) {
    double[] dr = diagonal.re(), di = diagonal.im(), qr = charge.re(), qi = charge.im();
    for (int i = 0; i < n; i++) {
      out[i] =
          1
              / (Math.abs(dr[i])
                  + Math.abs(di[i])
                  + first * (Math.abs(qr[i]) + Math.abs(qi[i]))
                  + second);
    }
  }

  private static void fillEntry(
      int n, Row out, Row charge, double first, double[] scale, double second) {
    double[] re = out.re(), im = out.im(), qr = charge.re(), qi = charge.im();
    for (int i = 0; i < n; i++) {
      re[i] = first * qr[i] + second * scale[i];
      im[i] = first * qi[i];
    }
  }

  /** Writes into the given rows how Σ weights_j ψ_j responds to each scaled residual. */
  public void sensitivity(int n, double[] weights, Row[] out) {
    qr.sensitivity(n, weights, out);
  }

  /** Writes the size of the rounding in each of one lane's scaled residuals. */
  public void rounding(int lane, double[] out) {
    double largest = 0;
    for (int j = 0; j < size; j++) {
      largest = Math.max(largest, psi[0][j].size(lane));
    }
    double beta = tau.size(lane) + 2 * Math.abs(sz[lane]);
    for (int j = 0; j < size; j++) {
      double value = psi[0][j].size(lane);
      double first = 0.5 * (value * value + beta * beta) + firstSize[j] * (largest + value);
      double second =
          chi[0][j].size(lane) * (value + firstSize[j]) + secondSize[j] * (largest + value);
      out[j] =
          DoubleArithmetic.EPSILON * rowScale[j][lane] * (second + charge[j].size(lane) * first);
    }
    out[size] = DoubleArithmetic.EPSILON * (largest + beta);
  }

  /** Returns the size of the terms that cancel in one lane's q_j / g. */
  public double chargeTerms(int lane, int j) {
    return psi[0][j].size(lane) + firstSize[j];
  }
}
