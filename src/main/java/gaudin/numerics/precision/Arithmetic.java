package gaudin.numerics.precision;

import gaudin.numerics.Cancellation;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.tree.PointTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Complex arithmetic at one precision, so that an algorithm is written once for all of them. */
public interface Arithmetic<T> {
  /** Returns the relative error of one operation. */
  double epsilon();

  T of(double re, double im);

  default T of(double re) {
    return of(re, 0);
  }

  default T of(Complex z) {
    return of(z.real(), z.imag());
  }

  Complex round(T a);

  /** Returns |re| + |im|. */
  default double size(T a) {
    Complex z = round(a);
    return Math.abs(z.real()) + Math.abs(z.imag());
  }

  T add(T a, T b);

  T subtract(T a, T b);

  T multiply(T a, T b);

  T divide(T a, T b);

  default T conjugate(T a) {
    T conjugate = of(0), rest = a;
    for (double left = 1; left > epsilon(); left *= 0x1p-53) {
      Complex part = round(rest);
      conjugate = add(conjugate, of(part.conj()));
      rest = subtract(rest, of(part));
    }
    return conjugate;
  }

  /** Returns the product of two matrices that are given by their rows. */
  default List<T[]> product(List<T[]> left, List<T[]> right) {
    List<T[]> product = new ArrayList<>();
    for (T[] factors : left) {
      Cancellation.check();
      T[] row = zeros(right.get(0).length);
      for (int i = 0; i < factors.length; i++) {
        T[] other = right.get(i);
        for (int c = 0; c < row.length; c++) {
          row[c] = addProduct(row[c], factors[i], other[c]);
        }
      }
      product.add(row);
    }
    return product;
  }

  /** Returns sum + a b. */
  default T addProduct(T sum, T a, T b) {
    return add(sum, multiply(a, b));
  }

  /** Returns the sum of a long list with heavy cancellation, as accurately as is cheap. */
  default T sum(T[] terms) {
    return Arrays.stream(terms).reduce(of(0), this::add);
  }

  /** Returns Σ a_i b_(order − i) for i from the first to the last. */
  default T convolve(T[] a, T[] b, int order, int first, int last) {
    T sum = of(0);
    for (int i = first; i <= last; i++) {
      sum = addProduct(sum, a[i], b[order - i]);
    }
    return sum;
  }

  T[] zeros(int length);

  default T[] vector(int length, IntFunction<T> entry) {
    T[] vector = zeros(length);
    for (int i = 0; i < length; i++) {
      vector[i] = entry.apply(i);
    }
    return vector;
  }

  default T[] add(T[] a, T[] b) {
    T[] sum = a.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] = add(a[i], b[i]);
    }
    return sum;
  }

  default Row round(T[] vector) {
    Row rounded = Row.of(vector.length);
    for (int i = 0; i < vector.length; i++) {
      rounded.set(i, round(vector[i]));
    }
    return rounded;
  }

  /** Returns the arithmetic that has at least this many bits. */
  static Arithmetic<?> ofBits(int bits) {
    return bits <= 53
        ? new DoubleArithmetic()
        : bits <= 106 ? new DoubleDoubleArithmetic() : new BigArithmetic(bits);
  }

  /**
   * Points that are each a real lead plus a rest, so that close ones keep their distance's digits.
   */
  final class Points<T> {
    private final double[] lead;
    private final T[] rest;
    private volatile @Nullable PointTree tree;

    /** Takes over the arrays. */
    public Points(double[] lead, T[] rest) {
      this.lead = lead;
      this.rest = rest;
    }

    public double[] lead() {
      return lead;
    }

    public T[] rest() {
      return rest;
    }

    /** Returns these points in doubles, as a tree that is built once. */
    public PointTree tree(Arithmetic<T> math) {
      PointTree known = tree;
      if (known == null) {
        known = new PointTree(lead, math.round(rest));
        tree = known;
      }
      return known;
    }
  }

  /**
   * Σ w / (z − x) and Σ w / (z − x)² at each target z.
   *
   * @param crowding Σ 1 / |z − x|², over the near sources at least
   */
  record PairSums<T>(T[] first, T[] second, double[] crowding) {}

  /** Returns a − b, for one of each set of points. */
  default T distance(Points<T> first, int a, Points<T> second, int b) {
    return add(
        subtract(of(first.lead[a]), of(second.lead[b])), subtract(first.rest[a], second.rest[b]));
  }

  /**
   * Sums over the sources x, but for the target itself where the two sets are one.
   *
   * @param tolerance the relative error allowed for far sources
   */
  default PairSums<T> pairSums(
      Points<T> targets, Points<T> sources, T[] weights, double tolerance) {
    int count = targets.lead.length;
    PairSums<T> sums = new PairSums<>(zeros(count), zeros(count), new double[count]);
    for (int a = 0; a < count; a++) {
      Cancellation.check();
      for (int b = 0; b < weights.length; b++) {
        if (a != b || !targets.equals(sources)) {
          T inverse = divide(of(1), distance(targets, a, sources, b)),
              term = multiply(weights[b], inverse);
          sums.first[a] = add(sums.first[a], term);
          sums.second[a] = addProduct(sums.second[a], term, inverse);
          sums.crowding[a] += round(inverse).norm();
        }
      }
    }
    return sums;
  }

  /** Returns numbers of another precision in this one, with all the digits that both hold. */
  default <U> T[] from(Arithmetic<U> other, U[] values) {
    T[] converted = zeros(values.length);
    for (int i = 0; i < values.length; i++) {
      U rest = values[i];
      for (double left = 1; left > Math.max(epsilon(), other.epsilon()); left *= 0x1p-53) {
        Complex part = other.round(rest);
        converted[i] = add(converted[i], of(part));
        rest = other.subtract(rest, other.of(part));
      }
    }
    return converted;
  }

  /** Returns the sum of some doubles, with no rounding but the last. */
  default T exactSum(double[] terms) {
    BigArithmetic big = new BigArithmetic(BigArithmetic.MOST_BITS);
    BigArithmetic.Value sum = Arrays.stream(terms).mapToObj(big::of).reduce(big.of(0), big::add);
    return from(big, new BigArithmetic.Value[] {sum})[0];
  }

  /** Returns a vector of zeros to work in. */
  default Vector<T> workspace(int length) {
    return new BoxedVector<>(this, zeros(length));
  }

  /** Returns a matrix of zeros. */
  default Matrix<T> matrix(int height, int width) {
    return new BoxedMatrix<>(this, height, width);
  }
}
