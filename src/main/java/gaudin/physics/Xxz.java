package gaudin.physics;

/** The trigonometric family: W(u) = u. */
record Xxz() implements GaudinFamily {
  @Override
  public double offset() {
    return 0;
  }

  @Override
  public double slope() {
    return 1;
  }
}
