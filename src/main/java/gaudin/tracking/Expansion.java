package gaudin.tracking;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.StatePoint;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * The Taylor series of a path at a point, in t / unit, with what it tells of the nearest
 * singularity.
 *
 * @param terms of the unknowns, from order 1
 * @param scaled by order from 0, in the measure in which different states lie about 1 apart
 */
public record Expansion<T>(StatePoint<T> point, double unit, List<T[]> terms, Row[] scaled) {
  public static <T> Expansion<T> of(StatePoint<T> point, double unit) {
    return of(
        point,
        unit,
        point.series(point.linearize(), StepControl.Settings.INDIVIDUAL.order(), unit));
  }

  static <T> Expansion<T> of(StatePoint<T> point, double unit, List<T[]> terms) {
    Row[] scaled = new Row[terms.size() + 1];
    for (int k = 1; k < scaled.length; k++) {
      scaled[k] = point.scaled(terms.get(k - 1));
    }
    scaled[0] = Row.of(scaled[1].length());
    return new Expansion<>(point, unit, terms, scaled);
  }

  double allowedStep(StepControl control) throws TrackingFailure {
    return control.nextStepSize(squaredSize(0), squaredSize(1), squaredSize(2), unit);
  }

  /** Returns the step that the series alone allows, or 0 if it allows none. */
  public double allowedStep() {
    try {
      return allowedStep(new StepControl(StepControl.Settings.INDIVIDUAL, null));
    } catch (TrackingFailure singular) {
      return 0;
    }
  }

  private double squaredSize(int ordersBack) {
    double size = scaled[scaled.length - 1 - ordersBack].largest();
    return size * size;
  }

  /** Returns the sum of the terms. For a plain step, the weights are the powers of its length. */
  public T[] sum(Row weights) {
    Arithmetic<T> math = point.math();
    T[] sum = math.zeros(terms.get(0).length);
    for (int k = terms.size(); k > 0; k--) {
      T weight = math.of(weights.get(k));
      T[] term = terms.get(k - 1);
      for (int i = 0; i < sum.length; i++) {
        sum[i] = math.addProduct(sum[i], weight, term[i]);
      }
    }
    return sum;
  }

  /** Returns the offset in t of the nearest singularity. It means little unless one dominates. */
  public Complex singularity() {
    int last = scaled.length - 1;
    // For (1 − t/ρ)^α the ratios of terms obey k r_k − (k − 1) r_(k−1) = 1/ρ, whatever α is.
    return ofCartesian(unit, 0)
        .divide(ratio(last).multiply(last).subtract(ratio(last - 1).multiply(last - 1)));
  }

  private Complex ratio(int order) {
    Complex dot = Complex.ZERO;
    double norm = 0;
    for (int i = 0; i < scaled[order].length(); i++) {
      Complex before = scaled[order - 1].get(i);
      dot = dot.add(before.conj().multiply(scaled[order].get(i)));
      norm += before.norm();
    }
    return dot.divide(norm);
  }
}
