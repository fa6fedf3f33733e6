package gaudin.accuracy;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.solver.single.Digits;
import gaudin.solver.single.FollowedState;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.apache.commons.numbers.complex.Complex;

/**
 * The eigenvectors of one eigenvalue, from dense matrices in 420 bits, and the means that follow
 * from their amplitudes. With several copies, each mean is that over all of them.
 */
final class DenseEigenvector {
  private final Model model;

  /** Vectors with ψᵀψ = 1, which are orthogonal in the same product. */
  private final List<Map<Label, Complex>> copies;

  DenseEigenvector(FollowedState followed) {
    model = followed.model();
    boolean hermitian = model.isHermitian();
    Digits.Pair value = Digits.of(followed, 60).eigenvalue();
    Eigenstate state = followed.eigenstate();
    copies =
        new PreciseSector(
                model,
                hermitian ? ofCartesian(0, -model.g()) : ofCartesian(model.g(), 0),
                state.totalSz())
            .vectors(
                hermitian ? value.im() : value.re(),
                hermitian ? value.re() : value.im(),
                state.multiplicity().intValue());
  }

  /** Returns whether no other state has the same eigenvalue. */
  boolean isDefined() {
    return !copies.isEmpty();
  }

  double rigidity() {
    return 1 / copies.get(0).values().stream().mapToDouble(Complex::norm).sum();
  }

  /** Returns the unit vector, with the phase that makes one amplitude real and positive. */
  Map<Label, Complex> unit(Label reference) {
    Complex factor = Complex.ofPolar(Math.sqrt(rigidity()), -copies.get(0).get(reference).arg());
    return copies.get(0).entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().multiply(factor)));
  }

  Complex zz(int j, int k) {
    return mean((vector, n) -> vector.get(n).multiply(projection(n, j) * projection(n, k)));
  }

  Complex plusMinus(int j, int k) {
    return mean(
        (vector, n) -> {
          char[] moved = n.digits().toCharArray();
          double lowering = element(k, moved[k]-- - '0'), raising = element(j, ++moved[j] - '0');
          return lowering * raising > 0
              ? vector.get(new Label(new String(moved))).multiply(Math.sqrt(lowering * raising))
              : Complex.ZERO;
        });
  }

  Complex dot(int j, int k) {
    double spin = model.spins().get(j);
    return j == k ? ofCartesian(spin * (spin + 1), 0) : zz(j, k).add(plusMinus(j, k));
  }

  /** Returns the squared element of S⁻ from an occupation. */
  private double element(int site, int occupation) {
    return occupation * (2 * model.spins().get(site) - occupation + 1);
  }

  private double projection(Label occupations, int site) {
    return occupations.digits().charAt(site) - '0' - model.spins().get(site);
  }

  /** Takes the amplitude of ψᵀA on a product state. */
  private Complex mean(BiFunction<Map<Label, Complex>, Label, Complex> image) {
    return copies.stream()
        .flatMap(
            vector ->
                vector.keySet().stream().map(n -> image.apply(vector, n).multiply(vector.get(n))))
        .reduce(Complex.ZERO, Complex::add)
        .divide(copies.size());
  }
}
