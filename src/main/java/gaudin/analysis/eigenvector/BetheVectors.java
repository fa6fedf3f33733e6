package gaudin.analysis.eigenvector;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.rapidities.BethePoint;
import gaudin.numerics.Cancellation;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.physics.Sites;
import gaudin.states.Basis;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** Builds Bethe states Π_a (Σ_j √W_j S⁺_j / (ω_j − v_a)) |∅⟩ in the order of a {@link Basis}. */
public final class BetheVectors {
  /** The states of L = 12. */
  private static final double MAX_STATES = 531_441;

  /** The nonzero elements of all S⁺_j from one number of excitations to the next. */
  private record Raising(int[] from, int[] to, int[] site, double[] element, int size) {}

  private final Sites sites;
  private final List<Raising> steps = new ArrayList<>();

  public static boolean affordable(Sites sites) {
    return IntStream.range(0, sites.size())
            .mapToDouble(j -> sites.capacity(j) + 1)
            .reduce(1, (a, b) -> a * b)
        <= MAX_STATES;
  }

  /** Prepares for states with at most this S^z. */
  public BetheVectors(Sites sites, double largestSz) {
    this.sites = sites;
    Basis basis = new Basis(sites);
    for (int n = 0; n < sites.excitations(largestSz); n++) {
      Cancellation.check();
      steps.add(raising(basis, n - sites.totalSpin()));
    }
  }

  private Raising raising(Basis basis, double sz) {
    IntStream.Builder from = IntStream.builder(),
        to = IntStream.builder(),
        site = IntStream.builder();
    DoubleStream.Builder element = DoubleStream.builder();
    for (int rank = 0; rank < basis.count(sz); rank++) {
      int[] occupations = basis.occupations(sz, rank);
      for (int j = 0; j < occupations.length; j++) {
        int room = sites.capacity(j) - occupations[j];
        if (room > 0) {
          occupations[j]++;
          from.add(rank);
          to.add(basis.rank(occupations));
          site.add(j);
          element.add(Math.sqrt(sites.weight(j) * room * occupations[j]));
          occupations[j]--;
        }
      }
    }
    return new Raising(
        from.build().toArray(),
        to.build().toArray(),
        site.build().toArray(),
        element.build().toArray(),
        basis.count(sz + 1));
  }

  /** Returns the state with unit length, and with its largest amplitude real and positive. */
  public Row of(BethePoint<?> point) {
    Row vector = new Row(new double[] {1}, new double[1]);
    Row weights = Row.of(sites.size());
    for (int a = 0; a < point.count(); a++) {
      for (int j = 0; j < sites.size(); j++) {
        Complex weight = Complex.ONE.divide(point.distance(a, sites.level(j)));
        weights.set(j, weight.real(), weight.imag());
      }
      vector = normalized(raise(steps.get(a), weights, vector));
    }
    return vector;
  }

  private static Row raise(Raising step, Row weights, Row vector) {
    Row raised = Row.of(step.size);
    for (int e = 0; e < step.from.length; e++) {
      double wr = step.element[e] * weights.re()[step.site[e]],
          wi = step.element[e] * weights.im()[step.site[e]];
      double re = vector.re()[step.from[e]], im = vector.im()[step.from[e]];
      raised.re()[step.to[e]] += wr * re - wi * im;
      raised.im()[step.to[e]] += wr * im + wi * re;
    }
    return raised;
  }

  public static Row normalized(Row vector) {
    int size = vector.re().length;
    double norm = 0;
    for (int i = 0; i < size; i++) {
      norm += vector.get(i).norm();
    }
    int largest = 0;
    for (int i = 1; i < size; i++) {
      largest = weight(vector, i, norm) > weight(vector, largest, norm) ? i : largest;
    }
    Complex factor = Complex.ofPolar(1 / Math.sqrt(norm), -vector.get(largest).arg());
    Row result = Row.of(size);
    Lanes.addMultiple(size, result, factor.real(), factor.imag(), vector);
    result.im()[largest] = 0;
    return result;
  }

  /** Rounds a squared amplitude, so that noise does not rank those that PT symmetry makes equal. */
  static float weight(Row vector, int index, double squaredLength) {
    return (float) (vector.get(index).norm() / squaredLength);
  }

  /**
   * Returns Σ a_i b_i. 𝓛 is symmetric, so a left eigenvector is the transpose of the right one.
   */
  public static Complex dot(Row a, Row b) {
    double re = 0, im = 0;
    for (int i = 0; i < a.re().length; i++) {
      re += a.re()[i] * b.re()[i] - a.im()[i] * b.im()[i];
      im += a.re()[i] * b.im()[i] + a.im()[i] * b.re()[i];
    }
    return ofCartesian(re, im);
  }
}
