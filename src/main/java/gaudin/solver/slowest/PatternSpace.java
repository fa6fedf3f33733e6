package gaudin.solver.slowest;

import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Labels;
import gaudin.numerics.IndexSort;
import gaudin.physics.GaudinFamily;
import gaudin.physics.Operator;
import gaudin.solver.limits.Limits;
import gaudin.states.LevelGroup;
import gaudin.states.Multiplet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The names that a search may try in one model, and the states that they stand for. */
final class PatternSpace {
  /** The number of unbound signs whose rates are taken to add up. */
  private static final int MOST_ADDED = 6;

  /** One bond alone decays at d² / 8 g W. In a chain of bonds it can be several times slower. */
  private static final double BOND_FACTOR = 0.02;

  private final Model model;
  private final @Nullable Double sz;
  private final List<LevelGroup> groups;
  private final boolean spansSubsets;

  /** The groups by rising level. All other arrays are in this order. */
  private final int[] rising;

  private final double[] levels;
  private final double[] weights;
  private final int[] leastSpins;
  private final int[] largestSpins;

  /** By the code of the name that has these spins and no projections. */
  private final Map<Long, Multiplet> multiplets = new ConcurrentHashMap<>();

  /** Takes the one sector to search, or null for all. */
  PatternSpace(Model model, @Nullable Double sz) {
    this.model = model;
    this.sz = sz;
    Operator operator = Operator.of(model);
    groups = LevelGroup.of(model, site -> true);
    rising = IndexSort.byKey(groups.size(), k -> operator.level(groups.get(k).sites()[0]));
    levels =
        Arrays.stream(rising).mapToDouble(k -> operator.level(groups.get(k).sites()[0])).toArray();
    weights = Arrays.stream(levels).map(GaudinFamily.of(model.family())::weight).toArray();
    spansSubsets = operator.spansSubsets();
    List<int[]> totals = Arrays.stream(rising).mapToObj(k -> groups.get(k).totals()).toList();
    largestSpins = totals.stream().mapToInt(each -> each[0]).toArray();
    leastSpins =
        totals.stream().mapToInt(each -> spansSubsets ? 0 : each[each.length - 1]).toArray();
  }

  Model model() {
    return model;
  }

  /** Returns the one sector to search, or null for all. */
  @Nullable Double sz() {
    return sz;
  }

  boolean fixesSz() {
    return sz != null;
  }

  /** Returns whether the conjugate of each state belongs to the search as well. */
  boolean hasConjugates() {
    return !model.isHermitian() && (sz == null || sz == 0);
  }

  /** Returns the number of groups of equal levels. */
  int size() {
    return rising.length;
  }

  double level(int group) {
    return levels[group];
  }

  /** Returns the group that has a level. */
  int groupAt(double level) {
    return Arrays.binarySearch(levels, level);
  }

  double weight(int group) {
    return weights[group];
  }

  /** Returns the smallest doubled spin that each group can have. */
  int[] leastSpins() {
    return leastSpins.clone();
  }

  /** Returns the largest doubled spin that each group can have. */
  int[] largestSpins() {
    return largestSpins.clone();
  }

  /** Returns whether a group can have this doubled spin. */
  boolean allows(int group, int spin) {
    return spin >= leastSpins[group]
        && spin <= largestSpins[group]
        && (largestSpins[group] - spin) % 2 == 0;
  }

  boolean allows(Move move, Pattern from) {
    return move.fits(this) && (sz == null || move.keepsSz(from));
  }

  /**
   * Returns a rough lower bound on the rate of a name. A sign in no bond decays at g W / 2 at
   * least, at weak and at strong coupling. A bond of length d costs a multiple of d² / g W, until
   * that reaches the cost of its two signs. Many spins together can decay more slowly than the sum
   * of these costs, so only the largest few count.
   */
  double leastRate(Pattern name) {
    if (model.isHermitian()) {
      return 0;
    }
    double sum = 0, costliestSign = 0, costliestBond = 0;
    int[] openGroups = new int[size()], openSigns = new int[size()];
    int top = 0;
    for (int k = 0; k < size(); k++) {
      int minus = name.minusSigns(k);
      while (minus > 0 && top > 0) {
        int closed = Math.min(minus, openSigns[top - 1]);
        costliestBond = Math.max(costliestBond, closed * bondRate(openGroups[top - 1], k));
        minus -= closed;
        openSigns[top - 1] -= closed;
        top -= openSigns[top - 1] == 0 ? 1 : 0;
      }
      sum += minus * unboundRate(k);
      costliestSign = minus > 0 ? unboundRate(k) : costliestSign;
      if (name.plusSigns(k) > 0) {
        openGroups[top] = k;
        openSigns[top++] = name.plusSigns(k);
      }
    }
    for (int i = 0; i < top; i++) {
      sum += openSigns[i] * unboundRate(openGroups[i]);
      costliestSign = Math.max(costliestSign, unboundRate(openGroups[i]));
    }
    return model.g0() * name.sz() * name.sz()
        + Math.min(sum, MOST_ADDED * costliestSign)
        + costliestBond;
  }

