package gaudin.equations;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.linear.DenseLu;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sites;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The Bethe equations at one guess, as sums of reciprocal distances:
 *
 * <pre>κ / W(v_a) − Σ_j s_j / (v_a − ω_j) + Σ_b 1 / (v_a − v_b) = 0</pre>
 *
 * <p>Each rapidity is an offset from its nearest level, so one that sits between levels 1e-14 apart
 * keeps all its digits. The weight W(v) counts as the distance to one more level, after the real
 * ones: for XXZ it is that to the origin.
 */
public final class BetheEquations implements Corrector {
  private final Sites sites;
  private final Complex g;
  private final int count;
  private final int poles;
  private final int pairs;
  private final int[] anchors;
  private final Row offsets;
  private final Complex kappa;
  private final double slope;

  /** Reciprocal distances: every rapidity to every pole, and then each pair of rapidities. */
  private final Row inverse;

  /** Each rapidity's distance to its nearest neighbour of any kind. */
  private final double[] scales;

  private @Nullable DenseLu lu;
  private Row correction;

  /** Takes over the arrays. */
  public BetheEquations(Sites sites, Complex g, int[] anchors, Row offsets) {
    this.sites = sites;
    this.g = g;
    this.anchors = anchors;
    this.offsets = offsets;
    count = anchors.length;
    poles = sites.size() + 1;
    pairs = count * poles + count * (count - 1) / 2;
    kappa = ofCartesian(0, -0.5).divide(g).add(sites.family().twist(count - sites.totalSpin()));
    slope = sites.family().slope();
    inverse = Row.of(pairs);
    scales = new double[count];
    correction = Row.of(count);
  }

  public static double pole(Sites sites, int index) {
    return index < sites.size() ? sites.level(index) : 0;
  }

