package gaudin.analysis.trusted;

import java.math.BigInteger;

/** How many independent eigenvectors of one sector are proved, and how many the sector has. */
public final class SectorCount {
  private final double sz;
  private final BigInteger proved;
  private final BigInteger dimension;

  SectorCount(double sz, BigInteger proved, BigInteger dimension) {
    this.sz = sz;
    this.proved = proved;
    this.dimension = dimension;
  }

  public double sz() {
    return sz;
  }

  public BigInteger proved() {
    return proved;
  }

  public BigInteger dimension() {
    return dimension;
  }

  /** Returns whether it is proved that no state of the sector is missing. */
  public boolean isWhole() {
    return proved.equals(dimension);
  }
}
