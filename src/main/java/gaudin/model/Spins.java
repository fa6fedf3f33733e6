package gaudin.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The spin of each site, from 1/2 to 9/2.
 *
 * @param values one for each level, or a single one for all
 */
public record Spins(List<Double> values) {
  /** The paper's spins. */
  public static final Spins ONE = of(1);

  /** One pair on each level of the pairing model. */
  public static final Spins HALF = of(0.5);

  /** A larger spin would have occupations of two digits. */
  private static final double LARGEST = 4.5;

  /** Checks the values. */
  public Spins {
    if (values.isEmpty()) {
      throw new InvalidInputException(
          "The spins are missing; give one such as 1/2, or one for each level.");
    }
    for (double spin : values) {
      if (!(spin >= 0.5 && spin <= LARGEST && 2 * spin == Math.rint(2 * spin))) {
        throw new InvalidInputException(
            "A spin is " + spin + "; give 1/2, 1, 3/2 and so on, up to 9/2.");
      }
    }
    values = List.copyOf(values);
  }

  /** Returns these spins: one for each level, or a single one for all. */
  public static Spins of(double... values) {
    return new Spins(Arrays.stream(values).boxed().toList());
  }

  /** Returns the spin of a site, counted from 0. */
  public double get(int site) {
    return values.get(values.size() == 1 ? 0 : site);
  }

  /** Returns S^z of a state with these spins. */
  public double sz(Label label) {
    double sz = 0;
    for (int j = 0; j < label.digits().length(); j++) {
      char digit = label.digits().charAt(j);
      sz += digit == '_' ? 0 : digit - '0' - get(j);
    }
    return sz;
  }

  /** Returns text such as 1/2,1,3/2. */
  @Override
  public String toString() {
    return values.stream()
        .map(spin -> spin % 1 == 0 ? Long.toString(Math.round(spin)) : Math.round(2 * spin) + "/2")
        .collect(Collectors.joining(","));
  }
}
