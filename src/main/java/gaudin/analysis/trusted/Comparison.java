package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Disc;
import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
  /** A row of the table, which stands for some copies of an eigenvalue. */
  public record Entry(long line, double re, double im, BigInteger copies) {}

  /**
   * How far a row may be from its eigenvalue: the larger of two distances.
   *
   * @param relative a fraction of the eigenvalue's modulus. For an eigenvalue that may be 0, it is
   *     a fraction of the smallest modulus that is certainly not 0
   */
  public record Tolerance(double relative, double absolute) {
    public Tolerance {
      if (!(relative >= 0 && relative <= 0.1)) {
        throw new InvalidInputException(
            "The tolerance is " + relative + "; give a share of each value from 0 to 0.1.");
      }
      if (!(absolute >= 0) || (relative == 0 && absolute == 0)) {
        throw new InvalidInputException(
            "The absolute tolerance is " + absolute + "; give 0 or more, and not 0 for both.");
      }
    }
  }

  /** What can be wrong with a table. */
  public enum Problem {
    /** No eigenvalue is within the tolerance of the row. */
    WRONG,
    /** Every eigenvalue within the tolerance of the row is already matched to another row. */
    SURPLUS,
    /** An eigenvalue has no row. */
    MISSING,
    /** The enclosures are too wide for the tolerance, or some states are not proved. */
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
  private final double leastModulus;
  private final List<Finding> findings = new ArrayList<>();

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
    positions = Arrays.stream(eigenvalues).mapToDouble(Comparison::position).toArray();
    widest = Arrays.stream(eigenvalues).mapToDouble(Disc::radius).max().orElse(0);
    leastModulus =
        Arrays.stream(eigenvalues)
            .filter(z -> z.lower() > 0)
            .mapToDouble(Comparison::modulus)
            .min()
            .orElse(0);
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

  private static double modulus(Disc z) {
    return Math.hypot(z.re(), z.im());
  }

  /** The decimals in the file lie within this disc. */
  private Disc value(int row) {
    Entry entry = table.get(row);
    return new Disc(entry.re, entry.im, Math.ulp(entry.re) / 2 + Math.ulp(entry.im) / 2);
  }

  private void compare() {
    MaximumMatching matching =
        new MaximumMatching(
            table.stream().map(Entry::copies).toArray(BigInteger[]::new),
            IntStream.range(0, ranks.length)
                .mapToObj(i -> proof.verdicts().get(ranks[i]).copies)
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
              Entry lacking = new Entry(0, z.re(), z.im(), matching.unmatchedEigenvalues[i]);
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
    Disc z = eigenvalues[eigenvalue];
    Disc difference = value(row).plus(z.negate());
    double allowed = allowed(z.lower() > 0 ? modulus(z) : leastModulus);
    double distance = modulus(difference);
    double uncertainty = 1.2 * difference.radius() + 1e-15 * (distance + allowed);
    return distance + (surely ? uncertainty : -uncertainty) <= allowed;
  }

  private double allowed(double modulus) {
    return Math.max(Math.max(tolerance.absolute, tolerance.relative * modulus), 1e-290);
  }

  /** Returns the eigenvalues within the tolerance of a row, the nearest first. */
  private int[] candidates(int row, boolean surely) {
    Disc value = value(row);
    double size = modulus(value), at = position(value);
    double window = 1.5 * (allowed(Math.max(size, leastModulus)) + widest) + 1e-14 * size;
    return sorted(
        IntStream.range(firstFrom(at - window), firstFrom(at + window))
            .filter(i -> isWithin(row, i, surely)),
        i -> distance(row, i));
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
    double at = position(value(row)), least = Double.POSITIVE_INFINITY;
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
    findings.add(
        new Finding(
            problem,
            new Entry(entry.line, entry.re, entry.im, copies),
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
                "."));
  }
}
