package gaudin.analysis.state;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.eigenvector.BetheEigenvector;
import gaudin.analysis.eigenvector.StateRapidities;
import gaudin.equations.rapidities.BethePoint;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.physics.Operator;
import gaudin.solver.single.FollowedState;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * All that the exact solution knows about one state at one coupling.
 *
 * @param rapidities null where they are singular, for the reason in {@code singular}
 * @param rigidity |ψᵀψ| / ψ†ψ: 1 for a Hermitian operator, and 0 at an exceptional point
 * @param largestAmplitudes of the unit vector; none without rapidities, or in a large model
 * @param method the equations that were used, in words
 * @param magnetization ⟨S^z_j⟩, or nothing where that diverges
 */
public record StateDetails(
    Model model,
    Eigenstate eigenstate,
    Label mirror,
    @Nullable Rapidities rapidities,
    String singular,
    @Nullable Quantization quantization,
    BetheEigenvector eigenvector,
    OptionalDouble rigidity,
    Map<Label, Complex> largestAmplitudes,
    List<Complex> magnetization,
    String method) {
  /**
   * The roots of the Bethe equations.
   *
   * @param residual the largest residual of those equations
   * @param predicted the Laguerre prediction for the large ones
   * @param levels the ω_j that they move among
   */
  public record Rapidities(
      List<Complex> values, double residual, List<Complex> predicted, List<Complex> levels) {}

  /** Returns whether PT maps the state to another one of S^z = 0. */
  public boolean isBroken() {
    return eigenstate.totalSz() == 0 && eigenstate.charges().stream().anyMatch(q -> q.imag() != 0);
  }

  public static StateDetails of(FollowedState followed) {
    Model model = followed.model();
    Quantization quantization = Quantization.of(model, followed.eigenstate()).orElse(null);
    BetheEigenvector eigenvector = new BetheEigenvector(followed);
    BethePoint<?> point = eigenvector.rapidities();
    return new StateDetails(
        model,
        followed.eigenstate(),
        followed.state().mirror().label(),
        point == null ? null : describe(model, point, quantization != null),
        point == null ? StateRapidities.whyNone(model) : "",
        quantization,
        eigenvector,
        eigenvector.rigidity(),
        eigenvector.largestAmplitudes(),
        Magnetization.of(followed, eigenvector),
        followed.method());
  }

  private static Rapidities describe(Model model, BethePoint<?> point, boolean quantized) {
    List<Complex> values =
        point.rapidities().stream()
            .sorted(Comparator.comparingDouble(Complex::real).thenComparingDouble(Complex::imag))
            .toList();
    return new Rapidities(
        values,
        point.printedResidual(),
        quantized ? Quantization.predict(point.sector().sites(), model.g(), values) : List.of(),
        IntStream.range(0, model.size())
            .mapToDouble(Operator.of(model)::level)
            .mapToObj(level -> ofCartesian(level, 0))
            .toList());
  }

  /** Returns the rapidities alone, or none where they are singular. */
  public static List<Complex> rapiditiesOf(FollowedState followed) {
    BethePoint<?> point = StateRapidities.of(followed);
    return point == null ? List.of() : point.rapidities();
  }

  /** Returns the particles on each level of the pairing model. */
  public List<Double> occupations() {
    return IntStream.range(0, magnetization.size())
        .mapToObj(j -> 2 * (model.spins().get(j) + magnetization.get(j).real()))
        .toList();
  }
}
