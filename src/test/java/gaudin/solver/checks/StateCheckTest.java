package gaudin.solver.checks;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaudin.equations.LaneEquations;
import gaudin.equations.StatePoint;
import gaudin.equations.charges.ChargePoint;
import gaudin.model.Family;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Route;
import gaudin.physics.Sector;
import gaudin.physics.Solution;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.TrackedState;
import gaudin.states.Multiplet;
import gaudin.tracking.PathEnd;
import gaudin.tracking.TrackingFailure;
import org.apache.commons.numbers.complex.Complex;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spoils one right state in ways that no trace would show. */
class StateCheckTest {
  private static final Complex G = ofCartesian(0.37, 0);

  private final Model model = Model.of(Levels.of(0.7, 1.9, 1.9, 4.3), G.real());
  private final Multiplet.State state = Multiplet.stateOf(model, new Label("2110"));
  private final StateCheck check = new StateCheck(state.sector(), G);

  private TrackedState follow(Purpose method, double g) throws TrackingFailure {
    return FallbackTracker.of(model.withCoupling(g), state, method).follow();
  }

  private static void assertLost(ThrowingCallable attempt, PathEnd.Reason reason) {
    assertThatThrownBy(attempt)
        .isInstanceOfSatisfying(
            TrackingFailure.class, lost -> assertThat(lost.end().reason()).isEqualTo(reason));
  }

  @ParameterizedTest
  @ValueSource(strings = {"charges", "rapidities"})
  void aPointIsReadAtTheModelsCouplingAndNotAtItsOwn(String name) throws TrackingFailure {
    Purpose method = Purpose.ofMethod(name);
    Solution right = follow(method, G.real()).solution();
    Solution found = check.pass(follow(method, G.real() * (1 + 1e-6)).end()).solution();
    assertThat(found.distance(right)).isLessThan(3 * (right.error() + found.error()));
    assertLost(() -> check.pass(follow(method, 2 * G.real()).end()), PathEnd.Reason.RESIDUAL);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBatchRefusesWhatIsNoSolution(boolean charges) {
    Formulation formulation = charges ? Formulation.CHARGE_LANES : Formulation.RAPIDITY_LANES;
    LaneEquations equations =
        formulation.plan(state.sector(), Route.below(G.real(), 0), 1).equations().create(1, 1);
    double[] guess = equations.guess(state.occupations(), Route.tau(new DoubleArithmetic(), G));
    equations.load(0, guess);
    assertLost(() -> check.pass(equations, 1).verdict(0, true), PathEnd.Reason.RESIDUAL);
  }

  /** The equations without the sum rule hold for this state of another sector. */
  @Test
  void aSolutionOfAllButOneEquationFails() {
    Model spins = Model.of(Family.XXX, Levels.picket(3), Spins.HALF, 1e-4);
    Sector sector = Multiplet.stateOf(spins, new Label("100")).sector();
    Complex g = ofCartesian(spins.g(), 0);
    DoubleArithmetic math = new DoubleArithmetic();
    StatePoint<Complex> other =
        ChargePoint.guess(math, sector, new int[] {1, 1, 0}, Route.tau(math, g));
    assertLost(() -> new StateCheck(sector, g).pass(other), PathEnd.Reason.RESIDUAL);
  }

  @ParameterizedTest
  @CsvSource({"1e-3,210", "-1e-3,012"})
  void anEnergyBeyondTheFermiSeaFails(double interaction, String sea) throws TrackingFailure {
    Model hermitian = new Model(Levels.of(0.7, 1.9, 4.3), interaction, 0, 0, Model.Kind.HERMITIAN);
    Multiplet.State edge = Multiplet.stateOf(hermitian, new Label(sea));
    StateCheck energies = new StateCheck(edge.sector(), ofCartesian(0, -interaction));
    Solution right = FallbackTracker.of(hermitian, edge, Purpose.SPECTRUM).follow().solution();
    assertThat(energies.judge(right)).isEqualTo(right);
    Complex beyond = right.eigenvalue().subtractImaginary(100 * interaction);
    assertLost(() -> energies.judge(with(right, beyond)), PathEnd.Reason.OUT_OF_RANGE);
  }

  @Test
  void anEigenvalueThatItsChargesDoNotGiveFails() throws TrackingFailure {
    Solution right = follow(Purpose.SPECTRUM, G.real()).solution();
    assertThat(check.judge(right).eigenvalue()).isEqualTo(right.eigenvalue());
    assertLost(
        () -> check.judge(with(right, right.eigenvalue().add(1e-9))), PathEnd.Reason.RESIDUAL);
    assertLost(() -> check.judge(with(right, right.eigenvalue().negate())), PathEnd.Reason.GROWING);
  }

  @Test
  void chargesThatBreakTheSumRuleFailThoughTheyGiveTheEigenvalue() throws TrackingFailure {
    Solution spoiled = follow(Purpose.SPECTRUM, G.real()).solution();
    spoiled.charges().re()[0] += 4.3e-9;
    spoiled.charges().re()[2] -= 0.7e-9;
    assertLost(() -> check.judge(spoiled), PathEnd.Reason.RESIDUAL);
  }

  @Test
  void aRateWithoutItsOwnDigitsMissesTheGoal() throws TrackingFailure {
    Solution right = follow(Purpose.SPECTRUM, G.real()).solution();
    double rateError = -1e-8 * right.eigenvalue().real();
    assertThat(check.meetsGoal(right)).isTrue();
    assertThat(
            check.meetsGoal(
                new Solution(
                    right.eigenvalue(),
                    right.error(),
                    rateError,
                    right.charges(),
                    right.chargeError())))
        .isFalse();
  }

  private static Solution with(Solution right, Complex eigenvalue) {
    return new Solution(
        eigenvalue, right.error(), right.rateError(), right.charges(), right.chargeError());
  }
}
