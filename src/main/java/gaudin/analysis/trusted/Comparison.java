package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Disc;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a table of eigenvalues against a proved spectrum. A row is called right or wrong only if
 * that holds wherever the eigenvalues lie in their enclosures.
 */
public final class Comparison {
  /** No rounding of a table is taken to be coarser than this share. */
  private static final double COARSEST = 1e-3;

  /**
   * A row of the table, which stands for some copies of an eigenvalue.
   *
   * @param sz the sector that the table gives it, or null if it gives none
   */
  public record Entry(long line, double re, double im, BigInteger copies, @Nullable Double sz) {}

  /** What can be wrong with a table. */
  public enum Problem {
    /** No eigenvalue of the row's sector is within the tolerance of the row. */
    WRONG,
    /** Every eigenvalue within the tolerance of the row is already matched to another row. */
    SURPLUS,
    /** An eigenvalue has no row. */
    MISSING,
    /**
     * The enclosures are too wide for the tolerance, the tolerance is too wide to test the decay
     * rate, or some states are not proved.
     */
    UNDECIDED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One problem.
   *
   * @param entry the row, with the number of its copies that have the problem. For a missing
   *     eigenvalue it holds that eigenvalue, and its line is 0
   * @param label that of the nearest proved eigenvalue, if there is one
   */
  public record Finding(Problem problem, Entry entry, @Nullable Label label, double distance) {}

  private final ProvedRows proof;
  private final List<Entry> table;
  private final Tolerance tolerance;

  /** The indices of the proved rows, sorted by {@link #position}. */
  private final int[] ranks;

  private final Disc[] eigenvalues;
  private final double[] positions;
  private final double widest;
  private final Allowance allowance;
  private final List<Finding> findings = new ArrayList<>();

  /** The wrong rows that would be right in another sector. */
  private int misplaced;

  /** Estimates of the relative and of the absolute tolerance that would admit every row. */
  private double shareNeeded;

  private double distanceNeeded;

  public Comparison(ProvedRows proof, List<Entry> table, Tolerance tolerance) {
    this.proof = proof;
    this.table = table;
    this.tolerance = tolerance;
    ranks =
        sorted(
            IntStream.range(0, proof.verdicts().size())
                .filter(rank -> proof.verdicts().get(rank).isProved()),
            rank -> position(enclosure(rank)));
    eigenvalues = Arrays.stream(ranks).mapToObj(this::enclosure).toArray(Disc[]::new);
    positions = Arrays.stream(eigenvalues).mapToDouble(z -> position(z)).toArray();
    widest = Arrays.stream(eigenvalues).mapToDouble(Disc::radius).max().orElse(0);
    allowance =
        new Allowance(
            tolerance,
            Arrays.stream(ranks).mapToObj(proof.verdicts()::get).toList(),
            !proof.model().isHermitian());
    compare();
  }

  private static int[] sorted(IntStream indices, IntToDoubleFunction key) {
    return indices
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(i -> i)
        .toArray();
  }

  private Disc enclosure(int rank) {
    return proof.verdicts().get(rank).eigenvalue;
  }

  /** Projects on an oblique direction, because eigenvalues often share a real or imaginary part. */
  private static double position(Disc z) {
    return 0.6 * z.re() + 0.8 * z.im();
  }

  private double position(int row) {
    return position(new Disc(table.get(row).re, table.get(row).im, 0));
  }

  private Verdict proved(int eigenvalue) {
    return proof.verdicts().get(ranks[eigenvalue]);
  }

  private void compare() {
    MaximumMatching matching =
        new MaximumMatching(
            table.stream().map(Entry::copies).toArray(BigInteger[]::new),
            IntStream.range(0, ranks.length)
                .mapToObj(i -> proved(i).copies)
                .toArray(BigInteger[]::new));
    matching.extend(row -> candidates(row, true));
    matching.extend(row -> candidates(row, false));
    BigInteger[] doubtful = new BigInteger[table.size()];
    Arrays.fill(doubtful, BigInteger.ZERO);
    for (MaximumMatching.Link link : matching.links()) {
      if (!isWithin(link.row, link.eigenvalue, true)) {
        doubtful[link.row] = doubtful[link.row].add(link.copies);
      }
    }
    boolean whole = proof.isComplete();
    for (int row = 0; row < table.size(); row++) {
      BigInteger open = matching.unmatchedRows[row];
      if (whole && open.signum() > 0) {
        addFinding(candidates(row, false).length == 0 ? Problem.WRONG : Problem.SURPLUS, row, open);
      }
      BigInteger undecided = whole ? doubtful[row] : doubtful[row].add(open);
      if (undecided.signum() > 0) {
        addFinding(Problem.UNDECIDED, row, undecided);
      }
    }
    IntStream.range(0, ranks.length)
        .filter(i -> matching.unmatchedEigenvalues[i].signum() > 0)
        .boxed()
        .sorted(Comparator.comparingInt(i -> ranks[i]))
        .forEach(
            i -> {
              Disc z = eigenvalues[i];
              Entry lacking =
                  new Entry(0, z.re(), z.im(), matching.unmatchedEigenvalues[i], proved(i).sz);
              findings.add(new Finding(Problem.MISSING, lacking, state(i).label(), Double.NaN));
            });
  }

