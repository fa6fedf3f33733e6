package gaudin.accuracy;

import gaudin.model.Family;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.numerics.precision.BigArithmetic;
import gaudin.numerics.precision.BigArithmetic.Value;
import gaudin.numerics.precision.Matrix;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * One sector of the dense operator in 420 bits, which knows nothing of the Bethe ansatz.
 *
 * <p>Lanczos's method makes the matrix tridiagonal, and Aberth's iteration then takes any guesses
 * to all roots of its determinant at once. A wrong or doubled guess ends on the root it missed.
 */
final class PreciseSector {
  private static final BigArithmetic MATH = new BigArithmetic(420);

  private final List<int[]> states = new ArrayList<>();
  private final Map<List<Integer>, Integer> index = new HashMap<>();
  private final Model model;
  private final Value g;
  private final Value[] weights;
  private final List<Value> diagonal = new ArrayList<>();
  private final List<Value> couplings = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(7);

  /** Takes the family, levels and spins of a model, and a complex coupling. */
  PreciseSector(Model model, Complex g, double sz) {
    this.model = model;
    this.g = MATH.of(g);
    list(new int[model.size()], 0, (int) (sz + model.totalSpin()));
    weights = MATH.zeros(states.size());
    Arrays.setAll(weights, i -> weight(states.get(i)));
    tridiagonalise();
  }

  private void list(int[] state, int site, int left) {
    for (int n = 0; site < state.length && n <= capacity(site); n++) {
      state[site] = n;
      list(state, site + 1, left - n);
    }
    if (site == state.length && left == 0) {
      index.put(key(state), states.size());
      states.add(state.clone());
    }
  }

  private int capacity(int site) {
    return (int) (2 * model.spins().get(site));
  }

  private double coupling(int site) {
    return model.family() == Family.XXZ ? model.levels().get(site) : 1;
  }

  private static List<Integer> key(int[] state) {
    return Arrays.stream(state).boxed().toList();
  }

  /** Scaling the basis by the roots of these weights clears all roots from the matrix. */
  private Value weight(int[] state) {
    Value product = MATH.of(1);
    for (int j = 0; j < state.length; j++) {
      for (int n = 0; n < state[j]; n++) {
        product =
            MATH.multiply(
                MATH.multiply(product, MATH.of(coupling(j))), MATH.of((n + 1) * (capacity(j) - n)));
      }
    }
    return product;
  }

  /**
   * Returns ⟨S^z_j⟩ of the eigenvector at an eigenvalue that is known to 60 digits, by inverse
   * iteration. Returns nothing if two starts disagree, as they do where that is degenerate.
   */
  List<Complex> magnetization(BigDecimal re, BigDecimal im) {
    Matrix.Factors<Value> factors = shifted(re, im);
    List<List<Complex>> found = new ArrayList<>();
    for (int start = 0; start < 2; start++) {
      Value[] vector = iterate(factors);
      found.add(IntStream.range(0, model.size()).mapToObj(j -> meanSz(vector, j)).toList());
    }
    return IntStream.range(0, model.size())
            .allMatch(j -> found.get(0).get(j).subtract(found.get(1).get(j)).abs() < 1e-12)
        ? found.get(0)
        : List.of();
  }

  /**
   * Returns the eigenvectors of such an eigenvalue, with ψᵀψ = 1 and orthogonal in that product.
   * Returns none if there are more than expected.
   */
  List<Map<Label, Complex>> vectors(BigDecimal re, BigDecimal im, int expected) {
    Matrix.Factors<Value> factors = shifted(re, im);
    List<Value[]> basis = new ArrayList<>(), duals = new ArrayList<>();
    List<Map<Label, Complex>> vectors = new ArrayList<>();
    while (true) {
      Value[] vector = iterate(factors);
      Value scale = MATH.of(1 / length(vector));
      Arrays.setAll(vector, i -> MATH.multiply(vector[i], scale));
      orthogonalise(vector, basis, duals);
      if (basis.size() == expected) {
        return length(vector) < 1e-20 ? vectors : List.of();
      }
      Value[] dual = MATH.vector(vector.length, i -> MATH.multiply(vector[i], weights[i]));
      Value norm = dot(dual, vector);
      Arrays.setAll(dual, i -> MATH.divide(dual[i], norm));
      basis.add(vector);
      duals.add(dual);
      Map<Label, Complex> amplitudes = new HashMap<>();
      for (int i = 0; i < vector.length; i++) {
        amplitudes.put(
            new Label(
                key(states.get(i)).stream().map(String::valueOf).collect(Collectors.joining())),
            MATH.round(vector[i])
                .multiply(Math.sqrt(MATH.size(weights[i])))
                .divide(MATH.round(norm).sqrt()));
      }
      vectors.add(amplitudes);
    }
  }

