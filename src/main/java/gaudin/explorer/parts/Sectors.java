package gaudin.explorer.parts;

import gaudin.figure.Scripts;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Ability;
import gaudin.model.traits.Words;

/** Sectors as a model's users know them: by Sᶻ, or by the number of pairs. */
public final class Sectors {
  private Sectors() {}

  public static double number(Model model, double sz) {
    return sz + Words.sectorOffset(model);
  }

  public static String numeral(Model model, double sz) {
    return Scripts.signed(number(model, sz));
  }

  /** Returns text such as "Sᶻ = −1" or "4 pairs". */
  public static String name(Model model, double sz) {
    return Ability.PAIRS.of(model)
        ? numeral(model, sz) + (number(model, sz) == 1 ? " pair" : " pairs")
        : "Sᶻ = " + numeral(model, sz);
  }

  /** Returns the name of its series in exported data, which count every model's sectors as S^z. */
  public static String series(double sz) {
    return "Sz=" + Numbers.exact(sz);
  }

  /** Reads a sector's number, and returns its S^z. */
  public static double read(Model model, String text) {
    return Ability.PAIRS.of(model)
        ? Labels.sectorOfPairs(model, Numbers.parseWhole(text, "The number of pairs"))
        : Labels.sector(model, text);
  }
}
