package gaudin.model.traits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import gaudin.analysis.ExceptionalPoints;
import gaudin.analysis.dynamics.Dynamics;
import gaudin.analysis.gap.GapSearch;
import gaudin.analysis.ratios.RatioSample;
import gaudin.model.Family;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import gaudin.model.input.Signal;
import gaudin.solver.Solver;
import java.util.Arrays;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AbilityTest {
  static Stream<Setup> setups() {
    Setup plain = Setup.of("0.7,1.9,2.6,4.3,4.9,6.2");
    return Stream.concat(
        Arrays.stream(Model.Kind.values()).map(plain::withKind),
        Stream.of(plain.withFamily(Family.XXX), plain.withSpins(Spins.of(1, 1, 1, 1, 0.5, 0.5))));
  }

  private static void assertMatches(Ability ability, Setup setup, ThrowingCallable use) {
    assertThat(catchThrowable(use) == null).as("%s", ability).isEqualTo(ability.of(setup.model(1)));
  }

  @ParameterizedTest
  @MethodSource("setups")
  void aModelClaimsJustWhatTheLibraryDoesForIt(Setup setup) {
    Model model = setup.model(1);
    assertMatches(Ability.SIGNED_COUPLING, setup, () -> setup.model(-1));
    assertMatches(Ability.FIELD, setup, () -> setup.withShifts(0, 1));
    assertMatches(Ability.DEPHASING, setup, () -> setup.withShifts(1, 0));
    assertMatches(Ability.ANY_FAMILY, setup, () -> setup.withFamily(Family.XXZ));
    assertMatches(Ability.ANY_SPINS, setup, () -> setup.withSpins(Spins.of(1.5)));
    assertMatches(Ability.SIGNED_LEVELS, setup, () -> setup.withLevels("-1,0,1"));
    assertMatches(Ability.GAP, setup, () -> GapSearch.requireGap(model));
    assertMatches(Ability.RATIOS, setup, () -> RatioSample.require(model, -1));
    assertMatches(Ability.DYNAMICS, setup, () -> Dynamics.of(model, Signal.DEFAULT, new Solver()));
    assertThat(!ExceptionalPoints.upTo(setup.withLevels("1,3").model(10), new Solver()).isEmpty())
        .isEqualTo(Ability.EXCEPTIONAL_POINTS.of(model));
  }

  @Test
  void theFormulaHasJustTheTermsOfItsModel() {
    Setup setup = Setup.of("1,2");
    assertThat(Words.formula(setup.model(1)))
        .isEqualTo("ℒ = i Σ ωⱼ Sᶻⱼ − g Σ √(ωⱼωₖ) (Sˣⱼ Sˣₖ + Sʸⱼ Sʸₖ)");
    assertThat(Words.formula(setup.withFamily(Family.XXX).withShifts(1, 2).model(1)))
        .isEqualTo("ℒ = i Σ (Ω + ωⱼ) Sᶻⱼ − g₀ (Sᶻ)² − g Σ (Sˣⱼ Sˣₖ + Sʸⱼ Sʸₖ)");
    assertThat(Words.formula(Model.pairing(Levels.picket(2), 1))).doesNotContain("ω", "Sᶻ", "g");
  }
}
