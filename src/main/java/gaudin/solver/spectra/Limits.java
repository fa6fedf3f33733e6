package gaudin.solver.spectra;

import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.states.Multiplet;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What is refused before any work starts. docs/method.md lists the same limits. */
public final class Limits {
  /** The states of L = 16. */
  public static final double MAX_STATES = 43_046_721;

  public static final int MAX_LABEL_SIZE = 200;
  private static final double MAX_BLOCKS = 500_000;

  /** Results, fingerprints, flags and the sort for the output. */
  private static final int BYTES_PER_STATE = 88;

  private static final int BYTES_PER_BLOCK = 400;
  private static final double USABLE_HEAP = 0.85;
  private static final double MEBIBYTE = 1 << 20;

  private Limits() {}

  /** Returns the number of rows in the whole spectrum: a multiplet counts once. */
  public static double rows(Model model) {
    return count(model, spin -> 2 * spin + 1);
  }

  /** Sums a product of weights over all multiplets. */
  private static double count(Model model, IntToDoubleFunction weight) {
    double product = 1;
    for (int[] group : Multiplet.group(model.levels(), site -> true)) {
      double sum = 0;
      double subsets = 1;
      int fewest = model.kind() == Model.Kind.FULL_LINDBLADIAN ? 0 : group.length;
      for (int members = group.length; members >= fewest; members--) {
        sum +=
            subsets
                * IntStream.rangeClosed(members == 1 ? 1 : 0, members).mapToDouble(weight).sum();
        subsets *= members / (group.length - members + 1.0);
      }
      product *= sum;
    }
    return product;
  }

  /** Refuses a spectrum that is past the limits, or that the heap cannot hold. */
  public static void requireSpectrum(Model model, SpectrumPart scope) {
    int size = model.size();
    Integer sz = scope.sz();
    if (sz != null) {
      Labels.requireSector(size, sz);
    }
    double multiplets = count(model, spin -> 1);
    double whole = rows(model);
    double rows = sz == null || multiplets > 1 ? whole : trinomial(size, sz);
    double blocks = Math.min(whole, multiplets * (size + 1));
    if (rows > MAX_STATES || blocks > MAX_BLOCKS || (size > MAX_LABEL_SIZE)) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "This spectrum at L = %d is too large (%s states). The limit is L = 16 for distinct"
                  + " levels, 12 spins for the full Lindbladian and L = %d for repeated levels. Use"
                  + " fewer levels, or ask for one state or the gap.",
              size,
              rows < 1e15 ? String.format(Locale.ROOT, "%,.0f", rows) : "over 1e15",
              MAX_LABEL_SIZE));
    }
    // Only half the states are solved, unless the model has no mirror symmetry to use.
    double solvedShare = model.isHermitian() || sz != null ? 1 : 0.6;
    // With its charges a state keeps its rapidities, to go on to another coupling.
    double perState = BYTES_PER_STATE + (scope.charges() ? solvedShare * (40 * size + 24) : 0);
    requireHeap(
        rows / scope.shards() * perState + blocks * BYTES_PER_BLOCK,
        "This spectrum at L = " + size,
        ", one sector, shards, or no charges");
  }

  private static double trinomial(int size, int sz) {
    double[] ways = new double[2 * size + 1];
    ways[0] = 1;
    for (int site = 0; site < size; site++) {
      for (int n = 2 * site + 2; n > 0; n--) {
        ways[n] += ways[n - 1] + (n > 1 ? ways[n - 2] : 0);
      }
    }
    return ways[size - Math.abs(sz)];
  }

  /** Refuses to follow an arbitrary label at a size where that would take hours. */
  public static void requireLabel(Model model) {
    if (model.size() > MAX_LABEL_SIZE) {
      throw new InvalidInputException(
          "A typed label can be followed up to L = "
              + MAX_LABEL_SIZE
              + ", and here L = "
              + model.size()
              + ". Use fewer levels, or ask for the gap.");
    }
  }

  /** Refuses a job that needs more memory than this JVM may use. */
  public static void requireHeap(double bytes, String job, String otherWays) {
    double heap = (double) Runtime.getRuntime().maxMemory();
    if (bytes > USABLE_HEAP * heap) {
      long needed = (long) Math.ceil(bytes / USABLE_HEAP / MEBIBYTE * 1.1);
      throw new InvalidInputException(
          job
              + " needs a heap of about "
              + needed
              + " MiB, and Java has "
              + (long) (heap / MEBIBYTE)
              + " MiB. Use a larger heap (GAUDIN_OPTS=-Xmx"
              + needed
              + "m), fewer levels"
              + otherWays
              + ".");
    }
  }
}
