package gaudin.numerics.precision;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.figure.Mark.Points;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.linear.DenseLu;
import gaudin.numerics.precision.Arithmetic.PairSums;
import gaudin.numerics.tree.CauchySums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.Sum;

/** Machine precision, with matrices in primitive arrays so that L = 1000 is affordable. */
public final class DoubleArithmetic implements Arithmetic<Complex> {
  public static final double EPSILON = 0x1p-53;

  /** Up to here, trees and vector instructions cost more to set up than they save. */
  private static final int FEW_PAIRS = 2000;

  @Override
  public double epsilon() {
    return EPSILON;
  }

  @Override
  public Complex of(double re, double im) {
    return ofCartesian(re, im);
  }

  @Override
  public Complex round(Complex a) {
    return a;
  }

  @Override
  public Complex add(Complex a, Complex b) {
    return a.add(b);
  }

  @Override
  public Complex subtract(Complex a, Complex b) {
    return a.subtract(b);
  }

  @Override
  public Complex multiply(Complex a, Complex b) {
    return addProduct(Complex.ZERO, a, b);
  }

  @Override
  public Complex addProduct(Complex sum, Complex a, Complex b) {
    return ofCartesian(
        sum.real() + (a.real() * b.real() - a.imag() * b.imag()),
        sum.imag() + (a.real() * b.imag() + a.imag() * b.real()));
  }

  @Override
  public List<Complex[]> product(List<Complex[]> left, List<Complex[]> right) {
    Row[] others = right.stream().map(Row::of).toArray(Row[]::new);
    int width = others[0].length();
    List<Complex[]> product = new ArrayList<>();
    for (Complex[] factors : left) {
      Row row = Row.of(width);
      for (int i = 0; i < factors.length; i++) {
        Lanes.addMultiple(width, row, factors[i].real(), factors[i].imag(), others[i]);
      }
      product.add(row.toArray());
    }
    return product;
  }

  @Override
  public Complex convolve(Complex[] a, Complex[] b, int order, int first, int last) {
    double re = 0, im = 0;
    for (int i = first; i <= last; i++) {
      Complex x = a[i], y = b[order - i];
      re += x.real() * y.real() - x.imag() * y.imag();
      im += x.real() * y.imag() + x.imag() * y.real();
    }
    return ofCartesian(re, im);
  }

  @Override
  public Complex divide(Complex a, Complex b) {
    if (b.imag() == 0) {
      return a.divide(b.real());
    }
    double scale = 1 / (b.real() * b.real() + b.imag() * b.imag());
    double re = b.real() * scale, im = -b.imag() * scale;
    return ofCartesian(a.real() * re - a.imag() * im, a.real() * im + a.imag() * re);
  }

  @Override
  public Complex sum(Complex[] terms) {
    Sum re = Sum.create();
    Sum im = Sum.create();
    for (Complex term : terms) {
      re.add(term.real());
      im.add(term.imag());
    }
    return ofCartesian(re.getAsDouble(), im.getAsDouble());
  }

  /** The compensated sum is exact but for the square of the rounding. */
  @Override
  public Complex exactSum(double[] terms) {
    return of(Sum.of(terms).getAsDouble());
  }

  @Override
  public <U> Complex[] from(Arithmetic<U> other, U[] values) {
    Complex[] converted = new Complex[values.length];
    for (int i = 0; i < values.length; i++) {
      converted[i] = other.round(values[i]);
    }
    return converted;
  }

  @Override
  public Complex[] zeros(int length) {
    Complex[] zeros = new Complex[length];
    Arrays.fill(zeros, Complex.ZERO);
    return zeros;
  }

  @Override
  public PairSums<Complex> pairSums(
      Points<Complex> targets, Points<Complex> sources, Complex[] weights, double tolerance) {
    if (targets.lead().length * weights.length <= FEW_PAIRS) {
      return fewPairSums(targets, sources, weights);
    }
    CauchySums.Sums sums =
        new CauchySums(sources.tree(this), Row.of(weights), tolerance).at(targets.tree(this), true);
    return new PairSums<>(sums.first().toArray(), sums.second().toArray(), sums.crowding());
  }

