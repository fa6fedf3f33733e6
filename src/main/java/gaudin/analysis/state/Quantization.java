package gaudin.analysis.state;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.numerics.precision.Laguerre;
import gaudin.physics.Operator;
import gaudin.physics.Sites;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Where a state with S^z ≠ 0 lies among the lines g Im γ / Re γ = ±1/(2p + 1).
 *
 * @param ratio g Im γ / Re γ, after the shifts by Ω and g₀ are taken off
 * @param line the nearest p
 * @param distance how far the state is from that line, in units of p
 */
public record Quantization(double ratio, int line, double distance) {
  /** A rapidity this many times the highest level counts as large. */
  private static final double LARGE = 1.3;

  public static Optional<Quantization> of(Model model, Eigenstate state) {
    Complex bare = Operator.of(model).shift(state.totalSz()).undo(state.eigenvalue());
    double ratio = model.g() * bare.imag() / bare.real();
    double exact = (1 / Math.abs(ratio) - 1) / 2;
    if (state.totalSz() == 0
        || model.isHermitian()
        || !Labels.isThePapers(model)
        || Double.isInfinite(ratio)
        || !(exact < 1e6)) {
      return Optional.empty();
    }
    int line = (int) Math.max(0, Math.round(exact));
    return Optional.of(new Quantization(ratio, line, Math.abs(exact - line)));
  }

  /** Predicts the p rapidities beyond all levels as −2Δ / z, for the roots z of L_p^(i/g). */
  static List<Complex> predict(Sites sites, double g, List<Complex> rapidities) {
    double edge =
        LARGE * IntStream.range(0, sites.size()).mapToDouble(sites::level).max().orElse(0);
    List<Complex> finite = rapidities.stream().filter(v -> v.abs() <= edge).toList();
    double levelSum =
        IntStream.range(0, sites.size()).mapToDouble(j -> sites.spin(j) * sites.level(j)).sum();
    Complex delta = finite.stream().reduce(ofCartesian(levelSum, 0), Complex::subtract);
    return Laguerre.roots(rapidities.size() - finite.size(), ofCartesian(0, 1 / g)).stream()
        .map(root -> delta.multiply(-2).divide(root))
        .toList();
  }
}
