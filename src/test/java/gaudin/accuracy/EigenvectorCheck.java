package gaudin.accuracy;

import gaudin.analysis.eigenvector.BetheEigenvector;
import gaudin.model.ComputationException;
import gaudin.model.Correlations;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.solver.single.FollowedState;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** Holds the determinant formulas against dense eigenvectors, on the accuracy test's models. */
public final class EigenvectorCheck {
  private static final double TOLERANCE = 1e-9;

  /** Inverse iteration in 420 bits is slow in larger sectors. */
  private static final int LARGEST_SECTOR = 20;

  private EigenvectorCheck() {}

  /** Takes the first seed and the number of models. */
  public static void main(String[] arguments) {
    int first = Integer.parseInt(arguments[0]), count = Integer.parseInt(arguments[1]);
    int compared = 0, refused = 0;
    double worst = 0;
    for (int seed = first; seed < first + count; seed++) {
      Model model = AccuracyCheck.model(seed);
      Label label = label(model, seed);
      try {
        OptionalDouble error = error(model, label);
        compared += error.isPresent() ? 1 : 0;
        worst = Math.max(worst, error.orElse(0));
        if (!(error.orElse(0) < TOLERANCE)) {
          System.out.println("seed " + seed + ", " + label + ": " + error + " in " + model);
        }
      } catch (ComputationException refusal) {
        refused++;
        System.out.println("seed " + seed + ", " + label + ": " + refusal.getMessage() + model);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d states compared, %d refused; worst error %.1e%n",
        compared,
        refused,
        worst);
    System.exit(worst < TOLERANCE ? 0 : 1);
  }

  /** Draws a state that is no product state, if the model has one in a small sector. */
  static Label label(Model model, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int attempt = 0; ; attempt++) {
      Label label =
          new Label(
              IntStream.range(0, model.size())
                  .mapToObj(j -> "" + random.nextInt((int) (2 * model.spins().get(j)) + 1))
                  .collect(Collectors.joining()));
      double dimension = Labels.dimension(model, model.spins().sz(label));
      if (dimension <= LARGEST_SECTOR && (dimension > 1 || attempt > 100)) {
        return label;
      }
    }
  }

  /**
   * Returns the largest error of any result, with correlations as a share of the largest one. Gives
   * nothing where the dense eigenvector is not defined.
   */
  static OptionalDouble error(Model model, Label label) {
    FollowedState followed = FollowedState.of(model, label);
    BetheEigenvector vector = new BetheEigenvector(followed);
    Optional<Correlations> correlations = vector.correlations();
    if (correlations.isEmpty()) {
      return OptionalDouble.empty();
    }
    DenseEigenvector dense = new DenseEigenvector(followed);
    if (!dense.isDefined()) {
      return OptionalDouble.empty();
    }
    Correlations found = correlations.get();
    double error = 0, scale = 1;
    for (int j = 0; j < model.size(); j++) {
      for (int k = 0; k < model.size(); k++) {
        scale = Math.max(scale, dense.dot(j, k).abs());
        error = Math.max(error, found.zz().get(j).get(k).subtract(dense.zz(j, k)).abs());
        error = Math.max(error, found.dot().get(j).get(k).subtract(dense.dot(j, k)).abs());
        error =
            Math.max(error, found.plusMinus().get(j).get(k).subtract(dense.plusMinus(j, k)).abs());
      }
    }
    error /= scale;
    if (followed.eigenstate().multiplicity().intValue() == 1) {
      error = Math.max(error, Math.abs(vector.rigidity().orElseThrow() / dense.rigidity() - 1));
    }
    // On equal levels, amplitudes refer to the total spins and not to product states.
    if (followed.state().multiplet().groups().size() == model.size()) {
      error = Math.max(error, amplitudeError(vector, dense, label));
    }
    return OptionalDouble.of(error);
  }

  private static double amplitudeError(BetheEigenvector vector, DenseEigenvector dense, Label one) {
    Map<Label, Complex> all = vector.vector(1);
    Label positive =
        all.keySet().stream()
            .filter(n -> Math.abs(all.get(n).arg()) < 1e-12)
            .max(Comparator.comparingDouble(n -> all.get(n).real()))
            .orElseThrow();
    Map<Label, Complex> exact = dense.unit(positive);
    return Stream.of(all, vector.largestAmplitudes(), Map.of(one, vector.amplitude(one)))
        .flatMap(found -> found.entrySet().stream())
        .mapToDouble(each -> each.getValue().subtract(exact.get(each.getKey())).abs())
        .max()
        .orElseThrow();
  }
}
