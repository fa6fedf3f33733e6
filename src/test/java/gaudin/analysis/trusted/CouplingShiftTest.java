package gaudin.analysis.trusted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import gaudin.Dense;
import gaudin.analysis.BetheState;
import gaudin.analysis.trusted.balls.Disc;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Carries states over shifts that are far larger than rounding, so that only Weyl's bound helps.
 */
class CouplingShiftTest {
  private static final Model MODEL =
      Model.of(Levels.of(0.7, 1.9, 2.6), 0.37).withKind(Model.Kind.HERMITIAN);
  private static final Label LABEL = new Label("120");

  private static TotalSpins spins(Model model) {
    return new TotalSpins(model, new int[] {2, 2, 2});
  }

  private static Enclosure provedAt(double coupling, Label label) throws Unproved {
    Model model = MODEL.withCoupling(coupling);
    return Enclosure.ofRapidities(
        spins(model), SoundnessTest.guess(BetheState.of(model, label).rapidities()));
  }

  @ParameterizedTest
  @CsvSource({"0.37,1e-6", "0.37,-0.05", "-0.8,0.02", "0.003,0.1", "40,-1e-3"})
  void aCarriedEnclosureContainsTheEnergyAndTheCharges(double coupling, double shift)
      throws Unproved {
    Model model = MODEL.withCoupling(coupling);
    List<Complex> dense = Dense.sector(model, 0);
    double largestShare = 0;
    for (Eigenstate row : new Solver().sector(model, 0).states()) {
      Enclosure carried = provedAt(coupling * (1 + shift), row.label()).carriedTo(spins(model));
      Disc energy = carried.eigenvalue();
      assertThat(dense).anyMatch(z -> Math.abs(z.real() - energy.re()) <= energy.radius());
      assertThat(carried.charges.differsFrom(provedAt(coupling, row.label()).charges)).isFalse();
      largestShare =
          Math.max(largestShare, Math.abs(row.eigenvalue().real() - energy.re()) / energy.radius());
    }
    assertThat(largestShare).isBetween(1e-3, 1.0);
  }

  @Test
  void aWrongRowOrTooLargeAShiftIsRefused() throws Unproved {
    Model singular = MODEL.withCoupling(0.37 * (1 + 1e-12));
    double energy = BetheState.of(singular, LABEL).state().eigenvalue().real();
    Enclosure.Claim right = new Enclosure.Claim(0, BigInteger.ONE, energy, 0);
    Enclosure.Claim wrong = new Enclosure.Claim(0, BigInteger.ONE, energy + 1e-6, 0);
    Enclosure carried = provedAt(0.37, LABEL).carriedTo(spins(singular));
    assertThat(carried.judge(right).isProved()).isTrue();
    assertThat(carried.judge(wrong).cause()).isEqualTo(Cause.TOO_WIDE);
    assertThat(provedAt(0.370001, LABEL).carriedTo(spins(singular)).judge(right).cause())
        .isEqualTo(Cause.TOO_WIDE);
  }

  @Test
  void oneStateThatIsProvedAtSeveralCouplingsIsNotCountedTwice() throws Unproved {
    TotalSpins target = spins(MODEL);
    Eigenstate row = BetheState.of(MODEL, LABEL).state();
    Enclosure first = provedAt(0.37 * (1 + 1e-10), LABEL).carriedTo(target);
    for (double other : new double[] {0.37, 0.37 * (1 + 1e-10), 0.37 * (1 - 1e-10)}) {
      StateCounter counter = new StateCounter(MODEL, List.of(row, row));
      counter.count(new int[] {0, 1}, List.of(first, provedAt(other, LABEL).carriedTo(target)));
      assertThat(IntStream.range(0, 2).mapToObj(i -> counter.verdict(i).cause()))
          .containsOnly(Cause.NOT_DISTINCT);
    }
  }

  @Test
  void onlyTheCouplingOfAHermitianModelMayChange() throws Unproved {
    Enclosure state = provedAt(0.37, LABEL);
    Model decaying = MODEL.withKind(Model.Kind.LIOUVILLIAN);
    for (Model other :
        List.of(
            decaying,
            MODEL.withCoupling(-0.37),
            MODEL.withCoupling(0),
            MODEL.withLevels(Levels.of(0.7, 1.9, 2.7)))) {
      assertThatIllegalArgumentException().isThrownBy(() -> state.carriedTo(spins(other)));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CouplingShift(spins(decaying), spins(decaying.withCoupling(0.38))));
  }
}
