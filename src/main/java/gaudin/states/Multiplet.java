package gaudin.states;

import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.physics.Sites;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * One choice of total spin for each group of equal levels. Distinct levels have just one choice.
 *
 * <p>Labels map to spins by bracket matching. Write a digit n as 2 − n minus signs and then n plus
 * signs, and cancel each "+ −" within a group. What is left has 2s signs, and its plus signs are
 * the occupation. Exactly as many labels lead to a state as its multiplicity.
 */
public final class Multiplet {
  private final int size;
  private final List<int[]> groups;
  private final int[] spins;
  private final Sites sites;
  private final BigInteger multiplicity;

  Multiplet(Levels levels, List<int[]> groups, int[] spins) {
    this.size = levels.size();
    this.groups = groups;
    this.spins = spins;
    sites =
        new Sites(
            IntStream.range(0, spins.length)
                .filter(k -> spins[k] > 0)
                .mapToDouble(k -> levels.get(groups.get(k)[0]))
                .toArray(),
            Arrays.stream(spins).filter(s -> s > 0).toArray());
    multiplicity =
        IntStream.range(0, spins.length)
            .mapToObj(k -> copies(groups.get(k).length, spins[k]))
            .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** A state: a multiplet, and an occupation for each of its sites. */
  public record State(Multiplet multiplet, int[] occupations) {
    public Sites sites() {
      return multiplet.sites;
    }

    public int sz() {
      return sites().sz(occupations);
    }

    /** Returns the label that stands for this state and its copies. */
    public Label label() {
      return multiplet.label(occupations);
    }

    /** Returns the state with every projection reversed. */
    public State mirror() {
      return new State(
          multiplet,
          IntStream.range(0, occupations.length)
              .map(k -> 2 * sites().spin(k) - occupations[k])
              .toArray());
    }
  }

  /** Returns the included sites in groups of equal level, in order of first appearance. */
  public static List<int[]> group(Levels levels, IntPredicate included) {
    Map<Double, List<Integer>> byLevel = new LinkedHashMap<>();
    for (int j = 0; j < levels.size(); j++) {
      if (included.test(j)) {
        byLevel.computeIfAbsent(levels.get(j), level -> new ArrayList<>()).add(j);
      }
    }
    return byLevel.values().stream()
        .map(group -> group.stream().mapToInt(j -> j).toArray())
        .toList();
  }

  /** Returns the state that a label names in a model. */
  public static State stateOf(Model model, Label label) {
    String digits = label.digits();
    Labels.requireFit(label, model);
    List<int[]> groups = group(model.levels(), j -> digits.charAt(j) != '_');
    int[] spins = new int[groups.size()];
    IntStream.Builder occupations = IntStream.builder();
    for (int k = 0; k < spins.length; k++) {
      int minus = 0;
      int plus = 0;
      for (int site : groups.get(k)) {
        int n = digits.charAt(site) - '0';
        int cancelled = Math.min(plus, 2 - n);
        minus += 2 - n - cancelled;
        plus += n - cancelled;
      }
      spins[k] = (minus + plus) / 2;
      if (spins[k] > 0) {
        occupations.add(plus);
      }
    }
    return new State(new Multiplet(model.levels(), groups, spins), occupations.build().toArray());
  }

  public Sites sites() {
    return sites;
  }

  /** Returns the model's sites in each group, those of spin 0 included. */
  public List<int[]> groups() {
    return groups;
  }

  public int groupSpin(int group) {
    return spins[group];
  }

  /** Returns a label that is the same for all states of this multiplet and for no other. */
  String key() {
    return label(new int[sites.size()]).digits();
  }

  public Label label(int[] occupations) {
    char[] digits = new char[size];
    Arrays.fill(digits, '_');
    int active = 0;
    for (int k = 0; k < spins.length; k++) {
      int[] group = groups.get(k);
      int plus = spins[k] > 0 ? occupations[active++] : 0;
      if (group.length == 1) {
        digits[group[0]] = (char) ('0' + plus);
        continue;
      }
      // Cancelling pairs go in after the first sign, where each straddles two digits.
      String signs = spins[k] == 0 ? "10" : "0".repeat(2 * spins[k] - plus) + "1".repeat(plus);
      String word =
          signs.charAt(0) + "10".repeat(group.length - signs.length() / 2) + signs.substring(1);
      for (int i = 0; i < group.length; i++) {
        digits[group[i]] = (char) (word.charAt(2 * i) + word.charAt(2 * i + 1) - '0');
      }
    }
    return new Label(new String(digits));
  }

  /** Returns the number of copies of each state. */
  public BigInteger multiplicity() {
    return multiplicity;
  }

  /** Counts the ways to couple spins 1 to a total spin, as a difference of trinomials. */
  private static BigInteger copies(int count, int spin) {
    BigInteger before = BigInteger.ZERO;
    BigInteger last = BigInteger.ZERO;
    BigInteger current = BigInteger.ONE;
    for (int n = 1; n <= count - spin; n++) {
      before = last;
      last = current;
      current =
          last.multiply(BigInteger.valueOf(count - n + 1L))
              .add(before.multiply(BigInteger.valueOf(2L * count - n + 2)))
              .divide(BigInteger.valueOf(n));
    }
    return current.subtract(last);
  }

  /** Adds up the charges within each group: the reverse of {@link #chargesBySite}. */
  public Complex[] chargesByGroup(List<Complex> shared) {
    return IntStream.range(0, spins.length)
        .filter(k -> spins[k] > 0)
        .mapToObj(k -> shared.get(groups.get(k)[0]).multiply(groups.get(k).length))
        .toArray(Complex[]::new);
  }

  /** Shares the charge of each group evenly among its sites. */
  public List<Complex> chargesBySite(Complex[] charges) {
    return bySite(Complex.ZERO, (site, members) -> charges[site].divide(members));
  }

  /** Gives each level a value, from the index of its group in {@link #sites} and its members. */
  public <T> List<T> bySite(T ofSpinZero, BiFunction<Integer, Integer, T> share) {
    List<T> shared = new ArrayList<>(Collections.nCopies(size, ofSpinZero));
    int active = 0;
    for (int k = 0; k < spins.length; k++) {
      if (spins[k] > 0) {
        T value = share.apply(active++, groups.get(k).length);
        Arrays.stream(groups.get(k)).forEach(site -> shared.set(site, value));
      }
    }
    return shared;
  }
}
