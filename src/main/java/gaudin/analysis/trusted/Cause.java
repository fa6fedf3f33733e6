package gaudin.analysis.trusted;

/**
 * Why a row is not proved. No cause implies that the row's value is wrong. The texts are written to
 * CSV files without quotes, so they must contain no comma.
 */
public enum Cause {
  UNCHECKED("the solver gave no checked value"),
  EXCEPTIONAL_POINT("the state lies on an exceptional point"),
  WHOLE_INVERSE_COUPLING("the rapidities are singular at a whole 1/G"),
  NO_RAPIDITIES("no regular rapidities were found"),
  POLE("the rapidities lie on a pole of the Bethe equations or past the range of doubles"),
  NO_ROOT("Krawczyk's test finds no simple root at the rapidities"),
  TOO_WIDE("the proof does not come near enough to the value"),
  MISPLACED("the sector or the multiplicity is not that of the proved state"),
  NOT_DISTINCT("the state cannot be told from that of another row");

  private final String text;

  Cause(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }
}
