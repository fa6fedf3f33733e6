package gaudin.analysis.dense;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.numerics.Workers;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A spectrum beside the eigenvalues of its dense matrices, sector by sector. */
public record DenseCheck(Model model, List<Sector> sectors) {
  /** All of L = 7, and |S^z| ≥ 3 at L = 8. The time grows as the cube. */
  public static final int MOST_STATES = 600;

  private static final int MOST_SUBSET_SPINS = 7;
  private static final double MARGIN = 10;
  private static final int MOST_ATTEMPTS = 3;
  private static final double PROMISED_SHARE = 1e-8;

  /**
   * One sector.
   *
   * @param distance the furthest that a solved eigenvalue lies from a dense one of its own
   * @param denseError an estimate of the error of the dense eigenvalues
   * @param solverError the largest error that the solver reported
   * @param slowestRate of the states that decay, or infinity
   */
  public record Sector(
      double sz,
      List<Complex> eigenvalues,
      double distance,
      double denseError,
      double solverError,
      double slowestRate) {
    public boolean agrees() {
      return distance <= MARGIN * (denseError + solverError);
    }
  }

  /** Returns one sector, or all if it is null, and refuses any that is too large. */
  public static List<Double> requireSectors(Model model, @Nullable Double only) {
    int size = model.size();
    if (only != null) {
      Labels.requireSector(model, only);
    }
    List<Double> sectors = only != null ? List.of(only) : Labels.sectors(model);
    double largest = only != null ? only : model.totalSpin() % 1;
    double states = Labels.dimension(model, largest);
    if (states > MOST_STATES
        || (model.kind() == Model.Kind.FULL_LINDBLADIAN && size > MOST_SUBSET_SPINS)) {
      throw new InvalidInputException(
          "S^z = "
              + Numbers.exact(largest)
              + " at L = "
              + size
              + " is too large for the dense check, which takes"
              + " sectors of up to "
              + MOST_STATES
              + " states. Use fewer levels (7 of spin 1), or a larger |S^z|.");
    }
    return sectors;
  }

  public static DenseCheck of(Spectrum spectrum, List<Double> sectors, Solver solver) {
    Model model = spectrum.model();
    ToLongFunction<Double> cost = sz -> (long) Math.pow(Labels.dimension(model, sz), 3);
    long total = sectors.stream().mapToLong(cost).sum();
    AtomicLong done = new AtomicLong();
    solver.progress().update(0, 100);
    return new DenseCheck(
        model,
        Workers.map(
            solver.threads(),
            sectors,
            sz -> {
              Sector sector = compare(spectrum, sz);
              solver.progress().update(100 * done.addAndGet(cost.applyAsLong(sz)) / total, 100);
              return sector;
            }));
  }

  private static Sector compare(Spectrum spectrum, double sz) {
    Model model = spectrum.model();
    List<Eigenstate> states =
        spectrum.states().stream()
            .filter(state -> state.totalSz() == sz)
            .flatMap(state -> Collections.nCopies(state.multiplicity().intValue(), state).stream())
            .toList();
    List<DenseSector> blocks = blocks(model, sz);
    List<Complex> dense = eigenvalues(model, sz, blocks, 0);
    double distance = distance(states.stream().map(Eigenstate::eigenvalue).toList(), dense);
    double error =
        blocks.stream().mapToDouble(block -> block.rounding(model.g())).max().orElse(0)
            + 4 * Math.ulp(shift(model, sz).abs());
    // Near an exceptional point the error is far larger, and other rounding shows by how much.
    for (int attempt = 1; attempt < MOST_ATTEMPTS && distance > error; attempt++) {
      error = Math.max(error, distance(dense, eigenvalues(model, sz, blocks, attempt)));
    }
    return new Sector(
        sz,
        dense,
        distance,
        error,
        states.stream()
            .filter(Eigenstate::isChecked)
            .mapToDouble(Eigenstate::error)
            .max()
            .orElse(0),
        states.stream()
            .mapToDouble(state -> -state.eigenvalue().real())
            .filter(rate -> rate > 0 && !model.isHermitian())
            .min()
            .orElse(Double.POSITIVE_INFINITY));
  }

