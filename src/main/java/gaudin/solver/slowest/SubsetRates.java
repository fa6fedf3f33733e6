package gaudin.solver.slowest;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The decay rates of states on subsets of the spins, and quick estimates of them. The estimates use
 * that the rates of two parts of a subset nearly add if the parts hardly feel each other.
 * Thread-safe.
 */
final class SubsetRates {
  /** Spins whose levels are this many times g W apart cannot exchange excitations. */
  private static final double OFF_RESONANCE = 6;

  /**
   * A part that decays at less than this share of g W is nearly a singlet, and so hardly couples.
   */
  private static final double NEARLY_SINGLET = 0.3;

  private static final int LARGEST_SINGLET = 3;

  /**
   * The share of an uncertain rate that an estimate counts. Other spins can turn the name of a
   * strongly coupled part into that of a slower state, and a singlet inside a longer bond can lower
   * its rate.
   */
  private static final double UNCERTAIN = 0.5;

  private final PatternSpace space;
  private final Trials trials;
  private final Map<Subset, Double> rates = new ConcurrentHashMap<>();

  SubsetRates(Trials trials) {
    this.trials = trials;
    space = trials.space();
  }

  /** Returns how many states have been followed. */
  int followed() {
    return rates.size();
  }

  /** Follows a state. Returns nothing if that fails. */
  Optional<Trial> trial(Subset name) {
    Optional<Trial> trial = trials.of(name.asPattern(space));

    rates.put(name, trial.map(Trial::rate).orElse(Double.POSITIVE_INFINITY));
    return trial;
  }

  double estimate(Subset name) {
    return dephasing(name) + estimateWithoutDephasing(name);
  }

  /** Returns g₀ (Sᶻ)², which is the one share of a rate that does not add over parts. */
  private double dephasing(Subset name) {
    return space.model().g0() * name.sz() * name.sz();
  }

  /** Returns the true rate, less the share of g₀. */
  private double withoutDephasing(Subset name) {
    if (!rates.containsKey(name)) {
      trial(name);
    }
    return Math.max(0, requireNonNull(rates.get(name)) - dephasing(name));
  }

  double estimateWithoutDephasing(Subset name) {
    int size = name.size();
    if (size <= 1) {
      return withoutDephasing(name);
    }
    for (int cut = size - 1; cut > 0; cut--) {
      int lower = name.get(cut - 1).group(), upper = name.get(cut).group();
      if (space.level(upper) - space.level(lower) > OFF_RESONANCE * exchangeRate(upper)) {
        return estimateWithoutDephasing(name.part(0, cut))
            + estimateWithoutDephasing(name.part(cut, size));
      }
    }
    double least = Double.POSITIVE_INFINITY;
    int from = 0, to = 0;
    for (int length = 2; length <= Math.min(LARGEST_SINGLET, size) && to == 0; length++) {
      for (int first = 0; first + length <= size; first++) {
        Subset part = name.part(first, first + length);
        double rate = part.sz() == 0 ? withoutDephasing(part) : Double.POSITIVE_INFINITY;
        if (rate < Math.min(least, NEARLY_SINGLET * exchangeRate(part.get(0).group()))) {
          least = rate;
          from = first;
          to = first + length;
        }
      }
    }
    if (to == 0) {
      return UNCERTAIN * withoutDephasing(name);
    }
    boolean enclosed = to < size && name.part(0, from).sz() != 0;
    return (enclosed ? UNCERTAIN : 1) * (least + estimateWithoutDephasing(name.without(from, to)));
  }

  private double exchangeRate(int group) {
    return space.model().g() * space.weight(group);
  }
}
