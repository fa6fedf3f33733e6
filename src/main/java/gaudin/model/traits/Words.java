package gaudin.model.traits;

import gaudin.model.Family;
import gaudin.model.Model;
import java.util.Locale;

/**
 * What a model calls things, for people to read. Files and flags have their own fixed names.
 *
 * @param operator its name, such as "Pairing model"
 * @param level ω or ε
 * @param coupling g or G
 * @param eigenvalue γ or E
 * @param sector what tells the sectors apart: Sᶻ, or pairs
 * @param site what one of the L things is: a spin, or a level
 */
public record Words(
    String operator, String level, String coupling, String eigenvalue, String sector, String site) {
  /** Returns the words of a model. */
  public static Words of(Model model) {
    return of(model.kind());
  }

  /** Returns the words of all models of one operator. */
  public static Words of(Model.Kind kind) {
    return switch (kind) {
      case LIOUVILLIAN -> new Words("Liouvillian", "ω", "g", "γ", "Sᶻ", "spin");
      case HERMITIAN -> new Words("Hermitian model", "ω", "G", "E", "Sᶻ", "spin");
      case FULL_LINDBLADIAN -> new Words("Full Lindbladian", "ω", "g", "γ", "Sᶻ", "spin");
      case PAIRING -> new Words("Pairing model", "ε", "G", "E", "pairs", "level");
    };
  }

  /** Returns ωⱼ or εⱼ. */
  public String levels() {
    return level + "ⱼ";
  }

  /** Returns the name of the sectors as it starts a heading. */
  public String sectorHeading() {
    return sector.substring(0, 1).toUpperCase(Locale.ROOT) + sector.substring(1);
  }

  /** Returns what is added to Sᶻ to give the number by which people know a sector. */
  public static double sectorOffset(Model model) {
    return Ability.PAIRS.of(model) ? model.totalSpin() : 0;
  }

  /** Says what a model's gap is the gap of. That of the block is not that of the real spins. */
  public static String gap(Model model) {
    return "gap of the "
        + (Ability.SUBSETS.of(model)
            ? "real spins"
            : Ability.REAL_SPINS_BLOCK.of(model) ? "all-spin block" : "Liouvillian");
  }

  /** Returns the same words as they start a heading. */
  public static String gapHeading(Model model) {
    return "G" + gap(model).substring(1);
  }

  /** Returns the name under which the window offers an operator. */
  public static String choice(Model.Kind kind) {
    return switch (kind) {
      case LIOUVILLIAN -> "The paper's Liouvillian";
      case FULL_LINDBLADIAN -> "Real spins 1/2";
      case HERMITIAN, PAIRING -> of(kind).operator();
    };
  }

  /** Says in plain words what an operator is. */
  public static String explanation(Model.Kind kind) {
    return switch (kind) {
      case LIOUVILLIAN -> "Only the block of modes in which every spin takes part";
      case FULL_LINDBLADIAN -> "The full Lindbladian, with all the modes of real spins";
      case HERMITIAN -> "Real energies, with no decay, at the coupling G";
      case PAIRING -> "Richardson's Hamiltonian of paired particles";
    };
  }

  /** Returns the operator in one line, without the terms that vanish in this model. */
  public static String formula(Model model) {
    if (Ability.PAIRS.of(model)) {
      return "H = Σ εⱼ nⱼ − G Σ b†ⱼ bₖ";
    }
    String field = model.omega0() == 0 ? "Σ ωⱼ Sᶻⱼ" : "Σ (Ω + ωⱼ) Sᶻⱼ";
    String exchange = "Σ " + weights(model.family()) + "(Sˣⱼ Sˣₖ + Sʸⱼ Sʸₖ)";
    return Ability.DECAY.of(model)
        ? "ℒ = i " + field + (model.g0() == 0 ? "" : " − g₀ (Sᶻ)²") + " − g " + exchange
        : "H = " + field + " + G " + exchange;
  }

  /** Says in a sentence how each family couples the spins. */
  public static String families() {
    return "XXZ couples spin j with the weight √ωⱼ. XXX couples all alike, and takes levels of any"
        + " sign.";
  }

  /** A family that is not named here is written with its general weight W. */
  private static String weights(Family family) {
    return family == Family.XXZ ? "√(ωⱼωₖ) " : family == Family.XXX ? "" : "√(WⱼWₖ) ";
  }
}
