package gaudin.solver;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;

import gaudin.Dense;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.input.Setup;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.states.Multiplet;
import gaudin.tracking.TrackingFailure;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelTest {
  private final Solver solver = new Solver();

  private static void assertSameByLabel(Spectrum found, Spectrum expected) {
    assertThat(found.problems()).isEmpty();
    for (Eigenstate state : expected.states()) {
      assertThat(
              found
                  .find(state.label())
                  .orElseThrow()
                  .eigenvalue()
                  .subtract(state.eigenvalue())
                  .abs())
          .as("%s", state.label())
          .isLessThan(1e-8);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"picket:5", "random:6:3", "1,1,2.5,4"})
  void aLabelDoesNotDependOnHowTheCouplingWasReached(String levels) {
    Spectrum direct = solver.spectrum(Setup.of(levels).model(0.6));
    Spectrum stepped = solver.spectrum(Setup.of(levels).model(0));
    for (int step = 1; step <= 1000; step++) {
      stepped = solver.move(stepped, 0.6 * step / 1000);
    }
    assertSameByLabel(stepped, direct);
    Spectrum above = solver.spectrum(Setup.of(levels).model(5));
    assertSameByLabel(solver.move(above, 0.6), direct);
    for (int step = 99; step >= 0; step--) {
      above = solver.move(above, 0.6 + 0.044 * step);
    }
    assertSameByLabel(above, direct);
  }

  /** The lanes never leave the real axis, and a single state is followed in other variables. */
  @ParameterizedTest
  @ValueSource(strings = {"picket:6", "1,1.001,1.002,1.003,1.004,1.005", "4.3,0.7,2.6,4.9,1.9"})
  void aStateAloneIsTheOneInTheSpectrum(String levels) {
    Model model = Setup.of(levels).model(3);
    for (Eigenstate state : solver.spectrum(model).states()) {
      Eigenstate alone = solver.state(model, state.label());
      assertThat(alone.eigenvalue().subtract(state.eigenvalue()).abs())
          .as("%s", state.label())
          .isLessThanOrEqualTo(10 * (state.error() + alone.error()));
    }
  }

  /**
   * Follows dense eigenvalues in small steps, on a path that dips below the one exceptional point.
   */
  @Test
  void aLabelPassesBelowItsExceptionalPoint() {
    Levels levels = Levels.picket(2);
    Complex followed = ofCartesian(0, -1);
    for (int step = 1; step <= 1000; step++) {
      Complex last = followed;
      Complex g = ofCartesian(step / 1000.0, -0.01 * Math.sin(Math.PI * step / 1000));
      followed =
          Collections.min(
              Dense.eigenvalues(Dense.liouvillian(levels, 0, g)),
              Comparator.comparingDouble(z -> z.subtract(last).abs()));
    }
    assertThat(
            solver
                .spectrum(Model.of(levels, 1))
                .find(new Label("20"))
                .orElseThrow()
                .eigenvalue()
                .subtract(followed)
                .abs())
        .isLessThan(1e-10);
  }

  @Test
  void asManyLabelsLeadToAStateAsItsMultiplicity() {
    Model model = Model.of(Levels.of(1, 2, 1, 1, 2, 1), 0.3);
    Spectrum spectrum = solver.spectrum(model);
    Map<Label, Long> counts =
        IntStream.rangeClosed(-6, 6)
            .boxed()
            .flatMap(sz -> Dense.basis(6, sz).stream())
            .collect(
                Collectors.groupingBy(
                    digits -> spectrum.find(new Label(digits)).orElseThrow().label(),
                    Collectors.counting()));
    assertThat(counts)
        .isEqualTo(
            spectrum.states().stream()
                .collect(
                    Collectors.toMap(
                        Eigenstate::label, state -> state.multiplicity().longValueExact())));
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 50})
  void randomLabelsAtLargeSizesConvergeAndObeyTheSumRules(int size) throws TrackingFailure {
    Random random = new Random(size);
    Model model = Model.of(Levels.picket(size), 1);
    for (int trial = 0; trial < 20; trial++) {
      Label label =
          new Label(
              random.ints(size, 0, 3).mapToObj(Integer::toString).collect(Collectors.joining()));
      Eigenstate state = solver.state(model, label);
      assertThat(state.error()).isLessThan(1e-7);
      assertThat(
              state.charges().stream()
                  .reduce(Complex.ZERO, Complex::add)
                  .subtract(ofCartesian(state.totalSz() * state.totalSz(), state.totalSz()))
                  .abs())
          .isLessThan(1e-7);
      if (trial == 0) {
        Complex exact =
            FallbackTracker.of(model, Multiplet.stateOf(model, label), Purpose.FORCED_RAPIDITIES)
                .only(formulation -> formulation.bits() > 53)
                .follow()
                .solution()
                .eigenvalue();
        assertThat(state.eigenvalue().subtract(exact).abs())
            .isLessThanOrEqualTo(10 * state.error());
      }
    }
  }
}
