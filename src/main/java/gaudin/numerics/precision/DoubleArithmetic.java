package gaudin.numerics.precision;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.linear.DenseLu;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.Sum;

/** Machine precision, with matrices in primitive arrays so that L = 1000 is affordable. */
public final class DoubleArithmetic implements Arithmetic<Complex> {
  public static final double EPSILON = 0x1p-53;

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
    return a.multiply(b);
  }

  @Override
  public Complex divide(Complex a, Complex b) {
    return b.imag() == 0 ? a.divide(b.real()) : a.divide(b);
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

  @Override
  public Complex[] zeros(int length) {
    Complex[] zeros = new Complex[length];
    Arrays.fill(zeros, Complex.ZERO);
    return zeros;
  }

  @Override
  public Matrix<Complex> matrix(int height, int width) {
    return new FlatMatrix(Lanes.rows(height, width), width);
  }

  private static final class FlatMatrix implements Matrix<Complex> {
    private final Row[] rows;
    private final int width;
    private double phase;

    FlatMatrix(Row[] rows, int width) {
      this.rows = rows;
      this.width = width;
    }

    @Override
    public double determinantPhase() {
      return phase;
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
      Row x = unbox(vector);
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
    public UnaryOperator<Complex[]> factor(double[] rowScales) {
      for (int r = 0; r < rows.length; r++) {
        Lanes.scale(width, rows[r], rowScales[r], rows[r]);
      }
      DenseLu lu = DenseLu.factor(rows);
      phase = lu.determinantPhase();
      return right -> {
        Row scaled = unbox(right);
        Lanes.scale(right.length, scaled, rowScales, scaled);
        Complex[] solution = new Complex[width];
        Arrays.setAll(solution, lu.solve(scaled)::get);
        return solution;
      };
    }

    private static Row unbox(Complex[] vector) {
      Row row = Row.of(vector.length);
      for (int i = 0; i < vector.length; i++) {
        row.set(i, vector[i].real(), vector[i].imag());
      }
      return row;
    }
  }
}
