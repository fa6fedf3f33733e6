package gaudin.tracking.scalar;

import gaudin.equations.BetheEquations;
import gaudin.equations.Corrector;
import gaudin.equations.PreciseBethe;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Sites;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A {@link RapidityPoint} in any precision. */
final class PrecisePoint<T> implements PathPoint.Precise<T> {
  private static final int ORDER = 12;

  private final Arithmetic<T> math;
  private final Sites sites;
  private final Complex g;
  private final int[] anchors;
  private final T[] offsets;
  private final double phase;

  /** Takes over the arrays. */
  PrecisePoint(
      Arithmetic<T> math, Sites sites, Complex g, int[] anchors, T[] offsets, double phase) {
    this.math = math;
    this.sites = sites;
    this.g = g;
    this.anchors = anchors;
    this.offsets = offsets;
    this.phase = phase;
  }

  @Override
  public Complex coupling() {
    return g;
  }

  @Override
  public double phase() {
    return phase;
  }

  @Override
  public <U> PrecisePoint<U> in(Arithmetic<U> finer) {
    return new PrecisePoint<>(finer, sites, g, anchors, finer.from(math, offsets), phase)
        .polished();
  }

  @Override
  public PrecisePoint<T> polished() {
    T[] polished = offsets.clone();
    PreciseBethe<T> equations = new PreciseBethe<>(math, sites, g, anchors, polished);
    equations.exhaust(math.epsilon());
    return new PrecisePoint<>(math, sites, g, anchors, polished, equations.phase());
  }

  @Override
  public Expansion expand(double unit) {
    PreciseBethe<T> equations = new PreciseBethe<>(math, sites, g, anchors, offsets);
    equations.linearize();
    List<T[]> moves = equations.taylor(ORDER, unit);
    Row[] terms = Lanes.rows(ORDER + 1, anchors.length);
    for (int k = 1; k <= ORDER; k++) {
      for (int a = 0; a < anchors.length; a++) {
        Complex term = math.round(moves.get(k)[a]).divide(equations.scale(a));
        terms[k].set(a, term.real(), term.imag());
      }
    }
    return new Expansion(
        unit, terms, (weights, next, settled) -> stepTo(moves, weights, next, settled));
  }

  private @Nullable PathPoint stepTo(List<T[]> moves, Row weights, Complex next, double settled) {
    T[] predicted = offsets.clone();
    for (int k = 1; k <= ORDER; k++) {
      T weight = math.of(weights.get(k));
      T[] move = moves.get(k);
      Arrays.setAll(predicted, a -> math.addProduct(predicted[a], weight, move[a]));
    }
    int[] nearest = new int[anchors.length];
    for (int a = 0; a < nearest.length; a++) {
      double anchor = BetheEquations.pole(sites, anchors[a]);
      nearest[a] = BetheEquations.nearestPole(sites, anchor, math.round(predicted[a]).real());
      T moved = math.subtract(math.of(anchor), math.of(BetheEquations.pole(sites, nearest[a])));
      predicted[a] = math.add(predicted[a], moved);
    }
    PreciseBethe<T> equations = new PreciseBethe<>(math, sites, next, nearest, predicted);
    return equations.converge(Corrector.STEP_LIMIT, settled)
        ? new PrecisePoint<>(math, sites, next, nearest, predicted, equations.phase())
        : null;
  }

  @Override
  public Row excessSeries(int order) {
    PreciseBethe<T> equations = new PreciseBethe<>(math, sites, g, anchors, offsets);
    equations.linearize();
    List<T[]> moves = equations.taylor(order, 1);
    Row series = Row.of(order + 1);
    for (int k = 0; k <= order; k++) {
      series.set(k, math.round(k == 0 ? excess(offsets) : math.sum(moves.get(k))));
    }
    return series;
  }

  /** With q = s (2g W Λ − i + terms linear in g), ⟨S^z⟩ = −s + 2i g s W dΛ/dt. */
  @Override
  public Complex[] magnetization() {
    PreciseBethe<T> equations = new PreciseBethe<>(math, sites, g, anchors, offsets);
    equations.linearize();
    T[] speeds = equations.taylor(1, 1).get(1);
    Complex[] values = new Complex[sites.size()];
    for (int j = 0; j < values.length; j++) {
      T sum = math.of(0);
      for (int a = 0; a < speeds.length; a++) {
        T inverse = equations.inverseDistance(a, j);
        sum = math.addProduct(sum, speeds[a], math.multiply(inverse, inverse));
      }
      values[j] =
          math.round(sum)
              .multiply(g)
              .multiplyImaginary(2 * sites.weight(j))
              .subtract(1)
              .multiply(sites.spin(j));
    }
    return values;
  }

