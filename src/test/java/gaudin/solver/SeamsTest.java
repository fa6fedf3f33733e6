package gaudin.solver;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gaudin.Dense;
import gaudin.accuracy.AccuracyCheck;
import gaudin.analysis.BetheState;
import gaudin.analysis.ExceptionalPoints;
import gaudin.analysis.state.StateDetails;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Family;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.Spins;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Precision;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.FollowedState;
import gaudin.solver.single.TrackedState;
import gaudin.states.Multiplet;
import gaudin.tracking.PathEnd;
import gaudin.tracking.TrackingFailure;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * States that once fell between two routes. Expected values are from dense matrices in 80 digits.
 */
class SeamsTest {
  private final Solver solver = new Solver();

  private static Model model(
      Model.Kind kind, Family family, String spins, String levels, double g) {
    double[] values = Arrays.stream(levels.split(",")).mapToDouble(Double::parseDouble).toArray();
    double[] sizes = Arrays.stream(spins.split(",")).mapToDouble(Double::parseDouble).toArray();
    return new Model(Levels.detunings(values), g, 0, 0, kind, family, Spins.of(sizes));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "LIOUVILLIAN XXZ 1,1.0000000000001,2,2.0000000000001,3 1 12002 -1.59002643317790 0 1e-13",
        "LIOUVILLIAN XXX 1,1.0000000000005,2,2.0000000000005 1 1200 -1.274958059668995"
            + " -1.50000000000025 1e-13",
        "HERMITIAN XXZ 1,10,100,1000,10000 -4.3 10210 -109124.005 0 1e-3"
      })
  void aLabelNamesTheRightStateAloneAndInTheSpectrum(
      Model.Kind kind,
      Family family,
      String levels,
      double g,
      String digits,
      double re,
      double im,
      double tolerance) {
    Model model = model(kind, family, "1", levels, g);
    Label label = new Label(digits);
    Spectrum spectrum = solver.spectrum(model);
    assertThat(spectrum.problems()).isEmpty();
    for (Eigenstate state :
        List.of(solver.state(model, label), spectrum.find(label).orElseThrow())) {
      assertThat(state.eigenvalue().subtract(ofCartesian(re, im)).abs()).isLessThan(tolerance);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "LIOUVILLIAN 0.5 1,2,2.000000001,3 1",
        "LIOUVILLIAN 1 1,1.000000001,2,2.000000001,3 1",
        "LIOUVILLIAN 1 1,1.000000000001,2,2.000000000001 1",
        "HERMITIAN 1"
            + " 1.0000014204911754,1.000001420522287,1.0095321508351796,1.0264224028980118,1.0264224029039164"
            + " 0.200000002"
      })
  void noSpacingOfLevelsIsSpecial(Model.Kind kind, String spins, String levels, double g) {
    assertThat(AccuracyCheck.check(model(kind, Family.XXZ, spins, levels, g)).faults()).isEmpty();
  }

  /**
   * In turn: a false solution leads to another state; one passes for a state; d + τ cancels; slopes
   * need more digits than the state did; and twice, the unknowns of close levels cancel.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "XXX 0.5,1,0.5,1.5"
            + " 4.498871546877689,0.05444609612796102,0.03344528424695998,18.97738379422035"
            + " 582.6468651042633",
        "XXZ 1"
            + " 2.4982074810947117E10,2.4982071317188686E10,2.498207415872031E10,2.498207318357907E10,2.4982074170039677E10"
            + " -0.1111111111111111",
        "XXZ 1 1,1.000027573241826,4.100699046767026,3.3495677052694246 0.9999999999987029",
        "XXZ 1 1,1.000000000001,2,2.000000000001 -1",
        "XXZ 1,1.5,1.5 1,1.000000000000001,2 -1",
        "XXZ 1 3.959831248719009,3.9602585373897106,3.9598312502054114,3.959831250213739 -0.5"
      })
  void hermitianStatesAloneAreThoseOfDenseMatrices(
      Family family, String spins, String levels, double g) {
    assertThat(AccuracyCheck.check(model(Model.Kind.HERMITIAN, family, spins, levels, g)).faults())
        .isEmpty();
  }

  @Test
  void nearlySymmetricLevelsHaveTheirExceptionalPoints() {
    Model model =
        model(
            Model.Kind.LIOUVILLIAN,
            Family.XXX,
            "1",
            "-5.267949192431122,-6,-7,-8,-8.732050807568877",
            100);
    List<ExceptionalPoint> points = ExceptionalPoints.upTo(model);
    assertThat(points).hasSizeGreaterThan(25);
    for (ExceptionalPoint point : points) {
      double sz = model.spins().sz(point.a());
      List<ZMatrixRMaj> charges =
          IntStream.range(0, 5)
              .mapToObj(j -> Dense.charge(model.withCoupling(point.g()), sz, j))
              .toList();
      ZMatrixRMaj sum = charges.get(0).createLike();
      Arrays.setAll(
          sum.data,
          i ->
              IntStream.range(0, 5)
                  .mapToDouble(j -> model.levels().get(j) * charges.get(j).data[i])
                  .sum());
      Complex expected = point.eigenvalue().add(point.g() * (10 - sz * sz));
      assertThat(Dense.eigenvalues(sum).stream().filter(z -> z.subtract(expected).abs() < 1e-4))
          .hasSizeGreaterThan(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "12,0.5,1",
    "01,-0.1666666666667,-0.3333333333333",
    "10,0.1666666666667,-0.6666666666667"
  })
  void equalLevelsShareTheirMagnetizationAsTheirSpinsAreCoupled(
      String label, double first, double second) {
    Model model = model(Model.Kind.LIOUVILLIAN, Family.XXZ, "0.5,1", "1,1", 1);
    List<Complex> found = BetheState.of(model, new Label(label)).magnetization();
    assertThat(found.get(0).real()).isCloseTo(first, within(1e-12));
    assertThat(found.get(1).real()).isCloseTo(second, within(1e-12));
  }

  /** Its rapidities nearly collapse twice, which spoils their series in doubles. */
  @Test
  void aPathThatRoundingSlowsToACrawlGoesOnInMoreDigits() throws TrackingFailure {
    Model model = Model.of(Levels.random(10, 2), 1);
    FallbackTracker tracker =
        FallbackTracker.of(
            model, Multiplet.stateOf(model, new Label("2011001122")), Purpose.SPECTRUM);
    assertThatThrownBy(
            () -> tracker.only(Formulation.rapidities(Precision.DOUBLE)::equals).follow())
        .isInstanceOfSatisfying(
            TrackingFailure.class,
            lost -> {
              assertThat(lost.end().reason()).isEqualTo(PathEnd.Reason.ROUNDING);
              assertThat(lost.end().steps()).isLessThanOrEqualTo(600);
            });
    TrackedState found = tracker.follow(),
        roots = tracker.only(Formulation.rapidities(Precision.DOUBLE_DOUBLE)::equals).follow();
    assertThat(found.formulation()).isEqualTo(Formulation.charges(Precision.DOUBLE_DOUBLE));
    assertThat(found.solution().distance(roots.solution())).isLessThan(1e-12);
  }

  /** The sizes are those at which the arithmetic or the linear solver changes. */
  @ParameterizedTest
  @ValueSource(ints = {64, 65, 100, 101, 201, 301})
  void theGroundStateObeysHellmannAndFeynmanAtEverySize(int size) {
    Model model = Model.pairing(Levels.picket(size), 0.4);
    FollowedState ground = FollowedState.ground(model, size / 2);
    double energy = ground.eigenstate().eigenvalue().real(), step = 1e-4;
    double slope =
        ground
                .at(0.4 + step)
                .eigenstate()
                .eigenvalue()
                .subtract(ground.at(0.4 - step).eigenstate().eigenvalue())
                .real()
            / (2 * step);
    List<Double> occupations = StateDetails.of(ground).occupations();
    double kinetic = IntStream.range(0, size).mapToDouble(j -> (j + 1) * occupations.get(j)).sum();
    assertThat(kinetic + 0.4 * slope).isCloseTo(energy, within(1e-6 * energy));
    if (size == 100) {
      assertThat(energy).isCloseTo(2489.4992442376642, within(1e-11));
    }
  }

  @Test
  void levelsOfABandThatDifferByRoundingAreMergedAndThatIsCounted() {
    int side = 8;
    double[] band =
        IntStream.range(0, side * side)
            .mapToDouble(
                k ->
                    -2
                        * (Math.cos(2 * Math.PI * (k % side) / side)
                            + Math.cos(2 * Math.PI * Math.floorDiv(k, side) / side)))
            .toArray();
    double[] rounded = Arrays.stream(band).map(x -> Math.rint(x * 1e13) / 1e13).toArray();
    FollowedState raw = FollowedState.ground(Model.pairing(Levels.detunings(band), 0.05), 32);
    FollowedState tidy = FollowedState.ground(Model.pairing(Levels.detunings(rounded), 0.05), 32);
    assertThat(raw.method()).contains("merged");
    assertThat(tidy.method()).doesNotContain("merged");
    assertThat(raw.eigenstate().error()).isGreaterThan(raw.tracked().solution().error() + 1e-15);
    assertThat(raw.eigenstate().eigenvalue().real())
        .isCloseTo(tidy.eigenstate().eigenvalue().real(), within(1e-11));
  }

  @Test
  void theLeadingModeOfHundredsOfClosePairsIsAProductOfSinglets() {
    double[] levels =
        IntStream.range(0, 400)
            .mapToDouble(j -> 1 + Math.floor(j / 2.0) + 1e-9 * (j % 2))
            .toArray();
    Eigenstate mode = BetheState.leading(Model.of(Levels.of(levels), 1)).state();
    assertThat(mode.eigenvalue().real()).isBetween(-1e-14, -1e-20);
    assertThat(mode.reError()).isLessThan(-1e-8 * mode.eigenvalue().real());
  }
}
