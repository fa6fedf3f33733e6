package gaudin.model;

/**
 * The operator 𝓛 = i Σ (Ω + ω_j) S^z_j − g₀ (S^z)² − g Σ √(ω_j ω_k) (S^x_j S^x_k + S^y_j S^y_k).
 *
 * @param levels the ω_j
 * @param g the coupling, from 0 to 1e8; for the Hermitian model G, of either sign
 * @param g0 the dephasing g₀
 * @param omega0 the common field Ω
 * @param kind which operator is meant
 */
public record Model(Levels levels, double g, double g0, double omega0, Kind kind) {
  private static final double MAX_COUPLING = 1e8;
  private static final double MAX_SHIFT = 1e30;

  /** The operators that the same equations solve. */
  public enum Kind {
    /** 𝓛 on L spin-1 sites: 3^L eigenvalues. */
    LIOUVILLIAN,
    /** H = −i𝓛 at g = −iG. An eigenvalue's real part is the energy. */
    HERMITIAN,
    /** The Lindbladian of L spins 1/2: 𝓛 on every subset of them, 4^L eigenvalues. */
    FULL_LINDBLADIAN
  }

  /** Checks the parameters. */
  public Model {
    if (kind != Kind.HERMITIAN && g < 0) {
      throw new InvalidInputException(
          "The coupling g is " + g + ", but it is a rate: give 0 or more.");
    }
    if (!(Math.abs(g) <= MAX_COUPLING)) {
      throw new InvalidInputException(
          "The coupling is " + g + "; give a number no larger than 1e8.");
    }
    if (!(g0 >= 0 && g0 <= MAX_SHIFT)) {
      throw new InvalidInputException(
          "The dephasing g0 is " + g0 + ", but it is a rate: give a number from 0 to 1e30.");
    }
    if (!(Math.abs(omega0) <= MAX_SHIFT)) {
      throw new InvalidInputException(
          "The field omega0 is " + omega0 + "; give a number from -1e30 to 1e30.");
    }
    if (kind == Kind.HERMITIAN && g0 != 0) {
      throw new InvalidInputException("The Hermitian model has no dephasing; set g0 to 0.");
    }
    // Adding zero turns -0.0 into 0.0, so that equal models compare equal.
    g += 0.0;
    g0 += 0.0;
    omega0 += 0.0;
  }

  /** Returns the Liouvillian at Ω = g₀ = 0. */
  public static Model of(Levels levels, double g) {
    return new Model(levels, g, 0, 0, Kind.LIOUVILLIAN);
  }

  /** Returns this model at another coupling. */
  public Model withCoupling(double coupling) {
    return new Model(levels, coupling, g0, omega0, kind);
  }

  /** Returns the number of sites, L. */
  public int size() {
    return levels.size();
  }

  /** Returns whether this is the Hermitian model. */
  public boolean isHermitian() {
    return kind == Kind.HERMITIAN;
  }
}
