package gaudin.io.columns;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a name says about its numbers. A unit says nothing: widths and couplings have units too. */
public enum Names {
  LEVELS(
      "((qubit|spin|site|orbital|single.particle|transition|resonan(t|ce)|larmor|excitation|eigen"
          + "|level|energy|omega|frequency)[-_ ]?){0,2}(levels?|omegas?|ω|energy|energies|values?"
          + "|freq(s|uency|uencies)?|eps(ilons?)?|ε|detunings?|spe)|w|nu|ν|(?-i:E|f|e(?=_))"),
  /** "Level" may number the levels, and Ω is the usual sign of a shell's degeneracy. */
  LEVELS_OR_COUNTS("(\\w+[ _])?level|(?-i:Omega|Ω)"),
  LABELS("sites?|spins?|qubits?( ?#)?|name|label|orbit(al)?|date|index|idx|id|no\\.?|#|[ikn]"),
  SPINS("spins?$"),
  DEGENERACIES("degenerac(y|ies)|deg|multiplicit(y|ies)|\\(?2j ?\\+ ?1\\)?"),
  OTHERS(
      "weights?|counts?|sigma|σ|gammas?|γ|g_?0?|couplings?|anharmonicity|parity|l|2?j|t_?[12]\\*?"
          + "|size|spread|seed|temperature|field|t_?max|steps|dt|version|year|([^(\\[]*[_ ])?"
          + "(err(ors?)?|std|uncertaint(y|ies)|(line)?widths?|fidelity( %)?)"),
  TOTALS(
      "(grand |sub-?)?(total[se]?|sum(s|me|a)?|somme|gesamt\\w*|(?-i:[Σ∑])|mean|average"
          + "|avg|median|mittel\\w*|std|stdev|min|max|count|overall)([ _]\\S+)?[:.]?"),
  FACTORS("scale|factor|multiplier|sign|exponent"),
  /** What a comment calls a number that stands beside the levels in a program's input. */
  SETTINGS(
      "(the )?((number|no\\.?|#) of"
          + " .*|n_?(lev|pair|site|spin|part|orb|step)\\w*|(?-i:[LMN])|g_?0?|(\\w+"
          + " )?(coupling|strength)( constant| strength)?(,? \\w)?|pairs|particles|temperature"
          + "|t_?max|steps|dt|seed)"),
  EIGENVALUES(Names.EIGENVALUE),
  REAL_PARTS(part("re(al)?")),
  IMAGINARY_PARTS(part("im(ag(inary)?)?")),
  SECTORS("(total[ _]?)?s[_^]?\\{?z}?([ _]?tot(al)?)?");

  private static final String EIGENVALUE =
      "eig(s|(en)?_?(val(ue)?s?|energy|energies))?|evals?|lambdas?|λ|gammas?|γ|energy|energies|e|z"
          + "|values?|spectrum";

  private final Pattern pattern;

  /** Keys of JSON may go before the words, and an index and a unit after them. */
  Names(String words) {
    String keys = "((?!.*(readout|resonator|cavity|drive|err).*\\.)\\S*\\.)?";
    String unit =
        "( ?(/ ?[^,; ]{1,9}|[(\\[][^()\\[]*[)\\]])){0,3}|[_ ,]+(in[_ ]\\S*|" + Cell.UNIT + ")";
    String tail = "(_?([ijknq]|01|ge))?(" + unit + ")";
    pattern = Pattern.compile("(?iu)(?!.{100})" + keys + "(" + words + ")" + tail);
  }

  /** Covers re, Re(λ), real part and lambda_re. */
  private static String part(String word) {
    return word + "([ _]?(part|" + EIGENVALUE + "))?|(" + EIGENVALUE + ")[ _]" + word;
  }

  public boolean has(String name) {
    return pattern.matcher(name).matches();
  }

  public static boolean isKnown(String name) {
    return LEVELS.has(name) || LABELS.has(name) || DEGENERACIES.has(name) || OTHERS.has(name);
  }

  /** Returns whether a column of any table that the program reads may have this name. */
  static boolean isHeading(String name) {
    return isKnown(name)
        || Stream.of(EIGENVALUES, REAL_PARTS, IMAGINARY_PARTS, SECTORS)
            .anyMatch(kind -> kind.has(name));
  }

  /** Returns whether these just tell like things apart, as w1, w2, w3 or a, b, c do. */
  public static boolean areSeries(List<String> names) {
    String letters = String.join("", names);
    return names.stream().map(name -> name.replaceAll("\\d", "")).distinct().count() == 1
        || "abcdefghijklmnopqrstuvwxyz".regionMatches(true, 0, letters, 0, names.size());
  }
}
