package gaudin.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.model.Family;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import gaudin.model.input.SpectrumPart;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.FollowedState;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.solver.spectra.Statistics;
import gaudin.states.Multiplet;
import gaudin.tracking.TrackingFailure;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two systems of equations share no formula, so each checks the other, label by label. */
class MethodTest {
  private static SolvedSpectrum solve(Purpose method, Model model) {
    return SpectrumJob.of(model, SpectrumPart.WHOLE)
        .forPurpose(method)
        .run(2, ProgressListener.NONE);
  }

  private static Model seeded(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(3, 6);
    Spins spins = Spins.of(random.ints(size, 1, 8 - size).mapToDouble(n -> n / 2.0).toArray());
    boolean hermitian = seed % 3 == 0;
    double g = Math.exp(random.nextDouble(-3, 2)) * (hermitian && random.nextBoolean() ? -1 : 1);
    Model.Kind kind = hermitian ? Model.Kind.HERMITIAN : Model.Kind.LIOUVILLIAN;
    Levels levels =
        Levels.of(
            IntStream.range(0, size).mapToDouble(j -> j + random.nextDouble(0.3, 1)).toArray());
    return new Model(levels, g, 0, 0, kind, List.of(Family.values()).get(seed % 2), spins);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void bothMethodsGiveEveryLabelTheSameState(int seed) {
    Model model = seeded(seed);
    SolvedSpectrum charges = solve(Purpose.FORCED_CHARGES, model).requireChecked();
    SolvedSpectrum rapidities = solve(Purpose.FORCED_RAPIDITIES, model).requireChecked();
    assertThat(charges.statistics().states().keySet())
        .allMatch(
            formulation ->
                formulation.equals(Formulation.CLOSED_FORM) || formulation.usesCharges());
    assertThat(rapidities.statistics().states().keySet()).noneMatch(Formulation::usesCharges);
    for (int slot = 0; slot < charges.size(); slot++) {
      assertThat(charges.eigenvalue(slot).subtract(rapidities.eigenvalue(slot)).abs())
          .as("%s", charges.label(slot))
          .isLessThan(5 * (charges.error(slot) + rapidities.error(slot)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "picket:7 true",
        "random:7:1 false",
        "0.7,1.9,2.6,4.3,4.9 true",
        "1,2,2.000001,3,4 false",
        "5000000000,5000001000,5000003000,5000003700 false"
      })
  void theChargesAreTheDefaultWhereTheyAreAccurate(String levels, boolean charges) {
    Formulation formulation = charges ? Formulation.CHARGE_LANES : Formulation.RAPIDITY_LANES;
    Model model = Setup.of(levels).model(1);
    Statistics statistics = solve(Purpose.SPECTRUM, model).statistics();
    assertThat(statistics.count(formulation)).isEqualTo(statistics.inLanes()).isPositive();
    Label label = new Label("20" + "1".repeat(model.size() - 2));
    assertThat(FollowedState.of(model, label).tracked().formulation().usesCharges())
        .isEqualTo(formulation.usesCharges());
  }

  /** Charges in doubles give the right values here, but to the wrong states of five PT pairs. */
  @Test
  void roundingDoesNotExchangeLabels() throws TrackingFailure {
    Model model = Setup.of("random:10:13").model(1);
    Spectrum sector = new Solver().sector(model, 0);
    for (String digits : List.of("0100121122", "1011021121", "1211200201")) {
      Label label = new Label(digits);
      FallbackTracker precise =
          FallbackTracker.of(model, Multiplet.stateOf(model, label), Purpose.FORCED_CHARGES)
              .only(formulation -> formulation.bits() >= 220);
      assertThat(sector.find(label).orElseThrow().eigenvalue().real())
          .isCloseTo(precise.follow().solution().eigenvalue().real(), within(1e-7));
    }
  }

  @Test
  void aForcedMethodThatCannotReachTheDigitsSaysSo() {
    Model atWholeInverse = Setup.of("picket:3").withKind(Model.Kind.HERMITIAN).model(1);
    assertThat(solve(Purpose.FORCED_RAPIDITIES, atWholeInverse).problems()).isNotEmpty();
    assertThat(solve(Purpose.FORCED_CHARGES, atWholeInverse).problems()).isEmpty();
  }

  @Test
  void aHermitianSpectrumIsFollowedInRealNumbers() {
    Model model = Model.pairing(Levels.random(6, 1), 1);
    Multiplet.State state = Multiplet.stateOf(model, new Label("101010"));
    Route route = Operator.of(model).route(state.sector());
    assertThat(
            Formulation.CHARGE_LANES
                .plan(state.sector(), route, 1)
                .equations()
                .create(1, 1)
                .isReal())
        .isTrue();
    assertThat(solve(Purpose.SPECTRUM, model).statistics().count(Formulation.CHARGE_LANES))
        .isEqualTo(62);
    assertThat(FollowedState.of(model, state.label()).tracked().solution().eigenvalue().real())
        .isZero();
  }
}
