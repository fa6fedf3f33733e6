package gaudin.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.analysis.gap.LeadingMode;
import gaudin.model.Eigenstate;
import gaudin.model.Family;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import gaudin.physics.Solution;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Precision;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.Digits;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.FollowedState;
import gaudin.states.Multiplet;
import gaudin.tracking.TrackingFailure;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs on which the choice of equations or of precision once went wrong. */
class PolicyTest {
  /** The energies are those of the Bethe equations, followed well beside the axis. */
  @ParameterizedTest
  @CsvSource({
    "HERMITIAN, picket:110, 1/2, -0.01, -2062.021697730525",
    "HERMITIAN, random:35:1, 1, -0.25, -5268.340870599484",
    "PAIRING, random:150:1, 1/2, -0.5, 6171.885211910882"
  })
  void aFermiSeaIsSolvedByTheChargesInDoublesAtAnySize(
      Model.Kind kind, String levels, String spins, double g, double energy) {
    Family family = kind == Model.Kind.PAIRING ? Family.XXX : Family.XXZ;
    Model model = new Setup(levels, 1, 0, 0, kind, family, Setup.parseSpins(spins)).model(g);
    int half = model.size() / 2;
    String full = spins.equals("1") ? "2" : "1";
    FollowedState sea =
        FollowedState.of(model, new Label(full.repeat(half) + "0".repeat(model.size() - half)));
    assertThat(sea.eigenstate().eigenvalue().real()).isCloseTo(energy, within(1e-8));
    assertThat(sea.tracked().formulation()).isEqualTo(Formulation.charges(Precision.DOUBLE));
  }

  @Test
  void statesNearAFermiSeaKeepTheLabelsThatManyDigitsGive() throws TrackingFailure {
    Random random = new Random(30);
    for (int trial = 0; trial < 8; trial++) {
      double g = (trial % 2 == 0 ? 1 : -1) * Math.exp(random.nextDouble(-3, 0));
      Model model =
          Model.of(Levels.random(14, trial), 1).withKind(Model.Kind.HERMITIAN).withCoupling(g);
      Label label =
          new Label("22222" + random.nextInt(3) + random.nextInt(3) + random.nextInt(3) + "000000");
      Solution precise =
          FallbackTracker.of(model, Multiplet.stateOf(model, label), Purpose.FORCED_CHARGES)
              .follow(Formulation.charges(Precision.BITS_220))
              .solution();
      assertThat(new Solver().state(model, label).eigenvalue().real())
          .as("%s at G = %s", label, g)
          .isCloseTo(precise.eigenvalue().imag(), within(1e-8));
    }
  }

  @Test
  void closeLevelsDeepInAFermiSeaDoNotLeadItAstray() {
    Solver solver = new Solver();
    for (int digits = 3; digits <= 15; digits += 2) {
      String levels = "1," + (1 + Math.pow(10, -digits)) + ",2,3,3";
      Spins spins = Setup.parseSpins("1,1,1/2,1/2,1");
      Model model = new Setup(levels, 1, 0, 0, Model.Kind.HERMITIAN, Family.XXX, spins).model(-1);
      assertThat(solver.state(model, new Label("22100")).eigenvalue().real())
          .as(levels)
          .isCloseTo(solver.sector(model, 1).states().get(0).eigenvalue().real(), within(1e-10));
    }
  }

  @Test
  void theLowestEnergyOfALargeSectorIsThatOfLanczos() {
    Model model =
        new Setup(
                "0.04,0.08,0.16,0.2,0.32,0.36,0.4,0.52,0.64,0.68,0.72,0.8,1",
                1,
                0,
                0,
                Model.Kind.HERMITIAN,
                Family.XXZ,
                Setup.parseSpins("1,1,1,2,1,1,2,2,1,2,1,2,3"))
            .model(-0.075);
    assertThat(new Solver().slowest(model, 1, -10).states().get(0).eigenvalue().real())
        .isCloseTo(-16.66295762018685, within(1e-12));
  }

  @Test
  void aStateThatATreeFollowedHasAllItsDigits() {
    FollowedState mode = LeadingMode.of(Model.of(Levels.picket(12), 1));
    FollowedState labelled = LeadingMode.labelled(mode.model());
    assertThat(mode.tracked().formulation()).isEqualTo(Formulation.TREE);
    assertThat(Digits.of(mode, 200).eigenvalue()).isEqualTo(Digits.of(labelled, 200).eigenvalue());
  }

  @Test
  void theErrorCoversAFrequencyThatIsFarBelowTheLevels() {
    Model model = Model.of(Family.XXX, Levels.of(3, 1, 1.000000000000001, 2), Spins.ONE, 1e-20);
    for (Eigenstate state : new Solver().spectrum(model).states()) {
      BigDecimal exact = Digits.of(FollowedState.of(model, state.label()), 40).eigenvalue().im();
      assertThat(exact.subtract(new BigDecimal(state.eigenvalue().imag())).abs().doubleValue())
          .as("%s", state.label())
          .isLessThanOrEqualTo(state.error());
    }
  }
}
