package gaudin.model.input;

import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a label says about the sites of a model. */
public final class Labels {
  private Labels() {}

  /** Lists the spins, counted from 1, on which a mode of the full Lindbladian lives. */
  public static String spins(String digits, String separator) {
    return IntStream.range(0, digits.length())
        .filter(j -> digits.charAt(j) != '_')
        .mapToObj(j -> Integer.toString(j + 1))
        .collect(Collectors.joining(separator));
  }

  public static void requireFit(Label label, Model model) {
    String digits = label.digits();
    if (digits.length() != model.size()) {
      throw new InvalidInputException(
          "The label has "
              + digits.length()
              + " digits, but there are "
              + model.size()
              + " levels; give one digit for each.");
    }
    if (digits.contains("_") && model.kind() != Model.Kind.FULL_LINDBLADIAN) {
      throw new InvalidInputException(
          "The label has '_', which belongs to the full Lindbladian; use the digits 0, 1 and 2.");
    }
  }

  /** Returns a label for the eye: dots can be counted where underscores run together. */
  public static String shown(String digits) {
    return Numbers.brief(digits).replace('_', '·');
  }

  /** Reads a label as it is typed or shown. */
  public static String typed(String text) {
    return text.replace('·', '_');
  }

  public static void requireSector(int size, int sz) {
    if (Math.abs((long) sz) > size) {
      throw new InvalidInputException(
          "There is no sector S^z = "
              + sz
              + " at L = "
              + size
              + "; choose one from "
              + -size
              + " to "
              + size
              + ".");
    }
  }
}
