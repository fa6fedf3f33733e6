package gaudin.states;

import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.physics.GaudinFamily;
import gaudin.physics.Operator;
import gaudin.physics.Sector;
import gaudin.physics.Shift;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** One choice of total spin for each {@link LevelGroup}. Distinct levels have just one choice. */
public final class Multiplet {
  private final int size;
  private final List<LevelGroup> groups;
  private final int[] capacities;
  private final Sites sites;
  private volatile @Nullable BigInteger multiplicity;

  /** Takes over the capacities, one for each group. */
  public Multiplet(Model model, List<LevelGroup> groups, int[] capacities) {
    this.size = model.size();
    this.groups = groups;
    this.capacities = capacities;
    Operator operator = Operator.of(model);
    sites =
        new Sites(
            GaudinFamily.of(model.family()),
            active().mapToDouble(k -> operator.level(groups.get(k).sites()[0])).toArray(),
            active().map(k -> capacities[k]).toArray());
  }

  /** Returns the groups that have a spin, and so are among the {@link #sites}. */
  private IntStream active() {
    return IntStream.range(0, capacities.length).filter(k -> capacities[k] > 0);
  }

  /** A state: a multiplet, and an occupation for each of its sites. */
  public record State(Multiplet multiplet, int[] occupations) {
    public Sites sites() {
      return multiplet.sites;
    }

    public double sz() {
      return sites().sz(occupations);
    }

    public Sector sector() {
      return new Sector(sites(), sz());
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
              .map(k -> sites().capacity(k) - occupations[k])
              .toArray());
    }

    /** Returns this state of a model, given its solution. */
    public Eigenstate in(Model model, Solution solution) {
      Shift shift = Operator.of(model).shift(sz());
      double re = solution.eigenvalue().real();
      return new Eigenstate(
          label(),
          shift.eigenvalue(solution.eigenvalue()),
          shift.error(solution.error(), re),
          multiplet.multiplicity(),
          multiplet.chargesBySite(
              Arrays.stream(solution.charges().toArray())
                  .map(shift::charge)
                  .toArray(Complex[]::new)),
          shift.rateError(solution.error(), solution.rateError(), re),
          sz());
    }
  }

  /** Returns every multiplet of a model. */
  public static List<Multiplet> allOf(Model model) {
    List<Multiplet> multiplets = new ArrayList<>();
    boolean subsets = Operator.of(model).spansSubsets();
    for (int subset = 0; subset < (subsets ? 1 << model.size() : 1); subset++) {
      int members = subset;
      List<LevelGroup> groups =
          LevelGroup.of(model, site -> !subsets || ((members >> site) & 1) == 1);
      choose(model, groups, new int[groups.size()], 0, multiplets);
    }
    return multiplets;
  }

  private static void choose(
      Model model, List<LevelGroup> groups, int[] capacities, int next, List<Multiplet> out) {
    if (next == capacities.length) {
      out.add(new Multiplet(model, groups, capacities.clone()));
      return;
    }
    for (int capacity : groups.get(next).totals()) {
      capacities[next] = capacity;
      choose(model, groups, capacities, next + 1, out);
    }
  }

  /** Returns the state that a label names in a model. */
  public static State stateOf(Model model, Label label) {
    String digits = label.digits();
    Labels.requireFit(label, model);
    List<LevelGroup> groups = LevelGroup.of(model, j -> digits.charAt(j) != '_');
    List<LevelGroup.Coupled> coupled = groups.stream().map(group -> group.read(digits)).toList();
    return new State(
        new Multiplet(
            model, groups, coupled.stream().mapToInt(LevelGroup.Coupled::capacity).toArray()),
        coupled.stream()
            .filter(each -> each.capacity() > 0)
            .mapToInt(LevelGroup.Coupled::occupation)
            .toArray());
  }

  public Sites sites() {
    return sites;
  }

  /** Returns all groups, those of spin 0 included. */
  public List<LevelGroup> groups() {
    return groups;
  }

  public double groupSpin(int group) {
    return 0.5 * capacities[group];
  }

  /** Returns a label that is the same for all states of this multiplet and for no other. */
  public String key() {
    return label(new int[sites.size()]).digits();
  }

  public Label label(int[] occupations) {
    char[] digits = new char[size];
    Arrays.fill(digits, '_');
    int active = 0;
    for (int k = 0; k < capacities.length; k++) {
      groups.get(k).write(capacities[k], capacities[k] > 0 ? occupations[active++] : 0, digits);
    }
    return new Label(new String(digits));
  }

  /** Returns the number of copies of each state. */
  public BigInteger multiplicity() {
    BigInteger known = multiplicity;
    if (known == null) {
      known =
          IntStream.range(0, capacities.length)
              .mapToObj(k -> groups.get(k).copies(capacities[k]))
              .reduce(BigInteger.ONE, BigInteger::multiply);
      multiplicity = known;
    }
    return known;
  }

  /** Adds up the charges within each group: the reverse of {@link #chargesBySite}. */
  public Complex[] chargesByGroup(List<Complex> shared) {
    return active()
        .mapToObj(k -> groups.get(k).sites())
        .map(members -> shared.get(members[0]).multiply(members.length))
        .toArray(Complex[]::new);
  }

  /** Shares the charge of each group evenly among its sites. */
  public List<Complex> chargesBySite(Complex[] charges) {
    return bySite(Complex.ZERO, (site, members) -> charges[site].divide(members));
  }

  /** Returns the share that each level has in its group's S^z, as a mean over all copies. */
  public double[] spinShares() {
    double[] shares = new double[size];
    active().forEach(k -> groups.get(k).writeShares(capacities[k], shares));
    return shares;
  }

  /** Gives each level a value, from the index of its group in {@link #sites} and its members. */
  public <T> List<T> bySite(T ofSpinZero, BiFunction<Integer, Integer, T> share) {
    List<T> shared = new ArrayList<>(Collections.nCopies(size, ofSpinZero));
    int active = 0;
    for (int k = 0; k < capacities.length; k++) {
      if (capacities[k] > 0) {
        int[] members = groups.get(k).sites();
        T value = share.apply(active++, members.length);
        Arrays.stream(members).forEach(site -> shared.set(site, value));
      }
    }
    return shared;
  }
}
