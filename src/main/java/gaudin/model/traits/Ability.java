package gaudin.model.traits;

import gaudin.model.Family;
import gaudin.model.Model;
import gaudin.model.Model.Kind;
import gaudin.model.Spins;

/** What a model may have or lack, as in {@code Ability.GAP.of(model)}. */
public enum Ability {
  /** Complex eigenvalues, with decay rates and PT partners. Without it they are real energies. */
  DECAY,
  /** Exceptional points at real couplings. */
  EXCEPTIONAL_POINTS,
  /** A gap to study against L, g and disorder. */
  GAP,
  /** Complex spacing ratios. */
  RATIOS,
  /** Signals in time, which follow from the Lindblad equation of spins 1/2. */
  DYNAMICS,
  /** A coupling of either sign. */
  SIGNED_COUPLING,
  /** The common field Ω. */
  FIELD,
  /** The dephasing g₀. */
  DEPHASING,
  /** A choice between the families. */
  ANY_FAMILY,
  /** A choice of spins. */
  ANY_SPINS,
  /** Levels of either sign, or zero. */
  SIGNED_LEVELS,

  /** Modes that live on subsets of the spins, and so have '_' in their labels. */
  SUBSETS,
  /** Being just one block of the Lindbladian of real spins 1/2: that in which all take part. */
  REAL_SPINS_BLOCK,

  /** Sites of spin 1/2 that decay, which are easily taken for real spins 1/2 but are none. */
  HALF_SPIN_SITES,

  /** Particles in pairs: a sector is a number of pairs, and a site has an occupation. */
  PAIRS,
  /** A transition at |G| = 1, where dark states sit at zero energy. */
  DARK_STATES;

  /** Returns whether a model has this. */
  public boolean of(Model model) {
    return of(model.kind(), model.family(), model.spins());
  }

  /** Returns whether models of this sort have it, whatever their levels and coupling. */
  public boolean of(Kind kind, Family family, Spins spins) {
    boolean decays = kind == Kind.LIOUVILLIAN || kind == Kind.FULL_LINDBLADIAN;
    return switch (this) {
      case DECAY, EXCEPTIONAL_POINTS, DEPHASING, GAP -> decays;
      case RATIOS -> kind == Kind.LIOUVILLIAN;
      case DYNAMICS -> decays && spins.equals(Spins.ONE);
      case SIGNED_COUPLING -> !decays;
      case FIELD, ANY_FAMILY -> kind != Kind.PAIRING;
      case ANY_SPINS -> kind != Kind.FULL_LINDBLADIAN;
      case SIGNED_LEVELS -> takesSignedLevels(family);

      case SUBSETS -> kind == Kind.FULL_LINDBLADIAN;
      case REAL_SPINS_BLOCK -> kind == Kind.LIOUVILLIAN && spins.equals(Spins.ONE);
      case HALF_SPIN_SITES -> kind == Kind.LIOUVILLIAN && spins.equals(Spins.HALF);
      case PAIRS -> kind == Kind.PAIRING;
      case DARK_STATES -> !decays && family == Family.XXZ;
    };
  }

  /** Answers {@link #SIGNED_LEVELS} where there are no levels yet to make a model of. */
  public static boolean takesSignedLevels(Family family) {
    return family.slope() == 0;
  }

  /** Returns whether two models are of one operator and one family. */
  public static boolean sameOperator(Model a, Model b) {
    return a.kind() == b.kind() && a.family() == b.family();
  }
}
