package gaudin.tracking;

/** How a state was solved, from the cheapest way to the dearest. */
public enum Way {
  CLOSED_FORM("closed form"),
  CHARGE_LANES("lanes of charges"),
  LANES("lanes of rapidities"),
  LANES_REFINED("lanes of rapidities, refined with more digits"),
  LANES_THEN_CHARGES("lanes of rapidities, and a last step in the charges"),
  SINGLE("alone, in double precision"),
  SINGLE_PRECISE("alone, with more digits");

  private final String text;

  Way(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }
}
