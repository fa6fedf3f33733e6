package gaudin.numerics.precision;

import gaudin.numerics.Cancellation;

/** A vector in any precision. */
record BoxedVector<T>(Arithmetic<T> math, T[] entries) implements Vector<T> {
  @Override
  public T get(int index) {
    return entries[index];
  }

  @Override
  public void set(int index, T value) {
    entries[index] = value;
  }

  @Override
  public void setProduct(Vector<T> a, Vector<T> b) {
    for (int i = 0; i < entries.length; i++) {
      entries[i] = math.multiply(a.get(i), b.get(i));
    }
  }

  @Override
  public void addProduct(Vector<T> a, Vector<T> b) {
    Cancellation.check();
    for (int i = 0; i < entries.length; i++) {
      entries[i] = math.addProduct(entries[i], a.get(i), b.get(i));
    }
  }

  @Override
  public void setDifferences(T[] x) {
    for (int a = 0, pair = 0; a < x.length; a++) {
      for (int b = 0; b < a; b++) {
        entries[pair++] = math.subtract(x[b], x[a]);
      }
    }
  }

  @Override
  public void addToEnds(T[] sums) {
    for (int a = 0, pair = 0; a < sums.length; a++) {
      for (int b = 0; b < a; b++, pair++) {
        sums[a] = math.add(sums[a], entries[pair]);
        sums[b] = math.subtract(sums[b], entries[pair]);
      }
    }
  }
}