  /** The full Lindbladian has a block for each subset of the spins. */
  private static List<DenseSector> blocks(Model model, double sz) {
    int size = model.size();
    Stream<int[]> subsets =
        model.kind() != Model.Kind.FULL_LINDBLADIAN
            ? Stream.of(IntStream.range(0, size).toArray())
            : IntStream.range(0, 1 << size)
                .filter(subset -> Integer.bitCount(subset) >= Math.abs(sz))
                .mapToObj(
                    subset ->
                        IntStream.range(0, size).filter(j -> ((subset >> j) & 1) == 1).toArray());
    double factor = model.kind() == Model.Kind.PAIRING ? 2 : 1;
    return subsets
        .map(
            sites ->
                new DenseSector(
                    Arrays.stream(sites).mapToDouble(j -> factor * model.levels().get(j)).toArray(),
                    Arrays.stream(sites).mapToDouble(j -> weight(model, j)).toArray(),
                    Arrays.stream(sites).map(j -> (int) (2 * model.spins().get(j))).toArray(),
                    sz))
        .toList();
  }

  static double weight(Model model, int site) {
    return model.family().weight(model.levels().get(site));
  }

  private static Complex shift(Model model, double sz) {
    return switch (model.kind()) {
      case LIOUVILLIAN, FULL_LINDBLADIAN -> ofCartesian(-model.g0() * sz * sz, model.omega0() * sz);
      case HERMITIAN -> ofCartesian(model.omega0() * sz, 0);
      case PAIRING ->
          ofCartesian(
              IntStream.range(0, model.size())
                      .mapToDouble(j -> 2 * model.levels().get(j) * model.spins().get(j))
                      .sum()
                  - model.g() * sz,
              0);
    };
  }

  private static List<Complex> eigenvalues(
      Model model, double sz, List<DenseSector> blocks, int attempt) {
    double coupling = model.kind() == Model.Kind.PAIRING ? -model.g() : model.g();
    return blocks.stream()
        .map(
            block ->
                model.isHermitian() ? block.energies(coupling) : block.rates(model.g(), attempt))
        .flatMap(List::stream)
        .map(shift(model, sz)::add)
        .toList();
  }

  /** Gives each value the nearest of the others that is still free. NaN if one is not a number. */
  private static double distance(List<Complex> values, List<Complex> others) {
    if (values.size() != others.size()) {
      return Double.POSITIVE_INFINITY;
    }
    List<Complex> free = new ArrayList<>(others);
    double largest = 0;
    for (Complex value : values) {
      Complex nearest =
          Collections.min(free, Comparator.comparingDouble(other -> other.subtract(value).norm()));
      free.remove(nearest);
      largest = Math.max(largest, nearest.subtract(value).abs());
    }
    return largest;
  }

  public boolean agrees() {
    return sectors.stream().allMatch(Sector::agrees);
  }

  /** Returns the verdict in a sentence, and a second one if the slow rates are beyond the check. */
  public List<String> verdict() {
    List<String> lines = new ArrayList<>();
    double distance = sectors.stream().mapToDouble(Sector::distance).max().orElse(0);
    lines.add(
        agrees()
            ? "All "
                + sectors.stream().mapToInt(sector -> sector.eigenvalues.size()).sum()
                + " eigenvalues agree with dense matrices, to "
                + brief(distance)
                + "."
            : "The dense matrices disagree in S^z = "
                + sectors.stream()
                    .filter(sector -> !sector.agrees())
                    .map(sector -> Numbers.exact(sector.sz))
                    .collect(Collectors.joining(", "))
                + ".");
    sectors.stream()
        .filter(sector -> sector.denseError > PROMISED_SHARE * sector.slowestRate)
        .max(Comparator.comparingDouble(sector -> sector.denseError / sector.slowestRate))
        .ifPresent(
            sector ->
                lines.add(
                    "Double precision cannot resolve the slow rates: the dense error is "
                        + brief(sector.denseError)
                        + " beside a rate of "
                        + brief(sector.slowestRate)
                        + ", so their digits are not confirmed."));
    return lines;
  }

  private static String brief(double value) {
    return String.format(Locale.ROOT, "%.1e", value);
  }
}
