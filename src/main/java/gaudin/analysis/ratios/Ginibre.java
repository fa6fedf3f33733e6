package gaudin.analysis.ratios;

import java.util.stream.IntStream;

/**
 * The density of spacing ratios in the bulk of large Ginibre matrices.
 *
 * <p>Seen from one eigenvalue, the others are a determinantal process with the functions zᵏ, k ≥ 1.
 * These stay orthogonal on any disc round it. So the chance of just two neighbours in the disc that
 * ends at the second is a product of incomplete gamma functions, times a determinant of order two.
 */
public final class Ginibre {
  private static final int ORDERS = 40;
  private static final int RADII = 100;

  /** In the squared distance of the second neighbour. */
  private static final double STEP = 0.08;

  /** By radius: the chance of an empty disc at 0, and then the weight of each order at the rim. */
  private static final double[][] TABLE =
      IntStream.range(0, RADII).mapToObj(i -> weights((i + 0.5) * STEP)).toArray(double[][]::new);

  private Ginibre() {}

  private static double[] weights(double t) {
    double[] weights = new double[ORDERS];
    weights[0] = 1;
    double poisson = Math.exp(-t), outside = poisson;
    for (int k = 1; k < ORDERS; k++) {
      poisson *= t / k;
      outside += poisson;
      weights[0] *= outside;
      weights[k] = poisson / outside;
    }
    return weights;
  }

  /** Returns the probability for each unit of area at the ratio r exp(iθ). */
  public static double density(double r, double theta) {
    double cos = r * Math.cos(theta), sin = r * Math.sin(theta), sum = 0;
    for (int i = 0; i < RADII; i++) {
      double t = (i + 0.5) * STEP, near = 0, far = 0, re = 0, im = 0;
      for (int k = ORDERS - 1; k >= 1; k--) {
        double weight = TABLE[i][k], held = re + weight;
        near = (near + weight) * r * r;
        far += weight;
        re = held * cos - im * sin;
        im = held * sin + im * cos;
      }
      sum += t * TABLE[i][0] * Math.exp(t * (1 - r * r)) * (near * far - re * re - im * im);
    }
    return sum * STEP / Math.PI;
  }
}
