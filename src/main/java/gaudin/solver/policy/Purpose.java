package gaudin.solver.policy;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.util.Locale;

/** What states are followed for. With the sector and the route, it decides the {@link Policy}. */
public enum Purpose {
  /** Whole sectors or shards of them, whose traces will expose a path that went astray. */
  SPECTRUM,

  /** Chosen states, each of which has to be right by itself. */
  STATES,

  /** The ground state of the pairing model. No other state comes near it. */
  GROUND_STATE,

  /** Values for one picture of a drag, where speed matters more than a label. */
  PREVIEW,

  /** States whose path has to be regular in doubles, to place exceptional points or be resumed. */
  EXCEPTIONAL_POINTS,

  /** A state's eigenvector, which its rapidities give directly and its charges by a detour. */
  EIGENVECTOR,

  /** The rapidities of a state whose eigenvalue is known already, to show them. */
  SHOWN_RAPIDITIES,

  /** Rapidities for a proof, or for an eigenvector, beside a singularity if need be. */
  PROOF,

  /** A search of complex g. The charges have no singularities there but exceptional points. */
  COMPLEX_COUPLINGS,

  /** A spectrum for which the user has asked for the eigenvalue-based equations. */
  FORCED_CHARGES,

  /** A spectrum for which the user has asked for rapidities. */
  FORCED_RAPIDITIES;

  /** Returns the purpose of a spectrum, given the method that a user has typed. */
  public static Purpose ofMethod(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "auto" -> SPECTRUM;
      case "charges" -> FORCED_CHARGES;
      case "rapidities" -> FORCED_RAPIDITIES;
      default ->
          throw new InvalidInputException(
              "The method '"
                  + Numbers.brief(name)
                  + "' is unknown; give auto, charges or rapidities.");
    };
  }

  /** Returns whether the user has ruled one system of equations out. */
  public boolean isForced() {
    return this == FORCED_CHARGES || this == FORCED_RAPIDITIES;
  }
}
