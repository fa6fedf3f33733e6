package gaudin.solver.limits;

import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Heap;
import gaudin.model.input.Labels;
import gaudin.model.input.SpectrumPart;
import gaudin.physics.Operator;
import gaudin.states.LevelGroup;
import gaudin.states.SlotLayout;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is refused before any work starts. docs/method.md lists the same limits. */
public final class Limits {
  /** The states of L = 16. */
  public static final double MAX_STATES = 43_046_721;

  public static final int MAX_LABEL_SIZE = 200;
  private static final int MAX_GROUND_SIZE = 2000;
  private static final double MAX_BLOCKS = 500_000;

  /** Results, fingerprints, flags and the sort for the output. */
  private static final int BYTES_PER_STATE = 88;

  /** Two matrices of coefficients and up to four factorisations, of 16 bytes an entry. */
  private static final int BYTES_PER_ENTRY = 6 * 16;

  private static final int BYTES_PER_BLOCK = 400;

  private Limits() {}

  /** Returns the number of rows in the whole spectrum: a multiplet counts once. */
  public static double rows(Model model) {
    return count(model, capacity -> capacity + 1);
  }

  /** Sums a product of weights over all multiplets. A weight is that of a group's capacity. */
  private static double count(Model model, IntToDoubleFunction weight) {
    double product = 1;
    boolean subsets = Operator.of(model).spansSubsets();
    for (LevelGroup group : LevelGroup.of(model, site -> true)) {
      double sum = Arrays.stream(group.totals()).mapToDouble(weight).sum(), choices = 1;
      // Subsets are of spins 1, so d of them have every total spin up to d, unless d is 1.
      for (int members = group.sites().length - 1; subsets && members >= 0; members--) {
        choices *= (members + 1.0) / (group.sites().length - members);
        sum +=
            choices
                * IntStream.rangeClosed(members == 1 ? 1 : 0, members)
                    .mapToDouble(spin -> weight.applyAsDouble(2 * spin))
                    .sum();
      }
      product *= sum;
    }
    return product;
  }

  /** Refuses a spectrum that is past the limits, or that the heap cannot hold. */
  public static void requireSpectrum(Model model, SpectrumPart scope) {
    requireHeap(model, scope, bytesPerRow(model, scope), "This spectrum");
  }

  public static void requireHeap(Model model, SpectrumPart scope, double bytesPerRow, String job) {
    Heap.require(
        bytesOfLayout(model, scope) + bytesPerRow * rows(model, scope),
        job + " at L = " + model.size(),
        ", one sector, shards, or no charges");
  }

  /** Returns the rows of one sector, or of all for null. With repeated levels it is a bound. */
  public static double rows(Model model, @Nullable Double sz) {
    return sz == null || count(model, capacity -> 1) > 1
        ? rows(model)
        : Labels.dimension(model, sz);
  }

  private static double rows(Model model, SpectrumPart scope) {
    return scope.band().equals(SpectrumPart.Band.ALL)
        ? rows(model, scope.sz()) / scope.shards()
        : new SlotLayout(model, scope).size();
  }

  /** Returns what the blocks take of the heap, or refuses a spectrum that is past the limits. */
  public static double bytesOfLayout(Model model, SpectrumPart scope) {
    int size = model.size();
    Double sz = scope.sz();
    if (sz != null) {
      Labels.requireSector(model, sz);
    }
    double multiplets = count(model, capacity -> 1);
    double whole = rows(model);
    double rows = rows(model, sz);
    double blocks = Math.min(whole, multiplets * (model.totalSpin() + 1));
    if (rows > MAX_STATES || blocks > MAX_BLOCKS || (size > MAX_LABEL_SIZE)) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "This spectrum at L = %d is too large (%s states). The limit is L = 16 for distinct"
                  + " levels of spin 1, 12 spins for the full Lindbladian and L = %d for repeated"
                  + " levels. Use fewer levels, or ask for the slowest modes (--slowest K), one"
                  + " state or the gap.",
              size,
              rows < 1e15 ? String.format(Locale.ROOT, "%,.0f", rows) : "over 1e15",
              MAX_LABEL_SIZE));
    }
    return blocks * BYTES_PER_BLOCK;
  }

  public static double bytesPerRow(Model model, SpectrumPart scope) {
    // Only half the states are solved, unless the model has no mirror symmetry to use.
    double solvedShare = model.isHermitian() || scope.sz() != null ? 1 : 0.6;
    // With its charges a state keeps its rapidities, to go on to another coupling.
    return BYTES_PER_STATE
        + (scope.charges() ? solvedShare * (16 * model.size() + 24 * model.totalSpin() + 24) : 0);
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

  /** Refuses a ground state of the pairing model whose dense matrices are too large. */
  public static void requireGroundState(Model model) {
    if (model.size() > MAX_GROUND_SIZE) {
      throw new InvalidInputException(
          "The ground state can be followed up to L = "
              + MAX_GROUND_SIZE
              + ", and here L = "
              + model.size()
              + ". Use fewer levels.");
    }
    double entries =
        (double) model.size() * model.size() * Math.max(1, model.totalSpin() / model.size());
    Heap.require(BYTES_PER_ENTRY * entries, "The ground state at L = " + model.size(), "");
  }
}
