package gaudin.solver;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gaudin.Dense;
import gaudin.Lindblad;
import gaudin.Spectra;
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
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
  private final Solver solver = new Solver();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "picket3|picket:3|0.5",
        "picket8|picket:8|0.1",
        "picket8|picket:8|1",
        "uneven5|0.7,1.9,2.6,4.3,4.9|0.37",
        "repeated6|1,1,2.5,4,4,4|0.37",
        "close6|1,2,2.000001,3,4,5|1"
      })
  void matchesLapackInEverySector(String name, String levels, String g) {
    Spectrum spectrum = solver.spectrum(Setup.of(levels).model(Double.parseDouble(g)));
    assertThat(spectrum.problems()).isEmpty();
    Spectra.reference("spectrum-" + name + "-g" + g + ".csv").stream()
        .collect(
            Collectors.groupingBy(
                row -> Integer.parseInt(row[0]),
                Collectors.mapping(row -> Spectra.complex(row[1], row[2]), Collectors.toList())))
        .forEach(
            (sz, expected) ->
                Spectra.assertOneToOne(
                    Spectra.sector(spectrum, sz), expected, 1e-9 * Spectra.largest(spectrum)));
  }

  @Test
  void givesThePapersGapsAndRealStates() {
    Spectrum strong = solver.spectrum(Model.of(Levels.picket(8), 1));
    assertThat(strong.states().get(0).eigenvalue().real()).isCloseTo(-0.67440396, within(5e-9));
    assertThat(Spectra.sector(strong, 0).stream().filter(state -> state.eigenvalue().imag() == 0))
        .hasSize(921);
    Eigenstate weak = solver.move(strong, 0.1).states().get(0);
    assertThat(weak.eigenvalue().real()).isCloseTo(-1.32797135, within(5e-9));
    assertThat(Math.abs(weak.totalSz())).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void randomLevelsMatchDenseMatrices(int seed) {
    Random random = new Random(seed * 7919L);
    Levels levels = Levels.of(random.doubles(1 + seed % 6, 0.2, 7).toArray());
    Spectra.assertMatchesDense(
        new Model(
            levels,
            Math.pow(10, random.nextDouble(-2, 1)),
            random.nextDouble(),
            random.nextGaussian(),
            Model.Kind.LIOUVILLIAN),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 1e-12, 1e-9, 1e-6, 1e4, 1e8})
  void extremeCouplingsMatchDenseMatrices(double g) {
    Spectra.assertMatchesDense(Model.of(Levels.of(0.7, 1.9, 2.6, 4.3), g), 1e-9);
    Spectra.assertMatchesDense(Model.of(Levels.of(2), g), 1e-9);
  }

  @Test
  void tinyDecayRatesKeepTheirDigits() {
    assertThat(
            solver
                .spectrum(Model.of(Levels.picket(3), 1e-12))
                .find(new Label("210"))
                .orElseThrow()
                .eigenvalue()
                .real())
        .isCloseTo(-8e-12, within(1e-24));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14})
  void closeLevelsMatchDenseMatricesWithHonestErrors(int exponent) throws TrackingFailure {
    Random random = new Random(exponent * 104729L);
    Model model =
        Model.of(
            Spectra.clustered(random, 4 + exponent % 3, exponent),
            Math.pow(10, random.nextDouble(-1, 0.5)));
    Spectra.assertMatchesDense(model, 1e-9);
    // Dense matrices are less accurate than the reported errors, so more digits judge those.
    List<Eigenstate> states = solver.spectrum(model).states();
    for (int i = random.nextInt(10); i < states.size(); i += states.size() / 8) {
      Multiplet.State state = Multiplet.stateOf(model, states.get(i).label());
      if (!state.sites().hasClosedForm(state.sz(), model.g())) {
        Complex exact =
            FallbackTracker.of(model, state, Purpose.EIGENVECTOR)
                .only(formulation -> formulation.bits() > 53)
                .follow()
                .solution()
                .eigenvalue();
        assertThat(states.get(i).eigenvalue().subtract(exact).abs())
            .isLessThanOrEqualTo(10 * states.get(i).error());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e-3,1e-2,0.3,1,30,1e3",
        "1e3,1e-3,1",
        "3,1,3,1,3",
        "2,2,2,2,5",
        "1,2,2.00000001,2.00000002,4"
      })
  void awkwardLevelsMatchDenseMatrices(String levels) {
    Spectra.assertMatchesDense(Setup.of(levels).model(0.7), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 1, -1, 2, -0.4})
  void theHermitianModelMatchesDenseMatrices(double coupling) {
    Spectra.assertMatchesDense(
        new Model(Levels.of(0.7, 1.9, 2.6, 4.3, 4.9), coupling, 0, 0.3, Model.Kind.HERMITIAN),
        1e-9);
    Spectra.assertMatchesDense(
        new Model(Levels.of(1, 1, 2, 2.000001), coupling, 0, 0, Model.Kind.HERMITIAN), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1, 0.5, 1.0 / 3, 1.000001})
  void repeatedLevelsWorkWhereTheHermitianEquationsAreSingular(double coupling) {
    Spectra.assertMatchesDense(
        new Model(Levels.of(1, 1, 1, 2, 2, 2), coupling, 0, 0, Model.Kind.HERMITIAN), 1e-9);
  }

  @Test
  void darkStatesSitAtZeroEnergy() {
    Spectrum spectrum = solver.spectrum(new Model(Levels.picket(6), 1, 0, 0, Model.Kind.HERMITIAN));
    // One for each multiplet of total spin, and so as many as there are states with S^z = 0.
    assertThat(spectrum.states().stream().filter(state -> state.eigenvalue().abs() < 1e-9))
        .hasSize(141)
        .allMatch(state -> state.totalSz() <= 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.3", "1,2", "0.7,1.9,2.6", "1,1,2", "0.7,1.9,2.6,4.3"})
  void theFullLindbladianMatchesTheSuperoperator(String levels) {
    Model model = new Setup(levels, 1, 0.13, 0.8, Model.Kind.FULL_LINDBLADIAN).model(0.21);
    Spectrum spectrum = solver.spectrum(model);
    Spectra.assertOneToOne(
        Spectra.copies(spectrum.states().stream()),
        Dense.eigenvalues(new Lindblad(model).superoperator()),
        1e-9 * Spectra.largest(spectrum));
    assertThat(spectrum.states().get(0).label().digits()).isEqualTo("_".repeat(model.size()));
  }

  @Test
  void equalLevelsHaveTheClosedFormAndExactDegeneracies() {
    List<Eigenstate> large = solver.spectrum(Model.of(Levels.homogeneous(100), 0.5)).states();
    assertThat(large).hasSize(101 * 101);
    assertThat(
            large.stream().map(Eigenstate::multiplicity).reduce(BigInteger.ZERO, BigInteger::add))
        .isEqualTo(BigInteger.valueOf(3).pow(100));
    assertThat(large.get(large.size() - 1).eigenvalue())
        .isEqualTo(ofCartesian(-0.5 * 100 * 101, 0));
    Eigenstate steady = solver.spectrum(Model.of(Levels.homogeneous(8), 1)).states().get(0);
    assertThat(steady.eigenvalue()).isEqualTo(Complex.ZERO);
    assertThat(steady.multiplicity()).as("the Riordan number").isEqualTo(91);
  }

  @Test
  void aSectorAloneEqualsThatPartOfTheWhole() {
    Model model = new Model(Levels.of(1, 2, 2, 5), 0.4, 0.1, 0.2, Model.Kind.LIOUVILLIAN);
    for (int sz : new int[] {-2, 0, 1, 4}) {
      assertThat(solver.sector(model, sz).states())
          .containsExactlyElementsOf(
              solver.spectrum(model).states().stream()
                  .filter(state -> state.totalSz() == sz)
                  .toList());
    }
  }

  @Test
  void interruptingCancels() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> solver.spectrum(Model.of(Levels.picket(12), 1)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
