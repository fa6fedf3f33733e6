package gaudin.solver.slowest;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Names that bind close levels into singlets. A singlet of equal levels would never decay, and one
 * of levels a distance d apart decays in proportion to d². Each name has the cheapest bonds under
 * prices of that form, which are drawn at random, and is found by dynamic programming.
 */
final class SingletStarts implements Starts {
  /** The spin b / 2 on either side of b bonds has ⟨(S^z)²⟩ ∝ b (b + 2), which is about b^1.4. */
  private static final double USUAL_EXPONENT = 1.4;

  /** A bond that passes a level costs more than two that end there. */
  private static final double PASSING = 0.4;

  /**
   * What the parts of a name cost.
   *
   * @param exponent b bonds between two neighbours cost b to this power
   * @param unbound the price of a sign in no bond, as a multiple of the mean price of a bond
   * @param noise the standard deviation of the logarithm of each price
   */
  private record Prices(double exponent, double unbound, double noise) {}

  /** The cheapest way to a number of open bonds, and what the last group does on it. */
  private record Choice(double cost, int before, int closed, int opened) {}

  private final PatternSpace space;

  /** The price of one bond on the left of each group: d² / W. */
  private final double[] bondPrices;

  /** The mean of those, over the mean weight. */
  private final double usualPrice;

  SingletStarts(PatternSpace space) {
    this.space = space;
    bondPrices = new double[space.size()];
    for (int k = 1; k < space.size(); k++) {
      double distance = space.level(k) - space.level(k - 1);
      bondPrices[k] = 2 * distance * distance / (space.weight(k) + space.weight(k - 1));
    }
    usualPrice =
        Arrays.stream(bondPrices).sum()
            / IntStream.range(0, space.size()).mapToDouble(space::weight).sum();
  }

  @Override
  public List<Pattern> batch(int index, int count, SplittableRandom random) {
    double exponent = index == 0 ? USUAL_EXPONENT : random.nextDouble(0.6, 2.4);
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double unbound = i == 0 ? 1e6 : Math.exp(random.nextDouble(-2, 7));
              double noise = i == 0 && index == 0 ? 0 : random.nextDouble(index == 0 ? 0.3 : 1);
              return space.inSector(
                  cheapest(new Prices(exponent, unbound, noise), random),
                  i == 0 || random.nextBoolean());
            })
        .toList();
  }

  private Pattern cheapest(Prices prices, SplittableRandom random) {
    int[] spins = space.leastSpins();
    int mostBonds = Arrays.stream(spins).max().orElseThrow();
    Choice[][] choices = new Choice[spins.length + 1][mostBonds + 1];
    choices[0][0] = new Choice(0, 0, 0, 0);
    double[] bondCosts =
        IntStream.rangeClosed(0, mostBonds)
            .mapToDouble(b -> Math.pow(b, prices.exponent))
            .toArray();
    for (int k = 0; k < spins.length; k++) {
      double bond = bondPrices[k] * Math.exp(prices.noise * random.nextGaussian());
      double unbound = prices.unbound * usualPrice * space.weight(k);
      for (int open = 0; open <= mostBonds; open++) {
        if (choices[k][open] != null) {
          double cost = choices[k][open].cost + bond * bondCosts[open];
          for (int closed = 0; closed <= Math.min(open, spins[k]); closed++) {
            // A sign that is left under a passing bond would bind instead of it.
            int free = spins[k] - closed, passing = open - closed;
            for (int opened = passing > 0 ? free : 0;
                opened <= free && passing + opened <= mostBonds;
                opened++) {
              double total = cost + PASSING * bond * passing + unbound * (free - opened);
              Choice known = choices[k + 1][passing + opened];
              if (known == null || total < known.cost) {
                choices[k + 1][passing + opened] = new Choice(total, open, closed, opened);
              }
            }
          }
        }
      }
    }
    return read(choices, spins, random);
  }

  /** Unbound signs point one way among the low levels, and the other way among the high ones. */
  private static Pattern read(Choice[][] choices, int[] spins, SplittableRandom random) {
    int[] projections = new int[spins.length];
    int turn = random.nextInt(spins.length + 1), low = random.nextBoolean() ? 1 : -1;
    for (int k = spins.length - 1, open = 0; k >= 0; k--) {
      Choice choice = choices[k + 1][open];
      int unbound = spins[k] - choice.closed - choice.opened;
      projections[k] = choice.opened - choice.closed + unbound * (k < turn ? low : -low);
      open = choice.before;
    }
    return new Pattern(spins, projections);
  }
}