  private Eigenstate state(int eigenvalue) {
    return proof.states().get(ranks[eigenvalue]);
  }

  /**
   * Returns whether a row is certainly within the tolerance, or without {@code surely}, possibly.
   */
  private boolean isWithin(int row, int eigenvalue, boolean surely) {
    Double sz = table.get(row).sz;
    return (sz == null || sz == proved(eigenvalue).sz)
        && allowance.admits(table.get(row), proved(eigenvalue), surely);
  }

  /** Returns the eigenvalues that lie near enough on the line of {@link #position} to be tried. */
  private IntStream nearby(int row) {
    double at = position(row), window = 1.5 * (allowance.reach(table.get(row)) + 2 * widest);
    return IntStream.range(firstFrom(at - window), firstFrom(at + window));
  }

  /** Returns the eigenvalues within the tolerance of a row, the nearest first. */
  private int[] candidates(int row, boolean surely) {
    return sorted(nearby(row).filter(i -> isWithin(row, i, surely)), i -> distance(row, i));
  }

  private int firstFrom(double position) {
    int low = 0, high = positions.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (positions[middle] < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double distance(int row, int eigenvalue) {
    Entry entry = table.get(row);
    return Math.hypot(
        entry.re - eigenvalues[eigenvalue].re(), entry.im - eigenvalues[eigenvalue].im());
  }

  private void addFinding(Problem problem, int row, BigInteger copies) {
    double at = position(row), least = Double.POSITIVE_INFINITY;
    int nearest = -1, start = firstFrom(at);
    for (int step : new int[] {1, -1}) {
      for (int i = step > 0 ? start : start - 1;
          i >= 0 && i < positions.length && Math.abs(positions[i] - at) < least;
          i += step) {
        double distance = distance(row, i);
        nearest = distance < least ? i : nearest;
        least = Math.min(least, distance);
      }
    }
    Entry entry = table.get(row);
    if (problem != Problem.UNDECIDED && nearest >= 0) {
      shareNeeded = Math.max(shareNeeded, allowance.shareNeeded(entry, proved(nearest)));
      distanceNeeded = Math.max(distanceNeeded, least);
    }
    if (problem == Problem.WRONG
        && nearby(row).anyMatch(i -> allowance.admits(entry, proved(i), true))) {
      misplaced++;
    }
    findings.add(
        new Finding(
            problem,
            new Entry(entry.line, entry.re, entry.im, copies, entry.sz),
            nearest < 0 ? null : state(nearest).label(),
            least));
  }

  /** Returns the problems of rows in the table's order, and then the missing eigenvalues. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** Returns whether the table is proved to be the spectrum. */
  public boolean agrees() {
    return findings.isEmpty() && proof.isComplete();
  }

  /** Says how far a row was allowed to be from its eigenvalue. */
  public String allowance() {
    return allowance.describe();
  }

  /** Returns a slightly wider tolerance with which a table that is not right is proved right. */
  public Optional<Tolerance> sufficientTolerance() {
    double share = powerOfTenAbove(shareNeeded), distance = powerOfTenAbove(distanceNeeded);
    List<Tolerance> wider = new ArrayList<>();
    if (share > tolerance.relative() && share <= COARSEST) {
      wider.add(new Tolerance(share, tolerance.absolute()));
    }
    if (distance > 0 && distance <= COARSEST * allowance.scale) {
      wider.add(new Tolerance(tolerance.relative(), distance));
    }
    return wider.stream()
        .filter(each -> misplaced == 0 && new Comparison(proof, table, each).agrees())
        .findFirst();
  }

  private static double powerOfTenAbove(double value) {
    return value > 0 && value < 1e300
        ? Double.parseDouble("1e" + (int) Math.ceil(Math.log10(1.01 * value)))
        : value;
  }

  public String verdict() {
    if (agrees()) {
      return "The table is right: each row has an eigenvalue of its own, and none is missing.";
    }
    if (findings.isEmpty()) {
      return "The table is not proved right, since the spectrum is not proved whole.";
    }
    boolean refuted = findings.stream().anyMatch(finding -> finding.problem != Problem.UNDECIDED);
    return findings.stream()
        .collect(Collectors.groupingBy(Finding::problem, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(each -> String.format(Locale.ROOT, "%,d %s", each.getValue(), each.getKey().word()))
        .collect(
            Collectors.joining(
                ", ",
                refuted
                    ? "The table is not right. Rows: "
                    : "The table is not proved right. Rows: ",
                misplaced == 0
                    ? "."
                    : ". Of the wrong rows, " + misplaced + " would be right in another sector."));
  }
}