  /** Returns the pole that is nearest to anchor + offset, a sum which is not rounded. */
  public static int nearestPole(Sites sites, double anchor, double offset) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j <= sites.size(); j++) {
      double distance = Math.abs(anchor - pole(sites, j) + offset);
      if (distance < least) {
        least = distance;
        nearest = j;
      }
    }
    return nearest;
  }

  public double phase() {
    return lu == null ? Double.NaN : lu.logDeterminant().imag();
  }

  public double scale(int a) {
    return scales[a];
  }

  /** Returns the last correction. */
  public Row correction() {
    return correction;
  }

  private void measure() {
    differences(offsets, inverse);
    double[] re = inverse.re(), im = inverse.im();
    int p = count * poles;
    for (int a = 0; a < count; a++) {
      double anchor = pole(sites, anchors[a]);
      for (int j = 0; j < poles - 1; j++) {
        re[a * poles + j] += anchor - pole(sites, j);
      }
      re[a * poles + poles - 1] += sites.family().weight(anchor);
      for (int b = 0; b < a; b++) {
        re[p++] += anchor - pole(sites, anchors[b]);
      }
    }
    for (p = 0; p < pairs; p++) {
      double scale = 1 / (re[p] * re[p] + im[p] * im[p]);
      re[p] *= scale;
      im[p] *= -scale;
    }
  }

  /** Writes how each distance changes when the rapidities move by these amounts. */
  private void differences(Row moves, Row out) {
    double[] re = moves.re(), im = moves.im(), outRe = out.re(), outIm = out.im();
    int p = count * poles;
    for (int a = 0; a < count; a++) {
      for (int j = a * poles; j < (a + 1) * poles; j++) {
        double share = j == (a + 1) * poles - 1 ? slope : 1;
        outRe[j] = share * re[a];
        outIm[j] = share * im[a];
      }
      for (int b = 0; b < a; b++, p++) {
        outRe[p] = re[a] - re[b];
        outIm[p] = im[a] - im[b];
      }
    }
  }

  /** Sums one value a pair with the equations' weights; the sign is that of swapping a pair. */
  private Row collect(Row values, int swapSign) {
    Row sums = Row.of(count);
    double[] re = values.re(), im = values.im(), sumRe = sums.re(), sumIm = sums.im();
    int p = count * poles;
    for (int a = 0; a < count; a++) {
      int origin = a * poles + poles - 1;
      double real = kappa.real() * re[origin] - kappa.imag() * im[origin];
      double imaginary = kappa.real() * im[origin] + kappa.imag() * re[origin];
      for (int j = 0; j < poles - 1; j++) {
        real -= sites.spin(j) * re[a * poles + j];
        imaginary -= sites.spin(j) * im[a * poles + j];
      }
      for (int b = 0; b < a; b++, p++) {
        real += re[p];
        imaginary += im[p];
        sumRe[b] += swapSign * re[p];
        sumIm[b] += swapSign * im[p];
      }
      sums.set(a, real, imaginary);
    }
    return sums;
  }

  /** Folds the sizes of the reciprocal distances of each rapidity. */
  private double[] fold(boolean weightedSum) {
    double[] result = new double[count];
    int p = count * poles;
    for (int a = 0; a < count; a++) {
      for (int j = 0; j < poles; j++) {
        double size = inverse.size(a * poles + j);
        result[a] =
            weightedSum
                ? result[a] + size * (j < poles - 1 ? sites.spin(j) : kappa.abs())
                : Math.max(result[a], j < poles - 1 ? size : slope * size);
      }
      for (int b = 0; b < a; b++) {
        double size = inverse.size(p++);
        result[a] = weightedSum ? result[a] + size : Math.max(result[a], size);
        result[b] = weightedSum ? result[b] + size : Math.max(result[b], size);
      }
    }
    return result;
  }

  @Override
  public void linearize() {
    measure();
    double[] nearest = fold(false);
    Arrays.setAll(scales, a -> 1 / nearest[a]);
    Row squares = Row.of(pairs);
    Lanes.multiply(pairs, squares, inverse, inverse);
    for (int origin = poles - 1; origin < count * poles; origin += poles) {
      squares.set(origin, slope * squares.re()[origin], slope * squares.im()[origin]);
    }
    Row diagonal = collect(squares, 1);
    Row[] matrix = Lanes.rows(count, count);
    int p = count * poles;
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++, p++) {
        double weight = -scales[a] * scales[b];
        matrix[a].set(b, weight * squares.re()[p], weight * squares.im()[p]);
        matrix[b].set(a, weight * squares.re()[p], weight * squares.im()[p]);
      }
      double weight = scales[a] * scales[a];
      matrix[a].set(a, weight * diagonal.re()[a], weight * diagonal.im()[a]);
    }
    lu = DenseLu.factor(matrix);
  }

  /** Returns the move that cancels this residual, which it overwrites. */
  private Row solve(Row residual) {
    Lanes.scale(count, residual, scales, residual);
    Row move = requireNonNull(lu).solve(residual);
    Lanes.scale(count, move, scales, move);
    return move;
  }

  @Override
  public double iterate() {
    measure();
    correction = solve(collect(inverse, -1));
    Lanes.addMultiple(count, offsets, 1, correction);
    double size = 0;
    for (int a = 0; a < count; a++) {
      size = Math.max(size, correction.size(a) / scales[a]);
    }
    return size;
  }

  /** Returns the largest residual of the equations as the paper prints them. */
  public double residual() {
    measure();
    Row sums = collect(inverse, -1);
    return IntStream.range(0, count)
        .mapToDouble(a -> sums.get(a).abs() / inverse.get(a * poles + poles - 1).abs())
        .max()
        .orElse(0);
  }

  /** Returns a move of the size that rounding in the equations can cause. */
  public Row roundingProbe(SplittableRandom random) {
    double[] sizes = fold(true);
    Row noise = Row.of(count);
    for (int a = 0; a < count; a++) {
      Complex value =
          Complex.ofPolar(DoubleArithmetic.EPSILON * sizes[a], random.nextDouble(2 * Math.PI));
      noise.set(a, value.real(), value.imag());
    }
    return solve(noise);
  }

  /** Returns 1 / (v_a − ω_j), as of the last iteration or residual. */
  public Complex inverseDistance(int a, int site) {
    return inverse.get(a * poles + site);
  }

  /** Returns the rapidities' Taylor terms in t / unit, by order; order 0 is left at zero. */
  public Row[] taylor(int order, double unit) {
    Row[] moves = Lanes.rows(order + 1, count);
    Row[] distances = Lanes.rows(order + 1, pairs);
    Row[] inverses = Lanes.rows(order + 1, pairs);
    inverses[0] = inverse;
    Row squares = Row.of(pairs);
    Lanes.multiply(pairs, squares, inverse, inverse);
    Complex drive = ofCartesian(0, -0.5).divide(g);
    for (int k = 1; k <= order; k++) {
      for (int i = 1; i < k; i++) {
        Lanes.subtractProduct(pairs, inverses[k], distances[i], inverses[k - i]);
      }
      Lanes.multiply(pairs, inverses[k], inverses[k], inverse);
      Row known = collect(inverses[k], -1);
      addDrive(known, inverses, k, drive, unit);
      moves[k] = solve(known);
      differences(moves[k], distances[k]);
      Lanes.subtractProduct(pairs, inverses[k], squares, distances[k]);
    }
    return moves;
  }

  /** Adds order k of the change in κ times 1 / W(v_a). */
  private void addDrive(Row known, Row[] inverses, int k, Complex drive, double unit) {
    for (int a = 0; a < count; a++) {
      int origin = a * poles + poles - 1;
      double re = 0, im = 0, weight = 1;
      for (int i = 1; i <= k; i++) {
        weight *= -unit / i;
        re += weight * inverses[k - i].re()[origin];
        im += weight * inverses[k - i].im()[origin];
      }
      known.re()[a] += drive.real() * re - drive.imag() * im;
      known.im()[a] += drive.real() * im + drive.imag() * re;
    }
  }
}