  private Value[] iterate(Matrix.Factors<Value> factors) {
    return factors.solve(factors.solve(randomVector()));
  }

  private Matrix.Factors<Value> shifted(BigDecimal re, BigDecimal im) {
    Value shift = MATH.addProduct(exact(re), MATH.of(0, 1), exact(im));
    shift = MATH.add(shift, MATH.of(1e-65 * MATH.size(shift) + 1e-100));
    int size = states.size();
    Matrix<Value> matrix = MATH.matrix(size, size);
    for (int column = 0; column < size; column++) {
      Value[] unit = MATH.zeros(size);
      unit[column] = MATH.of(1);
      Value[] image = apply(unit);
      image[column] = MATH.subtract(image[column], shift);
      for (int row = 0; row < size; row++) {
        matrix.set(row, column, image[row]);
      }
    }
    return matrix.factor(DoubleStream.generate(() -> 1).limit(size).toArray());
  }

  private Complex meanSz(Value[] vector, int site) {
    Value sum = MATH.of(0), norm = MATH.of(0);
    for (int i = 0; i < vector.length; i++) {
      Value share = MATH.multiply(weights[i], MATH.multiply(vector[i], vector[i]));
      sum = MATH.addProduct(sum, share, MATH.of(states.get(i)[site] - model.spins().get(site)));
      norm = MATH.add(norm, share);
    }
    return MATH.round(MATH.divide(sum, norm));
  }

  private static Value exact(BigDecimal number) {
    Value sum = MATH.of(0);
    BigDecimal rest = number;
    for (int part = 0; part < 6; part++) {
      sum = MATH.add(sum, MATH.of(rest.doubleValue()));
      rest = rest.subtract(new BigDecimal(rest.doubleValue()));
    }
    return sum;
  }

  private Value[] apply(Value[] vector) {
    Value[] out = MATH.zeros(vector.length);
    for (int i = 0; i < vector.length; i++) {
      int[] state = states.get(i);
      for (int k = 0; k < state.length; k++) {
        double spin = model.spins().get(k), m = state[k] - spin;
        Value hop = MATH.multiply(g, MATH.multiply(MATH.of(coupling(k)), vector[i]));
        out[i] =
            MATH.addProduct(
                out[i], MATH.of(0, m), MATH.multiply(MATH.of(model.levels().get(k)), vector[i]));
        out[i] = MATH.addProduct(out[i], MATH.of(m * m - spin * (spin + 1)), hop);
        for (int j = 0; j < state.length; j++) {
          if (j != k && state[k] > 0 && state[j] < capacity(j)) {
            int[] moved = state.clone();
            moved[k]--;
            moved[j]++;
            int to = index.get(key(moved));
            out[to] =
                MATH.addProduct(out[to], MATH.of(-state[k] * (capacity(k) - state[k] + 1)), hop);
          }
        }
      }
    }
    return out;
  }

  private static Value dot(Value[] a, Value[] b) {
    Value sum = MATH.of(0);
    for (int i = 0; i < a.length; i++) {
      sum = MATH.addProduct(sum, a[i], b[i]);
    }
    return sum;
  }

  private double length(Value[] vector) {
    return IntStream.range(0, vector.length)
        .mapToDouble(i -> MATH.size(vector[i]) * Math.sqrt(MATH.size(weights[i])))
        .sum();
  }

  private Value[] randomVector() {
    Value[] vector = MATH.zeros(weights.length);
    Arrays.setAll(vector, i -> MATH.of(random.nextDouble(1, 2) / Math.sqrt(MATH.size(weights[i]))));
    return vector;
  }

