package gaudin.solver.internal;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Watches a path on the ray just below the real axis, and notes the exceptional points it passes.
 */
final class CrossingDetector implements BiConsumer<PathPoint, Expansion> {
  private static final double NEAR = 30 * Route.JUST_BELOW;

  /** A state this near to an exceptional point is within about √NEAR of it. */
  private static final double NEARLY_REAL = 1e-2;

  /** An angle that rounding cannot tell from zero. */
  private static final double ON_AXIS = 1e-13;

  /** Among levels closer than this, points off the axis come nearer to it than can be resolved. */
  private static final double SMALLEST_COMPLEX_COUPLING = 1e-9;

  private final List<Crossing> crossings = new ArrayList<>();
  private @Nullable PathPoint previous;
  private boolean noted;

  List<Crossing> crossings() {
    return crossings;
  }

  /** Returns whether the points found account for a state of S^z = 0 ending real, or complex. */
  boolean explains(Multiplet.State state, Solution end) {
    boolean startsReal = Arrays.equals(state.occupations(), state.mirror().occupations());
    boolean endsReal = Arrays.stream(end.charges()).allMatch(q -> q.imag() == 0);
    long changes = crossings.stream().filter(crossing -> crossing.eigenvalue().imag() == 0).count();
    return (changes % 2 == 0) == (startsReal == endsReal);
  }

  @Override
  public void accept(PathPoint point, Expansion expansion) {
    if (expansion.reach() > NEAR) {
      noted = false;
    } else if (!noted && previous != null && expansion.singularity().abs() < 4 * Route.JUST_BELOW) {
      noted = true;
      note(previous, point.polished());
    }
    previous = point;
  }

  private void note(PathPoint far, PathPoint near) {
    Expansion expansion = near.expand(Route.JUST_BELOW);
    Complex where = near.coupling().add(near.coupling().multiply(expansion.singularity()));
    Solution solution = near.read();
    double angle = Math.abs(where.arg());
    // Close levels give charges with huge terms in g, so the ray's own tilt is turned back first.
    Complex turn = near.coupling().conj().divide(near.coupling().abs());
    boolean real =
        Arrays.stream(solution.charges())
            .allMatch(q -> Math.abs(q.multiply(turn).imag()) < NEARLY_REAL * (1 + where.real()));
    boolean onAxis =
        real
            ? angle < 0.1 * Route.JUST_BELOW
            : angle < ON_AXIS && where.real() > SMALLEST_COMPLEX_COUPLING;
    // Rapidities also collide at isolated couplings, where the charges have no singularity.
    if (onAxis && hasSquareRoot(expansion)) {
      Complex nearRoot = near.coupling().subtract(where).sqrt();
      Complex farRoot = far.coupling().subtract(where).sqrt();
      Complex eigenvalue =
          solution
              .eigenvalue()
              .multiply(farRoot)
              .subtract(far.read().eigenvalue().multiply(nearRoot))
              .divide(farRoot.subtract(nearRoot));
      Complex[] charges =
          Arrays.stream(solution.charges())
              .map(q -> real ? ofCartesian(q.real(), 0) : q)
              .toArray(Complex[]::new);
      crossings.add(
          new Crossing(
              where.real(), real ? ofCartesian(eigenvalue.real(), 0) : eigenvalue, charges));
    }
  }

  /** For (1 − t/ρ)^α the first two terms give α = 1 − 2ρ c_2 / c_1. */
  private static boolean hasSquareRoot(Expansion expansion) {
    Lanes.Row first = expansion.terms()[1];
    int largest =
        IntStream.range(0, first.re().length)
            .boxed()
            .max(Comparator.comparingDouble(first::size))
            .orElseThrow();
    Complex ratio = expansion.terms()[2].get(largest).divide(first.get(largest));
    return ratio.multiply(expansion.singularity()).divide(Route.JUST_BELOW).subtract(0.25).abs()
        < 0.03;
  }
}
