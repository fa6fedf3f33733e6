package gaudin.io.levels;

import java.util.regex.Pattern;

/** What the name of a column says about its numbers. docs/files.md states the same order. */
final class LevelNames {
  private static final String TAIL = "(_?[ijkn])?(\\s*[\\[(/].*|[_ ]in[_ ].*|[_ ]\\p{L}?(Hz|eV))?";
  private static final Pattern LEVELS =
      Pattern.compile(
          "(?iu)(levels?|omegas?|w|ω|energy|energies|frequency|frequencies|values?)" + TAIL);
  private static final Pattern LIKELY =
      Pattern.compile(
          "(E|f|(?iu:freq|nu|ν|eps|epsilon|ε|detunings?))" + TAIL + "|.*(Hz|eV)[\\])]?");
  private static final Pattern COUNTER =
      Pattern.compile("(?i)sites?|spins?|index|idx|id|no\\.?|#|[ijkn]");
  private static final Pattern OTHER =
      Pattern.compile(
          "(?iu)(degenerac(y|ies)|deg|multiplicit(y|ies)|weights?|counts?|err(ors?)?|sigma|σ"
              + "|uncertaint(y|ies)|(line)?widths?|gammas?|γ|g|couplings?|parity|l|2j)"
              + TAIL);

  /** How strongly a column claims to hold the levels, weakest first. */
  enum Claim {
    NONE,
    POSSIBLE,
    LIKELY,
    NAMED_BUT_COUNTING,
    NAMED
  }

  private LevelNames() {}

  static boolean namesLevels(String name) {
    return LEVELS.matcher(name).matches();
  }

  static boolean namesCounter(String name) {
    return COUNTER.matcher(name).matches();
  }

  static boolean namesOther(String name) {
    return namesCounter(name) || OTHER.matcher(name).matches();
  }

  /**
   * Weighs a column.
   *
   * @param counts whether it counts the rows, as both an index and a picket fence do
   * @param inComment whether the name comes from a comment, which may be mere prose
   */
  static Claim claim(String name, boolean counts, boolean inComment) {
    boolean named = namesLevels(name), likely = LIKELY.matcher(name).matches();
    if (!named && namesOther(name)) {
      return counts || !namesCounter(name) ? Claim.NONE : Claim.POSSIBLE;
    }
    if (!counts) {
      return named ? Claim.NAMED : likely ? Claim.LIKELY : Claim.POSSIBLE;
    }
    if (!named && !likely) {
      return Claim.NONE;
    }
    return inComment || !named || name.equalsIgnoreCase("level")
        ? Claim.POSSIBLE
        : Claim.NAMED_BUT_COUNTING;
  }

  /** Returns whether a row of this name sets a parameter, and so is no level among others. */
  static boolean namesParameter(String name) {
    return name.matches(
        "(?iu)g_?0?|omega|ω|(?-i:L)|size|spread|seed|coupling|temperature|field|t_?max|steps|dt");
  }
}
