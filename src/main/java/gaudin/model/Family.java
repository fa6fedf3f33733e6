package gaudin.model;

/** The Gaudin families. They differ in how strongly each spin couples. */
public enum Family {
  /** The paper's: spin j couples with the weight √ω_j, so the levels are positive. */
  XXZ,
  /** That of Rowlands and Lamacraft: all spins couple alike, and the levels are any detunings. */
  XXX
}
