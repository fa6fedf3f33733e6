package gaudin.model;

/**
 * The Gaudin families. Each is its weight W(u) = offset + slope × u: spin j couples with √W(ω_j).
 */
public enum Family {
  /** The paper's: spin j couples with the weight √ω_j, so the levels are positive. */
  XXZ(0, 1),
  /** That of Rowlands and Lamacraft: all spins couple alike, and the levels are any detunings. */
  XXX(1, 0);

  private final double offset;
  private final double slope;

  Family(double offset, double slope) {
    this.offset = offset;
    this.slope = slope;
  }

  /** Returns W(0). */
  public double offset() {
    return offset;
  }

  /** Returns dW/du. Unless it is 0, the levels must be positive. */
  public double slope() {
    return slope;
  }

  /** Returns W at a level. */
  public double weight(double level) {
    return offset + slope * level;
  }
}
