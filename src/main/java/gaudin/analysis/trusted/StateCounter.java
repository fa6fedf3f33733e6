package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Ball;
import gaudin.analysis.trusted.balls.Disc;
import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.numerics.Cancellation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges the rows of one table, and counts the states that they prove in each sector.
 *
 * <p>Joint eigenvectors of the charges are independent if every two of them differ in some charge.
 * A sector is therefore whole when the number of such states, each with its copies, equals the
 * number of product states. The caller only suggests which enclosure belongs to which row, and a
 * wrong suggestion can only make the proof fail. Several threads may use one object at once.
 */
public final class StateCounter {
  /** A sector together with one choice of total spins. Different blocks share no state. */
  private record Block(double sz, List<Integer> totalSpins) {}

  private final Model model;
  private final List<Eigenstate> rows;
  private final Verdict[] verdicts;

  /** The rows that were last judged in each block. */
  private final Map<Block, int[]> rowsOfBlocks = new HashMap<>();

  /**
   * Starts with no row proved. The list is not copied, since it may be long, and must not change.
   */
  public StateCounter(Model model, List<Eigenstate> rows) {
    this.model = model;
    this.rows = Collections.unmodifiableList(rows);
    verdicts = new Verdict[rows.size()];
    Arrays.fill(verdicts, Verdict.failed(Cause.NO_RAPIDITIES));
  }

  /**
   * Judges the rows of one block, row {@code indices[i]} by {@code states.get(i)}. Earlier verdicts
   * in that block are withdrawn, because the new states have not been compared with the old ones.
   */
  public void count(int[] indices, List<Enclosure> states) {
    if (indices.length != states.size()) {
      throw new IllegalArgumentException("Each row needs one enclosure.");
    }
    if (states.isEmpty()) {
      return;
    }
    TotalSpins sites = states.get(0).sites;
    double sz = states.get(0).sz;
    if (!sites.operator.model.equals(model)
        || states.stream().anyMatch(state -> state.sites != sites || state.sz != sz)) {
      throw new IllegalArgumentException("These states belong to different blocks or models.");
    }
    Verdict[] judged = new Verdict[indices.length];
    Arrays.setAll(judged, i -> states.get(i).judge(Enclosure.Claim.of(rows.get(indices[i]))));
    List<Integer> near =
        IntStream.range(0, judged.length).filter(i -> judged[i].isProved()).boxed().toList();
    overlapping(near.stream().map(i -> states.get(i).charges).toList()).stream()
        .forEach(i -> judged[near.get(i)] = Verdict.failed(Cause.NOT_DISTINCT));
    replace(new Block(sz + 0.0, sites.key), indices.clone(), judged);
  }

  private synchronized void replace(Block block, int[] indices, Verdict[] judged) {
    Verdict withdrawn = Verdict.failed(Cause.NOT_DISTINCT);
    for (int row : rowsOfBlocks.getOrDefault(block, new int[0])) {
      verdicts[row] = withdrawn;
    }
    rowsOfBlocks.put(block, indices);
    for (int i = 0; i < indices.length; i++) {
      verdicts[indices[i]] = judged[i];
    }
  }

  /** Records why no enclosure was found for a row. */
  public synchronized void leaveUnproved(int row, Cause cause) {
    verdicts[row] = Verdict.failed(cause);
  }

  /** Returns the verdict on a row as it stands. */
  public synchronized Verdict verdict(int row) {
    return verdicts[row];
  }

  /** Returns the result for rows that are not meant to fill any sector. */
  public synchronized ProvedRows asSelectedRows() {
    return new ProvedRows(model, rows, List.of(verdicts), List.of());
  }

  /** Returns the result for rows that are meant to be the whole of one sector. */
  public synchronized ProvedRows asSector(double sz) {
    List<SectorCount> sector = countSectors().filter(count -> count.sz() == sz).toList();
    if (sector.isEmpty() || rowsOfBlocks.keySet().stream().anyMatch(block -> block.sz != sz)) {
      throw new IllegalArgumentException("These rows are not those of that sector.");
    }
    return new ProvedRows(model, rows, List.of(verdicts), sector);
  }

  /** Returns the result for rows that are meant to be the whole spectrum. */
  public synchronized ProvedRows asSpectrum() {
    return new ProvedRows(model, rows, List.of(verdicts), countSectors().toList());
  }

  /** Adds up the copies row by row, so that a state counts only if a row of the table shows it. */
  private Stream<SectorCount> countSectors() {
    ExactOperator operator = new ExactOperator(model);
    BigInteger[] dimensions =
        operator.countStates(IntStream.range(0, model.size()).toArray(), operator.spansSubsets());
    double lowestSz = -(dimensions.length - 1) / 2.0;
    BigInteger[] proved = new BigInteger[dimensions.length];
    Arrays.fill(proved, BigInteger.ZERO);
    for (Verdict verdict : verdicts) {
      if (verdict.isProved()) {
        int n = (int) (verdict.sz - lowestSz);
        proved[n] = proved[n].add(verdict.copies);
      }
    }
    return IntStream.range(0, dimensions.length)
        .mapToObj(n -> new SectorCount(lowestSz + n, proved[n], dimensions[n]));
  }

  /**
   * Returns the states that cannot be told from some other state. They are sorted by one linear
   * combination of the charges, so that only those whose intervals overlap need to be compared.
   */
  private static BitSet overlapping(List<Charges> states) {
    BitSet ambiguous = new BitSet();
    if (states.size() < 2) {
      return ambiguous;
    }
    Ball[] combination = combination(states);
    double[] low = new double[states.size()], high = new double[states.size()];
    for (int i = 0; i < low.length; i++) {
      Disc sum = Disc.ZERO.plusDot(combination, states.get(i).bounds(), combination.length);
      low[i] = Math.nextDown(sum.re() - sum.radius());
      high[i] = Math.nextUp(sum.re() + sum.radius());
    }
    int[] order =
        IntStream.range(0, low.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> low[i]))
            .mapToInt(i -> i)
            .toArray();
    for (int i = 0; i < order.length; i++) {
      Cancellation.check();
      for (int k = i + 1; k < order.length && low[order[k]] <= high[order[i]]; k++) {
        if (!states.get(order[i]).differsFrom(states.get(order[k]))) {
          ambiguous.set(order[i]);
          ambiguous.set(order[k]);
        }
      }
    }
    return ambiguous;
  }

  /**
   * Any weights would be valid. These scale each charge to about 1, and their arbitrary phases keep
   * a symmetry of the model from making many combinations equal.
   */
  private static Ball[] combination(List<Charges> states) {
    Ball[] weights = new Ball[states.get(0).bounds().length];
    double[] sizes = new double[weights.length];
    for (Charges state : states) {
      Ball[] bounds = state.bounds();
      Arrays.setAll(sizes, j -> Math.max(sizes[j], bounds[j].upper()));
    }
    for (int j = 0; j < weights.length; j++) {
      double largest = Math.max(1, sizes[j]), angle = 1 + 2.3 * j * (1 + 0.17 * j);
      weights[j] = new Disc(StrictMath.cos(angle) / largest, StrictMath.sin(angle) / largest, 0);
    }
    return weights;
  }
}