  private void tridiagonalise() {
    List<Value[]> basis = new ArrayList<>(), duals = new ArrayList<>();
    Value[] next = randomVector();
    Value[] image = MATH.zeros(weights.length);
    while (basis.size() < weights.length) {
      double before = length(next);
      orthogonalise(next, basis, duals);
      // Equal eigenvalues end the chain early, and a new one starts.
      if (length(next) < 1e-80 * before || before == 0) {
        next = randomVector();
        orthogonalise(next, basis, duals);
      }
      Value[] vector = next.clone(), dual = next.clone();
      Value scale = MATH.of(1 / length(next));
      Arrays.setAll(vector, i -> MATH.multiply(vector[i], scale));
      Arrays.setAll(dual, i -> MATH.multiply(vector[i], weights[i]));
      Value inverse = MATH.divide(MATH.of(1), dot(dual, vector));
      Arrays.setAll(dual, i -> MATH.multiply(dual[i], inverse));
      Value below = dot(dual, image);
      image = apply(vector);
      diagonal.add(dot(dual, image));
      couplings.add(
          duals.isEmpty()
              ? MATH.of(0)
              : MATH.multiply(below, dot(duals.get(duals.size() - 1), image)));
      basis.add(vector);
      duals.add(dual);
      next = image.clone();
    }
  }

  /** Latest first, so that the large parts are gone before the small ones are measured. */
  private static void orthogonalise(Value[] vector, List<Value[]> basis, List<Value[]> duals) {
    int count = basis.size();
    for (int step = 0; step < count + Math.min(2, count); step++) {
      int k = count - 1 - step % count;
      Value share = MATH.subtract(MATH.of(0), dot(duals.get(k), vector));
      Value[] earlier = basis.get(k);
      Arrays.setAll(vector, i -> MATH.addProduct(vector[i], share, earlier[i]));
    }
  }

  /** Returns p′ / p for the characteristic polynomial p. */
  private Value logarithmicSlope(Value z) {
    Value value = MATH.of(1), slope = MATH.of(0), lastValue = slope, lastSlope = slope;
    for (int k = 0; k < diagonal.size(); k++) {
      Value factor = MATH.subtract(z, diagonal.get(k)), coupling = couplings.get(k);
      Value nextValue =
          MATH.subtract(MATH.multiply(factor, value), MATH.multiply(coupling, lastValue));
      Value nextSlope =
          MATH.subtract(MATH.addProduct(value, factor, slope), MATH.multiply(coupling, lastSlope));
      lastValue = value;
      lastSlope = slope;
      value = nextValue;
      slope = nextSlope;
    }
    return MATH.divide(slope, value);
  }

  /** Returns how far each guess lies from an eigenvalue of its own, to within its tolerance. */
  Complex[] errors(List<Complex> guesses, double[] tolerances) {
    if (guesses.size() != states.size()) {
      throw new AssertionError(guesses.size() + " states in a sector of " + states.size());
    }
    Value[] roots = MATH.zeros(guesses.size());
    Arrays.setAll(
        roots,
        i ->
            MATH.add(
                MATH.of(guesses.get(i)),
                MATH.of(Complex.ofPolar(tolerances[i], random.nextDouble(7)))));
    double[] moved = new double[roots.length];
    Arrays.fill(moved, Double.POSITIVE_INFINITY);
    for (int round = 0; round < 300; round++) {
      for (int i = 0; i < roots.length; i++) {
        if (moved[i] > 0.3 * tolerances[i]) {
          Value step = aberthStep(roots, i);
          roots[i] = MATH.subtract(roots[i], step);
          // A guess is also held back by a neighbour, so only a second small step counts.
          moved[i] = round == 0 ? Double.POSITIVE_INFINITY : MATH.size(step);
        }
      }
    }
    Complex[] errors = new Complex[roots.length];
    Arrays.setAll(
        errors,
        i ->
            moved[i] > tolerances[i]
                ? Complex.ofCartesian(Double.NaN, Double.NaN)
                : MATH.round(MATH.subtract(MATH.of(guesses.get(i)), roots[i])));
    return errors;
  }

  private Value aberthStep(Value[] roots, int i) {
    try {
      Complex sum = MATH.round(logarithmicSlope(roots[i]));
      for (int k = 0; k < roots.length; k++) {
        if (k != i) {
          sum = sum.subtract(Complex.ONE.divide(MATH.round(MATH.subtract(roots[i], roots[k]))));
        }
      }
      return MATH.of(Complex.ONE.divide(sum));
    } catch (ArithmeticException onTheRoot) {
      return MATH.of(0);
    }
  }
}
