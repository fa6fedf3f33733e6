package gaudin.physics;

/** The rational family: W(u) = 1. */
record Xxx() implements GaudinFamily {
  @Override
  public double offset() {
    return 1;
  }

  @Override
  public double slope() {
    return 0;
  }
}
