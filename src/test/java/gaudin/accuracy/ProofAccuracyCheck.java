package gaudin.accuracy;

import gaudin.analysis.Proof;
import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** Proves the accuracy test's models, and holds every radius against dense matrices in 420 bits. */
public final class ProofAccuracyCheck {
  private static final Solver SOLVER = new Solver().withThreads(1);

  /** The dense roots are found to this share of a radius, and a radius can be tighter than that. */
  private static final double SLACK = 1e-4;

  private ProofAccuracyCheck() {}

  /**
   * What one model showed.
   *
   * @param causes that of each row, which is empty if the row is proved
   * @param worstRatio the largest true error, over the proved radius
   */
  record Outcome(List<String> causes, double worstRatio) {
    boolean holds() {
      return worstRatio <= 1 + SLACK;
    }
  }

  /** Its radii are infinite if it is not proved. The tolerance is that of the dense root. */
  private record Row(Complex value, double radius, double reRadius, double tolerance) {}

  /** Takes the first seed and the number of seeds. */
  public static void main(String[] arguments) {
    int first = Integer.parseInt(arguments[0]), count = Integer.parseInt(arguments[1]);
    List<Outcome> outcomes =
        IntStream.range(first, first + count)
            .parallel()
            .mapToObj(ProofAccuracyCheck::report)
            .toList();
    Map<String, Integer> rows = new TreeMap<>();
    outcomes.forEach(each -> each.causes.forEach(cause -> rows.merge(cause, 1, Integer::sum)));
    rows.forEach(
        (cause, number) ->
            System.out.println(number + " rows: " + (cause.isEmpty() ? "proved" : cause)));
    double worst = outcomes.stream().mapToDouble(Outcome::worstRatio).max().orElseThrow();
    System.out.printf(
        Locale.ROOT, "%d models; worst true error over its radius %.4f%n", count, worst);
    if (!outcomes.stream().allMatch(Outcome::holds)) {
      throw new AssertionError("A proved radius is too small.");
    }
  }

  private static Outcome report(int seed) {
    Model model = AccuracyCheck.model(seed);
    long start = System.nanoTime();
    Outcome outcome = check(model);
    double seconds = (System.nanoTime() - start) / 1e9;
    List<String> causes = outcome.causes.stream().filter(cause -> !cause.isEmpty()).toList();
    if (!outcome.holds() || !causes.isEmpty() || seconds > 10) {
      System.out.printf(
          Locale.ROOT,
          "seed %d, %.0f s: %s %s g = %s: ratio %.2f, %d rows not proved %s%n",
          seed,
          seconds,
          model.kind() + " " + model.family() + " " + model.spins(),
          Arrays.toString(model.levels().toArray()),
          model.g(),
          outcome.worstRatio,
          causes.size(),
          causes.stream().distinct().toList());
    }
    return outcome;
  }

  static Outcome check(Model model) {
    Proof proof = Proof.of(SOLVER.spectrum(model), SOLVER);
    double[] radii = proof.radii(), reRadii = proof.reRadii();
    double floor =
        1e-60
            * (Math.abs(model.g()) + Arrays.stream(model.levels().toArray()).map(Math::abs).sum());
    Map<Double, List<Row>> sectors = new TreeMap<>();
    for (int i = 0; i < radii.length; i++) {
      Eigenstate state = proof.states().get(i);
      Row row =
          new Row(
              state.eigenvalue(),
              radii[i] + 10 * floor,
              reRadii[i] + 10 * floor,
              0.1 * SLACK * Math.min(reRadii[i], state.reError()) + floor);
      sectors
          .computeIfAbsent(state.totalSz(), sz -> new ArrayList<>())
          .addAll(Collections.nCopies(state.multiplicity().intValueExact(), row));
    }
    return new Outcome(
        List.of(proof.causes()),
        sectors.entrySet().stream()
            .mapToDouble(sector -> worstRatio(model, sector.getKey(), sector.getValue()))
            .max()
            .orElseThrow());
  }

  /** Each row must hold a root of the dense matrix, and each root must lie in a row. */
  private static double worstRatio(Model model, double sz, List<Row> rows) {
    // The matrices are those of 𝓛, whose eigenvalue is i times the energy.
    Complex turn = model.isHermitian() ? Complex.I : Complex.ONE;
    Complex[] errors =
        new PreciseSector(model, turn.conj().multiply(model.g()), sz)
            .errors(
                rows.stream().map(row -> row.value.multiply(turn)).toList(),
                rows.stream().mapToDouble(Row::tolerance).toArray());
    double[] byRow = new double[errors.length], byRoot = new double[errors.length];
    Arrays.fill(byRow, Double.POSITIVE_INFINITY);
    Arrays.fill(byRoot, Double.POSITIVE_INFINITY);
    for (int i = 0; i < errors.length; i++) {
      Row row = rows.get(i);
      for (int k = 0; k < errors.length; k++) {
        Complex off = row.value.subtract(rows.get(k).value).add(errors[k].multiply(turn.conj()));
        double ratio = Math.max(off.abs() / row.radius, Math.abs(off.real()) / row.reRadius);
        byRow[i] = Math.min(byRow[i], ratio);
        byRoot[k] = Math.min(byRoot[k], ratio);
      }
    }
    return Stream.of(byRow, byRoot).flatMapToDouble(Arrays::stream).max().orElseThrow();
  }
}