  /** Returns the least rate at which one unbound sign of a group decays. An energy has no such. */
  double unboundRate(int group) {
    return model.isHermitian() ? 0 : 0.5 * model.g() * weights[group];
  }

  private double bondRate(int low, int high) {
    double unbound = unboundRate(low) + unboundRate(high), length = levels[high] - levels[low];
    return Math.min(unbound, BOND_FACTOR * length * length / unbound);
  }

  /** Returns whether there are too many groups for every move to be tried. */
  boolean isLarge() {
    return size() > Limits.MAX_LABEL_SIZE;
  }

  /** Returns the names of a model that has just the groups from the first up to the end. */
  PatternSpace part(int first, int end, @Nullable Double partSz) {
    return on(IntStream.range(first, end).flatMap(k -> Arrays.stream(sites(k))).toArray(), partSz);
  }

  /** Returns the model's sites in a group. The array is shared: do not write to it. */
  int[] sites(int group) {
    return groups.get(rising[group]).sites();
  }

  /** Returns the names of a model that has just some of the sites. */
  PatternSpace on(int[] sites, @Nullable Double partSz) {
    Levels partLevels =
        Levels.detunings(Arrays.stream(sites).mapToDouble(model.levels()::get).toArray());
    Spins spins = Spins.of(Arrays.stream(sites).mapToDouble(model.spins()::get).toArray());
    return new PatternSpace(
        new Model(
            partLevels,
            model.g(),
            model.g0(),
            spansSubsets ? model.omega0() : 0,
            model.kind(),
            model.family(),
            spins),
        partSz);
  }

  /** Returns the name that fills the lowest levels, for each sector of the search. */
  List<Pattern> fermiSeas() {
    Pattern empty =
        new Pattern(largestSpins, Arrays.stream(largestSpins).map(spin -> -spin).toArray());
    return (sz == null ? Labels.sectors(model) : List.of(sz))
        .stream().map(each -> inSector(empty, each, true)).toList();
  }

  /** Brings a name into the sector of the search, if there is one. */
  Pattern inSector(Pattern name, boolean fromLowest) {
    return sz == null ? name : inSector(name, sz, fromLowest);
  }

  /** Fills or empties the groups from one end until the name has this S^z. */
  private Pattern inSector(Pattern name, double wanted, boolean fromLowest) {
    int[] spins = name.spins(), projections = name.projections();
    int missing = (int) (2 * (wanted - name.sz()));
    for (int i = 0; missing != 0; i++) {
      int k = fromLowest ? i : size() - 1 - i, most = largestSpins[k];
      int projection = Math.max(-most, Math.min(most, projections[k] + missing));
      missing -= projection - projections[k];
      projections[k] = projection;
      spins[k] = Math.max(spins[k], Math.abs(projection));
    }
    return new Pattern(spins, projections);
  }

  /** Returns the state of a name. In the full Lindbladian it lives on as few spins as it can. */
  Multiplet.State state(Pattern name) {
    long code = 0;
    for (int k = 0; k < size(); k++) {
      code += Pattern.code(k, name.spin(k), 0);
    }
    Multiplet multiplet = multiplets.computeIfAbsent(code, unused -> multiplet(name));
    return new Multiplet.State(
        multiplet,
        Arrays.stream(multiplet.sites().levels())
            .mapToInt(level -> name.plusSigns(groupAt(level)))
            .toArray());
  }

  private Multiplet multiplet(Pattern name) {
    BitSet fewest = new BitSet();
    for (int k = 0; spansSubsets && k < size(); k++) {
      for (int member = 0; 2 * member < name.spin(k); member++) {
        fewest.set(sites(k)[member]);
      }
    }
    List<LevelGroup> members = spansSubsets ? LevelGroup.of(model, fewest::get) : groups;
    Operator operator = Operator.of(model);
    return new Multiplet(
        model,
        members,
        members.stream()
            .mapToInt(group -> name.spin(groupAt(operator.level(group.sites()[0]))))
            .toArray());
  }

  /** The reverse of {@link #state}. */
  Pattern name(Multiplet.State state) {
    int[] spins = new int[size()], projections = new int[size()];
    for (int j = 0; j < state.sites().size(); j++) {
      int group = groupAt(state.sites().level(j));
      spins[group] = state.sites().capacity(j);
      projections[group] = 2 * state.occupations()[j] - spins[group];
    }
    return new Pattern(spins, projections);
  }
}
