package gaudin.model.input;

import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.traits.Ability;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a label says about the sites of a model. */
public final class Labels {
  private static final int MOST_DOTS = 10;

  private Labels() {}

  /** Lists the spins, counted from 1, on which a mode of the full Lindbladian lives. */
  public static List<Integer> spins(String digits) {
    return IntStream.rangeClosed(1, digits.length())
        .filter(j -> digits.charAt(j - 1) != '_')
        .boxed()
        .toList();
  }

  public static String spins(String digits, String separator) {
    return joined(spins(digits), separator);
  }

  public static String joined(List<Integer> spins, String separator) {
    return spins.stream().map(String::valueOf).collect(Collectors.joining(separator));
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
    if (digits.contains("_") && !Ability.SUBSETS.of(model)) {
      throw new InvalidInputException(
          "The label has '_', which belongs to the full Lindbladian; use digits alone.");
    }
    for (int j = 0; j < digits.length(); j++) {
      int most = (int) (2 * model.spins().get(j));
      if (digits.charAt(j) != '_' && digits.charAt(j) - '0' > most) {
        throw new InvalidInputException(
            "The label has '"
                + digits.charAt(j)
                + "' at site "
                + (j + 1)
                + ", but its occupation runs from 0 to "
                + most
                + ".");
      }
    }
  }

  /**
   * Returns a label for the eye. A few dots can be counted where underscores run together, and
   * among many spins those of the mode are named instead.
   */
  public static String shown(String digits) {
    String own = digits.replace("_", "");
    if (digits.length() - own.length() > MOST_DOTS && own.length() <= MOST_DOTS) {
      return own.isEmpty()
          ? "the steady state"
          : own + (own.length() == 1 ? " on spin " : " on spins ") + spins(digits, ", ");
    }
    return Numbers.brief(digits).replace('_', '·');
  }

  /** Reads a label as it is typed or shown. */
  public static String typed(String text) {
    return text.replace('·', '_');
  }

  public static void requireSector(Model model, double sz) {
    double total = model.totalSpin();
    if (!(Math.abs(sz) <= total && (sz + total) % 1 == 0)) {
      throw new InvalidInputException(
          "There is no sector S^z = "
              + Numbers.exact(sz)
              + " at L = "
              + model.size()
              + "; choose one from "
              + Numbers.exact(-total)
              + " to "
              + Numbers.exact(total)
              + (total % 1 == 0 && sz % 1 == 0 ? "." : ", in steps of 1."));
    }
  }

  /** Reads a value of S^z, and refuses one that the model does not have. */
  public static double sector(Model model, String text) {
    double sz = Numbers.parse(text, "S^z") + 0.0;
    requireSector(model, sz);
    return sz;
  }

  public static double sectorOfPairs(Model model, int pairs) {
    if (!Ability.PAIRS.of(model)) {
      throw new InvalidInputException(
          "A number of pairs belongs to the pairing model; add --pairing.");
    }
    if (pairs < 0 || pairs > 2 * model.totalSpin()) {
      throw new InvalidInputException(
          "There are "
              + pairs
              + " pairs, and these levels hold 0 to "
              + Numbers.exact(2 * model.totalSpin())
              + ".");
    }
    return pairs - model.totalSpin();
  }

  /** Returns all values of S^z, rising. */
  public static List<Double> sectors(Model model) {
    double total = model.totalSpin();
    return IntStream.rangeClosed(0, (int) (2 * total)).mapToObj(n -> n - total).toList();
  }

  /** Returns whether the model is of the paper's family and spin, for which its findings hold. */
  public static boolean isThePapers(Model model) {
    return model.family() == Family.XXZ && model.spins().equals(Spins.ONE);
  }

  /**
   * Returns whether the paper's leading mode is among the slow ones. It lives on all spins, so
   * among the modes of the real spins it is a fast one.
   */
  public static boolean hasLeadingMode(Model model) {
    return isThePapers(model) && !Ability.SUBSETS.of(model);
  }

  /** Counts the product states of a sector without listing them. */
  public static double dimension(Model model, double sz) {
    return dimension(
        IntStream.range(0, model.size()).mapToDouble(model.spins()::get).toArray(), sz);
  }

  /** Counts the same for any spins. */
  public static double dimension(double[] spins, double sz) {
    double[] ways = new double[(int) (Arrays.stream(spins).sum() - Math.abs(sz)) + 1];
    ways[0] = 1;
    for (double spin : spins) {
      for (int n = ways.length - 1; n > 0; n--) {
        for (int k = 1; k <= Math.min(n, 2 * spin); k++) {
          ways[n] += ways[n - k];
        }
      }
    }
    return ways[ways.length - 1];
  }
}
