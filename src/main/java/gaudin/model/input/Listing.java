package gaudin.model.input;

import gaudin.model.Label;
import java.util.Set;

/**
 * What a spectrum of listed states stands for.
 *
 * @param count how many of them are shown, from the slowest on. The rest are their partners
 * @param searched how many states were compared
 * @param extras states that are shown as well, whatever their rank
 */
public record Listing(int count, Certainty certainty, int searched, Set<Label> extras) {
  /** Makes a list of the slowest modes and no others. */
  public static Listing ofSlowest(int count, Certainty certainty, int searched) {
    return new Listing(count, certainty, searched, Set.of());
  }

  /** Returns whether they were picked from the whole spectrum, so that no slower one exists. */
  public boolean complete() {
    return certainty == Certainty.EXHAUSTIVE;
  }

  /** Returns whether nothing suggests that the slowest mode was missed. */
  public boolean agreed() {
    return certainty != Certainty.UPPER_BOUND;
  }
}