  @Override
  public Precise<T> asCharges() {
    return ChargePoint.withCharges(
        math, sites, anchors.length - sites.totalSpin(), g, readAllDigits().charges());
  }

  @Override
  public Reading<T> readAllDigits() {
    T[] polished = offsets.clone();
    PreciseBethe<T> equations = new PreciseBethe<>(math, sites, g, anchors, polished);
    equations.exhaust(math.epsilon());
    equations.iterate();
    List<T[]> doubts = new ArrayList<>();
    doubts.add(equations.correction());
    SplittableRandom random = new SplittableRandom(1);
    for (int probe = 0; probe < Corrector.PROBES; probe++) {
      doubts.add(equations.roundingProbe(random));
    }
    T excess = excess(polished);
    double size = math.size(excess) + Arrays.stream(polished).mapToDouble(math::size).sum();
    double doubt = doubts.stream().mapToDouble(move -> math.size(math.sum(move))).sum();
    T factor = math.addProduct(math.of(0, 1), math.of(g), math.of(sites.family().slope()));
    T shift =
        math.multiply(
            math.of(g), math.of(sites.family().rapidityShift(anchors.length - sites.totalSpin())));
    T[] charges = math.zeros(sites.size());
    double chargeError = 0;
    for (int j = 0; j < charges.length; j++) {
      chargeError = Math.max(chargeError, readCharge(j, equations, doubts, charges));
    }
    return new Reading<>(
        math,
        math.addProduct(shift, factor, excess),
        math.size(factor) * (doubt + 4 * math.epsilon() * size) + math.epsilon() * math.size(shift),
        charges,
        chargeError);
  }

  /** Returns Σv − Σsω. The levels are summed exactly, since they may cancel to nothing. */
  private T excess(T[] polished) {
    BigDecimal levels = BigDecimal.ZERO;
    for (int anchor : anchors) {
      levels = levels.add(new BigDecimal(BetheEquations.pole(sites, anchor)));
    }
    for (int j = 0; j < sites.size(); j++) {
      levels =
          levels.subtract(new BigDecimal(sites.level(j)).multiply(new BigDecimal(sites.spin(j))));
    }
    T sum = math.of(0);
    while (levels.signum() != 0) {
      double part = levels.doubleValue();
      sum = math.add(sum, math.of(part));
      levels = levels.subtract(new BigDecimal(part));
    }
    return math.add(sum, math.sum(polished));
  }

  /** Writes q_j = s [2g (W Λ(ω) − d M − a − d s/2) − i], and returns its error. */
  private double readCharge(int j, PreciseBethe<T> equations, List<T[]> doubts, T[] charges) {
    T level = math.of(sites.level(j)), weight = math.of(sites.weight(j));
    T sum =
        math.of(
            sites.family().slope() * (sites.totalSpin() - anchors.length - 0.5 * sites.spin(j)));
    double size = math.size(sum), doubt = 0;
    for (int a = 0; a < anchors.length; a++) {
      T term = math.multiply(weight, equations.inverseDistance(a, j));
      sum = math.subtract(sum, term);
      size += math.size(term);
      double slope = math.size(term) * math.size(equations.inverseDistance(a, j));
      for (T[] move : doubts) {
        doubt += slope * math.size(move[a]);
      }
    }
    for (int k = 0; k < sites.size(); k++) {
      if (k != j) {
        T ratio = math.divide(weight, math.subtract(level, math.of(sites.level(k))));
        sum = math.addProduct(sum, math.of(-sites.spin(k)), ratio);
        size += sites.spin(k) * math.size(ratio);
      }
    }
    charges[j] =
        math.multiply(
            math.of(2 * sites.spin(j)), math.addProduct(math.of(0, -0.5), math.of(g), sum));
    return 2 * sites.spin(j) * (g.abs() * (doubt + 2 * math.epsilon() * size) + math.epsilon());
  }
}
