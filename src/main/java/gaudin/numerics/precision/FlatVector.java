package gaudin.numerics.precision;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import org.apache.commons.numbers.complex.Complex;

/** A vector of doubles in primitive arrays. */
record FlatVector(Row row) implements Vector<Complex> {
  @Override
  public Complex get(int index) {
    return row.get(index);
  }

  @Override
  public void set(int index, Complex value) {
    row.set(index, value);
  }

  @Override
  public void setProduct(Vector<Complex> a, Vector<Complex> b) {
    Lanes.multiply(row.re().length, row, ((FlatVector) a).row, ((FlatVector) b).row);
  }

  @Override
  public void addProduct(Vector<Complex> a, Vector<Complex> b) {
    Lanes.addProduct(row.re().length, row, ((FlatVector) a).row, ((FlatVector) b).row);
  }

  @Override
  public void setDifferences(Complex[] x) {
    Row values = Row.of(x);
    setDifferences(row.re(), values.re());
    setDifferences(row.im(), values.im());
  }

  private static void setDifferences(double[] out, double[] x) {
    for (int a = 0, pair = 0; a < x.length; a++) {
      for (int b = 0; b < a; b++) {
        out[pair++] = x[b] - x[a];
      }
    }
  }

  @Override
  public void addToEnds(Complex[] sums) {
    Row values = Row.of(sums);
    addToEnds(row.re(), values.re());
    addToEnds(row.im(), values.im());
    for (int a = 0; a < sums.length; a++) {
      sums[a] = values.get(a);
    }
  }

  private static void addToEnds(double[] entries, double[] sums) {
    for (int a = 0, pair = 0; a < sums.length; a++) {
      for (int b = 0; b < a; b++, pair++) {
        sums[a] += entries[pair];
        sums[b] -= entries[pair];
      }
    }
  }
}
