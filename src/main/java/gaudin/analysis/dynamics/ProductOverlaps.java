package gaudin.analysis.dynamics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes.Row;
import gaudin.states.Basis;
import gaudin.states.Multiplet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/**
 * An initial product state and a Pauli string as spin-1 vectors, split by multiplet.
 *
 * <p>The basis operators are O_±1 = ∓(X ± iY)/√2 and O_0 = Z. The string is a combination b of
 * their products, the state gives their expectation values a, and the signal is aᵀ exp(𝓛t) b.
 */
final class ProductOverlaps {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  /** The parts of a and b in one copy of a spin, by occupation. */
  private record Copy(int spin, Complex[] initial, Complex[] observable) {}

  /** The parts of a and b in one copy of a block, in the order of its basis. */
  record Part(Row initial, Row observable) {}

  private final List<Complex[]> initial;
  private final List<Complex[]> observable;
  private final double factor;

  /**
   * Takes a direction such as "+x" and a letter X, Y or Z for each site, and the factor of the
   * string.
   */
  ProductOverlaps(List<String> directions, String letters, double factor) {
    this.factor = factor;
    // Y's coefficients and its expectation values are conjugates.
    initial =
        directions.stream()
            .map(
                direction ->
                    Arrays.stream(vector(Character.toUpperCase(direction.charAt(1))))
                        .map(z -> z.conj().multiply(direction.charAt(0) == '-' ? -1 : 1))
                        .toArray(Complex[]::new))
            .toList();
    observable = letters.chars().mapToObj(letter -> vector((char) letter)).toList();
  }

  private static Complex[] vector(char letter) {
    return switch (letter) {
      case 'X' ->
          new Complex[] {ofCartesian(ROOT_HALF, 0), Complex.ZERO, ofCartesian(-ROOT_HALF, 0)};
      case 'Y' ->
          new Complex[] {ofCartesian(0, ROOT_HALF), Complex.ZERO, ofCartesian(0, ROOT_HALF)};
      default -> new Complex[] {Complex.ZERO, Complex.ONE, Complex.ZERO};
    };
  }

  /** Returns the copies of a block in which neither vector vanishes. */
  List<Part> in(Multiplet multiplet, Basis basis, int sz) {
    List<List<Copy>> choices = List.of(List.of());
    for (int k = 0; k < multiplet.groups().size(); k++) {
      double spin = multiplet.groupSpin(k);
      List<Copy> copies =
          couple(multiplet.groups().get(k).sites()).stream()
              .filter(copy -> copy.spin == spin)
              .toList();
      choices =
          choices.stream()
              .flatMap(
                  chosen ->
                      copies.stream()
                          .map(copy -> Stream.concat(chosen.stream(), Stream.of(copy)).toList()))
              .toList();
    }
    return choices.stream()
        .map(
            chosen ->
                new Part(
                    product(chosen, Copy::initial, 1, basis, sz),
                    product(chosen, Copy::observable, factor, basis, sz)))
        .filter(part -> !isZero(part.initial) && !isZero(part.observable))
        .toList();
  }

  private static boolean isZero(Row vector) {
    return IntStream.range(0, vector.re().length).allMatch(i -> vector.size(i) < 1e-15);
  }

  private static Row product(
      List<Copy> copies, Function<Copy, Complex[]> side, double factor, Basis basis, int sz) {
    Row vector = Row.of(basis.count(sz));
    for (int rank = 0; rank < basis.count(sz); rank++) {
      int[] occupations = basis.occupations(sz, rank);
      Complex value = ofCartesian(factor, 0);
      int active = 0;
      for (Copy copy : copies) {
        value = value.multiply(side.apply(copy)[copy.spin == 0 ? 0 : occupations[active++]]);
      }
      vector.set(rank, value.real(), value.imag());
    }
    return vector;
  }

  /** Couples the sites of a group one by one, in every possible way. */
  private List<Copy> couple(int[] sites) {
    List<Copy> copies =
        List.of(new Copy(0, new Complex[] {Complex.ONE}, new Complex[] {Complex.ONE}));
    for (int site : sites) {
      List<Copy> next = new ArrayList<>();
      for (Copy copy : copies) {
        for (int spin = Math.abs(copy.spin - 1); spin <= copy.spin + 1; spin++) {
          next.add(
              new Copy(
                  spin,
                  add(copy.initial, initial.get(site), spin),
                  add(copy.observable, observable.get(site), spin)));
        }
      }
      copies = next;
    }
    return copies;
  }

  private static Complex[] add(Complex[] old, Complex[] site, int spin) {
    int before = old.length / 2;
    Complex[] sum = new Complex[2 * spin + 1];
    for (int m = -spin; m <= spin; m++) {
      sum[m + spin] = Complex.ZERO;
      for (int q = Math.max(-1, m - before); q <= Math.min(1, m + before); q++) {
        sum[m + spin] =
            sum[m + spin].add(
                old[m - q + before]
                    .multiply(site[q + 1])
                    .multiply(clebschGordan(before, q, spin, m)));
      }
    }
    return sum;
  }

  /** Returns ⟨j, m − q; 1, q | spin, m⟩. */
  private static double clebschGordan(int j, int q, int spin, int m) {
    double along = j + q * m;
    if (spin == j + 1) {
      return Math.sqrt(
          (q == 0 ? 2.0 * (j - m + 1) * (j + m + 1) : along * (along + 1))
              / ((2 * j + 1) * (2 * j + 2)));
    }
    double against = j - q * m;
    if (spin == j) {
      return (q == 0 ? m * Math.sqrt(2) : -q * Math.sqrt(along * (against + 1)))
          / Math.sqrt(2 * j * (j + 1));
    }
    return (q == 0 ? -Math.sqrt(2 * (j - m) * (j + m)) : Math.sqrt(against * (against + 1)))
        / Math.sqrt(2 * j * (2 * j + 1));
  }
}
