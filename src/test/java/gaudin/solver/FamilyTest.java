package gaudin.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.Dense;
import gaudin.Lindblad;
import gaudin.Spectra;
import gaudin.accuracy.AccuracyCheck;
import gaudin.accuracy.HardModels;
import gaudin.analysis.BetheState;
import gaudin.analysis.ExceptionalPoints;
import gaudin.analysis.Expectation;
import gaudin.analysis.SpectralFlow;
import gaudin.model.Columns;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Family;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both families with any spins, and the pairing model. */
class FamilyTest {
  private final Solver solver = new Solver();

  private static Model xxx(String levels, double g) {
    return new Setup(levels, 1, 0, 0, Model.Kind.LIOUVILLIAN, Family.XXX, Spins.ONE).model(g);
  }

  @Test
  void seededSistersAreRightToTheirDigits() {
    assertThat(
            IntStream.range(0, 72)
                .parallel()
                .mapToObj(HardModels::sister)
                .flatMap(model -> AccuracyCheck.check(model).faults().stream()))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void theChargesAreThoseOfTheDenseMatrices(int seed) {
    Random random = new Random(seed * 7919L);
    Family family = seed % 2 == 0 ? Family.XXZ : Family.XXX;
    double[] levels = random.doubles(3, family == Family.XXX ? -3 : 0.3, 4).toArray();
    levels[2] = seed > 6 ? levels[1] + 1e-3 : levels[2];
    Model model =
        Model.of(
            family,
            Levels.detunings(levels),
            Spins.of(random.ints(3, 1, 5).mapToDouble(n -> n / 2.0).toArray()),
            random.nextDouble(0.1, 2));
    double sz = seed % 3 - model.totalSpin() % 1 - 1;
    List<Eigenstate> states = solver.sector(model, sz).states();
    for (int j = 0; j < 3; j++) {
      List<Complex> dense = Dense.eigenvalues(Dense.charge(model, sz, j));
      assertThat(states).hasSameSizeAs(dense);
      for (Eigenstate state : states) {
        Complex charge = state.charges().get(j);
        assertThat(dense)
            .anyMatch(value -> value.subtract(charge).abs() < 1e-7 * (1 + charge.abs()));
      }
    }
  }

  @Test
  void everyLabelOfRepeatedLevelsNamesACopyOfOneState() {
    Model model =
        Model.of(Family.XXX, Levels.detunings(0, 0, -1, 0), Spins.of(0.5, 2, 1, 1.5), 0.4);
    Spectrum spectrum = solver.spectrum(model);
    Map<Label, Long> copies =
        IntStream.range(0, 120)
            .mapToObj(i -> new Label("" + i % 2 + i / 2 % 5 + i / 10 % 3 + i / 30))
            .collect(
                Collectors.groupingBy(
                    label -> spectrum.find(label).orElseThrow().label(), Collectors.counting()));
    assertThat(copies)
        .isEqualTo(
            spectrum.states().stream()
                .collect(
                    Collectors.toMap(
                        Eigenstate::label, state -> state.multiplicity().longValue())));
  }

  @Test
  void theFullLindbladianOfXxxIsThatOfItsJumpOperators() {
    Model model =
        new Model(
            Levels.detunings(-1, 0, 2.5),
            0.3,
            0.2,
            0.7,
            Model.Kind.FULL_LINDBLADIAN,
            Family.XXX,
            Spins.ONE);
    Spectra.assertOneToOne(
        Spectra.copies(solver.spectrum(model).states().stream()),
        Dense.eigenvalues(new Lindblad(model).superoperator()),
        1e-9);
  }

  @Test
  void theDynamicsOfXxxIsThatOfItsMasterEquation() {
    Model model = xxx("-1,0,0,2.5", 0.3);
    assertThat(Expectation.of(model, "+x,+y,-z,+x", "XYZX", solver).at(0.8))
        .isCloseTo(
            new Lindblad(model).expectation(List.of("+x", "+y", "-z", "+x"), "XYZX", 0.8),
            within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void theXxxPicketFenceHasTheExceptionalPointsOfItsDenseMatrices(int size) {
    List<ExceptionalPoint> points = ExceptionalPoints.upTo(xxx("picket:" + size, 10));
    for (int sz = -size; sz <= 0; sz++) {
      int sector = sz;
      double[] found =
          points.stream()
              .filter(point -> Spins.ONE.sz(point.a()) == sector)
              .mapToDouble(ExceptionalPoint::g)
              .toArray();
      double[] expected =
          Spectra.reference("ep-xxx-picket.csv").stream()
              .filter(row -> row[0].equals("" + size) && row[1].equals("" + sector))
              .mapToDouble(row -> Double.parseDouble(row[2]))
              .toArray();
      assertThat(found).as("S^z = %d", sz).containsExactly(expected, within(1e-6));
    }
  }

  @Test
  void thePairingModelGivesThePublishedEnergies() {
    for (String[] row : Spectra.reference("pairing-published.csv")) {
      Model model =
          Model.pairing(
              Levels.detunings(
                  Arrays.stream(row[1].split(" ", -1)).mapToDouble(Double::parseDouble).toArray()),
              Double.parseDouble(row[3]));
      Eigenstate state =
          solver
              .sector(model, Integer.parseInt(row[2]) - model.totalSpin())
              .states()
              .get(Integer.parseInt(row[4]));
      assertThat(state.eigenvalue().real())
          .isCloseTo(Double.parseDouble(row[5]), within(Double.parseDouble(row[6])));
    }
  }

  /** By Hellmann and Feynman, the particles on a level are the energy's derivative by it. */
  @ParameterizedTest
  @ValueSource(ints = {8, 120})
  void theOccupationsOfTheGroundStateAreTheEnergysSlopes(int size) {
    double[] energies = Levels.picket(size).toArray();
    BetheState ground = BetheState.ground(Model.pairing(Levels.of(energies), 0.4), size / 2);
    DoubleUnaryOperator moved =
        step -> {
          double[] changed = energies.clone();
          changed[size / 2] += step;
          return BetheState.ground(Model.pairing(Levels.of(changed), 0.4), size / 2)
              .state()
              .eigenvalue()
              .real();
        };
    assertThat(2 * ground.magnetization().get(size / 2).real() + 1)
        .isCloseTo((moved.applyAsDouble(1e-4) - moved.applyAsDouble(-1e-4)) / 2e-4, within(1e-6));
    assertThat(ground.rapidities().stream().mapToDouble(Complex::real).sum())
        .isCloseTo(ground.state().eigenvalue().real(), within(1e-7));
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void theMagnetizationIsThatOfTheVector(Family family) {
    Model model = Model.of(family, Levels.of(0.7, 1.9, 2.6), Spins.of(0.5, 1, 1.5), 0.6);
    BetheState state = BetheState.of(model, new Label("111"));
    assertThat(state.amplitudes()).hasSize(6);
    Complex norm =
        state.amplitudes().values().stream()
            .map(a -> a.multiply(a))
            .reduce(Complex.ZERO, Complex::add);
    for (int j = 0; j < 3; j++) {
      Complex sum = Complex.ZERO;
      for (Map.Entry<Label, Complex> entry : state.amplitudes().entrySet()) {
        sum =
            sum.add(
                entry
                    .getValue()
                    .multiply(entry.getValue())
                    .multiply(entry.getKey().digits().charAt(j) - '0' - model.spins().get(j)));
      }
      assertThat(state.magnetization().get(j).subtract(sum.divide(norm)).abs()).isLessThan(1e-10);
    }
  }

  @Test
  void theSistersRunInTheLanes() {
    for (Model model :
        List.of(
            xxx("picket:7", 1),
            Model.pairing(Levels.picket(11), 0.5),
            Model.of(Family.XXZ, Levels.random(5, 1), Spins.of(0.5, 1, 1.5, 2, 2.5), 1))) {
      SolvedSpectrum spectrum = (SolvedSpectrum) solver.spectrum(model);
      assertThat(spectrum.problems()).isEmpty();
      assertThat(spectrum.statistics().followedIndividually())
          .as("%s", model)
          .isLessThan(spectrum.size() / 50);
    }
  }

  @Test
  void columnsAndFlowsHoldTheSameNumbersAsStates() {
    Model model = Model.of(Family.XXX, Levels.detunings(-1, 0, 2), Spins.HALF, 0.7);
    Columns columns = solver.sector(model, -0.5).columns();
    SpectralFlow flow = SpectralFlow.of(model, -0.5, new double[] {0.1, 0.7}, solver);
    assertThat(columns.sz()).containsExactly(-0.5, -0.5, -0.5);
    for (int i = 0; i < 3; i++) {
      Complex exact = solver.state(model, new Label(columns.labels()[i])).eigenvalue();
      assertThat(columns.im()[i]).isCloseTo(exact.imag(), within(1e-12));
      assertThat(flow.re()[flow.labels().indexOf(new Label(columns.labels()[i]))][1])
          .isCloseTo(exact.real(), within(1e-12));
    }
  }
}