  private static PairSums<Complex> fewPairSums(
      Points<Complex> targets, Points<Complex> sources, Complex[] weights) {
    int count = targets.lead().length;
    PairSums<Complex> sums =
        new PairSums<>(new Complex[count], new Complex[count], new double[count]);
    for (int a = 0; a < count; a++) {
      double firstRe = 0, firstIm = 0, secondRe = 0, secondIm = 0;
      for (int b = 0; b < weights.length; b++) {
        Complex own = targets.rest()[a], other = sources.rest()[b];
        double x = (targets.lead()[a] - sources.lead()[b]) + (own.real() - other.real());
        double y = other.imag() - own.imag(), scale = x == 0 && y == 0 ? 0 : 1 / (x * x + y * y);
        double p = x * scale, q = y * scale, u = weights[b].real(), v = weights[b].imag();
        double re = u * p - v * q, im = u * q + v * p;
        firstRe += re;
        firstIm += im;
        secondRe += re * p - im * q;
        secondIm += re * q + im * p;
        sums.crowding()[a] += scale;
      }
      sums.first()[a] = ofCartesian(firstRe, firstIm);
      sums.second()[a] = ofCartesian(secondRe, secondIm);
    }
    return sums;
  }

  @Override
  public Complex distance(Points<Complex> first, int a, Points<Complex> second, int b) {
    Complex x = first.rest()[a], y = second.rest()[b];
    return ofCartesian(
        (first.lead()[a] - second.lead()[b]) + (x.real() - y.real()), x.imag() - y.imag());
  }

  @Override
  public Vector<Complex> workspace(int length) {
    return new FlatVector(Row.of(length));
  }

  @Override
  public Matrix<Complex> matrix(int height, int width) {
    return new FlatMatrix(Lanes.rows(height, width), width);
  }

  private static final class FlatMatrix implements Matrix<Complex> {
    private final Row[] rows;
    private final int width;

    FlatMatrix(Row[] rows, int width) {
      this.rows = rows;
      this.width = width;
    }

    @Override
    public void set(int row, int column, Complex value) {
      rows[row].set(column, value.real(), value.imag());
    }

    @Override
    public void addRow(int row, Complex factor, Matrix<Complex> other) {
      Lanes.addMultiple(
          width, rows[row], factor.real(), factor.imag(), ((FlatMatrix) other).rows[row]);
    }

    @Override
    public double rowSize(int row) {
      double size = 0;
      for (int c = 0; c < width; c++) {
        size += rows[row].size(c);
      }
      return size;
    }

    @Override
    public Complex[] multiplyDifferences(Complex[] vector) {
      Row x = Row.of(vector);
      double[] xr = x.re(), xi = x.im();
      Complex[] result = new Complex[rows.length];
      for (int r = 0; r < rows.length; r++) {
        double[] ar = rows[r].re(), ai = rows[r].im();
        double re = 0, im = 0;
        for (int c = 0; c < width; c++) {
          double p = xr[c] - xr[r], q = xi[c] - xi[r];
          re += ar[c] * p - ai[c] * q;
          im += ar[c] * q + ai[c] * p;
        }
        result[r] = ofCartesian(re, im);
      }
      return result;
    }

    @Override
    public Factors<Complex> factor(double[] rowScales) {
      for (int r = 0; r < rows.length; r++) {
        Lanes.scale(width, rows[r], rowScales[r], rows[r]);
      }
      return new ScaledLu(DenseLu.factor(rows), rowScales);
    }
  }

  private record ScaledLu(DenseLu lu, double[] rowScales) implements Matrix.Factors<Complex> {
    private Row scaled(Row vector) {
      Lanes.scale(rowScales.length, vector, rowScales, vector);
      return vector;
    }

    @Override
    public Complex[] solve(Complex[] right) {
      return lu.solve(scaled(Row.of(right))).toArray();
    }

    @Override
    public Complex[] normal() {
      return scaled(lu.normal()).toArray();
    }

    @Override
    public Complex logDeterminant() {
      return lu.logDeterminant().subtract(Arrays.stream(rowScales).map(Math::log).sum());
    }
  }
}
