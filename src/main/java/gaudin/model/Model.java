package gaudin.model;

import java.util.stream.IntStream;

/**
 * The operator 𝓛 = i Σ (Ω + ω_j) S^z_j − g₀ (S^z)² − g Σ √(W_j W_k) (S^x_j S^x_k + S^y_j S^y_k).
 *
 * @param levels the ω_j
 * @param g the coupling, from 0 to 1e8; for the Hermitian model G, of either sign
 * @param g0 the dephasing g₀
 * @param omega0 the common field Ω
 * @param kind which operator is meant
 * @param family XXZ has the weights W_j = ω_j, and XXX has W_j = 1
 * @param spins the spin of each site
 */
public record Model(
    Levels levels, double g, double g0, double omega0, Kind kind, Family family, Spins spins) {
  private static final double MAX_COUPLING = 1e8;
  private static final double MAX_SHIFT = 1e30;

  /** The operators that the same equations solve. */
  public enum Kind {
    /** 𝓛 itself: 3^L eigenvalues for L spins 1. */
    LIOUVILLIAN,
    /** H = −i𝓛 at g = −iG. An eigenvalue's real part is the energy. */
    HERMITIAN,
    /** The Lindbladian of L spins 1/2: 𝓛 on every subset of them, 4^L eigenvalues. */
    FULL_LINDBLADIAN,
    /**
     * Richardson's H = Σ ε_j n_j − G Σ b†_j b_k, of the family XXX. The levels are the ε_j, and
     * each holds 2s pairs.
     */
    PAIRING;

    private boolean isHermitian() {
      return this == HERMITIAN || this == PAIRING;
    }
  }

  /** Checks the parameters. */
  public Model {
    if (!kind.isHermitian() && g < 0) {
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
    if (kind.isHermitian() && g0 != 0) {
      throw new InvalidInputException("The Hermitian model has no dephasing; set g0 to 0.");
    }
    if (kind == Kind.PAIRING && (family != Family.XXX || omega0 != 0)) {
      throw new InvalidInputException(
          "The pairing model is of the family XXX, and has no field omega0.");
    }
    if (family.slope() != 0) {
      levels.requirePositive();
    }
    if (spins.values().size() != 1 && spins.values().size() != levels.size()) {
      throw new InvalidInputException(
          "There are "
              + spins.values().size()
              + " spins and "
              + levels.size()
              + " levels; give one spin for all, or one for each.");
    }
    spins = spins.values().stream().distinct().count() == 1 ? Spins.of(spins.get(0)) : spins;
    if (kind == Kind.FULL_LINDBLADIAN && !spins.equals(Spins.ONE)) {
      throw new InvalidInputException(
          "The full Lindbladian is that of spins 1/2, whose operators have spin 1; it takes no"
              + " other spins.");
    }
    // Adding zero turns -0.0 into 0.0, so that equal models compare equal.
    g += 0.0;
    g0 += 0.0;
    omega0 += 0.0;
  }

  /** Makes a model of the paper's family with spins 1, or the pairing model with spins 1/2. */
  public Model(Levels levels, double g, double g0, double omega0, Kind kind) {
    this(
        levels,
        g,
        g0,
        omega0,
        kind,
        kind == Kind.PAIRING ? Family.XXX : Family.XXZ,
        kind == Kind.PAIRING ? Spins.HALF : Spins.ONE);
  }

  /** Returns the Liouvillian of any family and spins, at Ω = g₀ = 0. */
  public static Model of(Family family, Levels levels, Spins spins, double g) {
    return new Model(levels, g, 0, 0, Kind.LIOUVILLIAN, family, spins);
  }

  /** Returns the pairing model with room for one pair on each level. */
  public static Model pairing(Levels energies, double strength) {
    return new Model(energies, strength, 0, 0, Kind.PAIRING);
  }

  /** Returns the paper's Liouvillian at Ω = g₀ = 0. */
  public static Model of(Levels levels, double g) {
    return new Model(levels, g, 0, 0, Kind.LIOUVILLIAN);
  }

  /** Returns this model at another coupling. */
  public Model withCoupling(double coupling) {
    return new Model(levels, coupling, g0, omega0, kind, family, spins);
  }

  /** Returns this model on other levels. A list of spins must fit them. */
  public Model withLevels(Levels others) {
    return new Model(others, g, g0, omega0, kind, family, spins);
  }

  /** Returns this model with another dephasing g₀. */
  public Model withG0(double dephasing) {
    return new Model(levels, g, dephasing, omega0, kind, family, spins);
  }

  /** Returns this model in another common field Ω. */
  public Model withOmega0(double field) {
    return new Model(levels, g, g0, field, kind, family, spins);
  }

  /** Returns another operator with the same parameters, which must suit it. */
  public Model withKind(Kind other) {
    return new Model(levels, g, g0, omega0, other, family, spins);
  }

  /** Returns this model in another family. */
  public Model withFamily(Family other) {
    return new Model(levels, g, g0, omega0, kind, other, spins);
  }

  /** Returns this model with other spins. */
  public Model withSpins(Spins others) {
    return new Model(levels, g, g0, omega0, kind, family, others);
  }

  /** Returns the number of sites, L. */
  public int size() {
    return levels.size();
  }

  /** Returns S = Σ s_j. The sectors run from −S to S, and that of N pairs is N − S. */
  public double totalSpin() {
    return IntStream.range(0, size()).mapToDouble(spins::get).sum();
  }

  /** Returns whether this is the Hermitian or the pairing model, whose eigenvalues are energies. */
  public boolean isHermitian() {
    return kind.isHermitian();
  }
}
