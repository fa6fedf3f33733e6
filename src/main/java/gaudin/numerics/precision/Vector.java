package gaudin.numerics.precision;

/**
 * Numbers of one {@link Arithmetic} that change in place, entry by entry. The operands of a call
 * are vectors of the same arithmetic and length.
 */
public interface Vector<T> {
  T get(int index);

  void set(int index, T value);

  void setProduct(Vector<T> a, Vector<T> b);

  void addProduct(Vector<T> a, Vector<T> b);

  /** Takes the entries as pairs (a, b) with b below a, in dictionary order, and sets x_b − x_a. */
  void setDifferences(T[] x);

  /** Adds each such pair's entry to sums_a, and takes it off sums_b. */
  void addToEnds(T[] sums);
}
