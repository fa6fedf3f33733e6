package gaudin.analysis;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.Dense;
import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.state.Quantization;
import gaudin.analysis.state.StateDetails;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import gaudin.solver.single.FollowedState;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the rapidities against the paper's formulas, written out afresh. */
class RapiditiesTest {
  private static List<Complex> checkedRapidities(Model model, Label label) {
    StateDetails details = StateDetails.of(FollowedState.of(model, label));
    assertThat(details.rapidities()).as("%s", label).isNotNull();
    List<Complex> roots = details.rapidities().values();
    assertThat(roots).hasSize(model.size() + (int) model.spins().sz(label));
    double g = model.g();
    double[] levels = model.levels().toArray();
    for (Complex v : roots) {
      Complex sum = ofCartesian(-0.5, -0.5 / g);
      for (double level : levels) {
        sum = sum.add(ofCartesian(level, 0).divide(v.subtractFrom(level)));
      }
      sum =
          roots.stream()
              .filter(other -> !other.equals(v))
              .map(other -> other.divide(other.subtract(v)))
              .reduce(sum, Complex::subtract);
      assertThat(sum.abs()).isLessThan(1e-8);
    }
    Eigenstate state = details.eigenstate();
    assertThat(
            roots.stream()
                .reduce(ofCartesian(-Arrays.stream(levels).sum(), 0), Complex::add)
                .multiply(ofCartesian(g, 1))
                .subtract(state.eigenvalue())
                .abs())
        .isLessThan(1e-8);
    for (int j = 0; j < levels.length; j++) {
      double own = levels[j];
      double others =
          Arrays.stream(levels)
              .filter(level -> level != own)
              .map(level -> level / (own - level))
              .sum();
      Complex charge =
          roots.stream()
              .map(v -> v.divide(v.subtractFrom(own)).multiply(2 * g))
              .reduce(ofCartesian(g - 2 * g * others, -1), Complex::add);
      assertThat(charge.subtract(state.charges().get(j)).abs()).isLessThan(1e-8);
    }
    return roots;
  }

  private static List<Complex> betheVector(Levels levels, List<Complex> roots) {
    Map<String, Complex> vector = new TreeMap<>(Map.of("0".repeat(levels.size()), Complex.ONE));
    for (Complex v : roots) {
      Map<String, Complex> raised = new TreeMap<>();
      vector.forEach(
          (digits, amplitude) ->
              IntStream.range(0, levels.size())
                  .filter(j -> digits.charAt(j) < '2')
                  .forEach(
                      j ->
                          raised.merge(
                              digits.substring(0, j)
                                  + (char) (digits.charAt(j) + 1)
                                  + digits.substring(j + 1),
                              amplitude
                                  .multiply(Math.sqrt(2 * levels.get(j)))
                                  .divide(v.subtractFrom(levels.get(j))),
                              Complex::add)));
      vector = raised;
    }
    return List.copyOf(vector.values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|0.4",
        "picket:2|1",
        "picket:3|0.1",
        "picket:4|2",
        "0.7,1.9,2.6,4.3,4.9|0.37",
        "picket:6|1"
      })
  void everyBetheStateIsAnEigenvectorOfTheLiouvillianAndOfEachCharge(String spec, double g) {
    Model model = Setup.of(spec).model(g);
    for (int sz = -model.size(); sz <= model.size(); sz++) {
      int sector = sz;
      ZMatrixRMaj liouvillian = Dense.liouvillian(model.levels(), sz, ofCartesian(g, 0));
      List<ZMatrixRMaj> charges =
          IntStream.range(0, model.size())
              .mapToObj(j -> Dense.charge(model.levels(), sector, g, j))
              .toList();
      for (Eigenstate state : new Solver().sector(model, sz).states()) {
        List<Complex> vector = betheVector(model.levels(), checkedRapidities(model, state.label()));
        assertThat(Dense.residual(liouvillian, vector, state.eigenvalue())).isLessThan(1e-7);
        for (int j = 0; j < model.size(); j++) {
          assertThat(Dense.residual(charges.get(j), vector, state.charges().get(j)))
              .isLessThan(1e-7);
        }
      }
    }
  }

  @Test
  void amongEqualAmplitudesTheSameOneIsAlwaysMadeReal() {
    List<Map.Entry<Label, Complex>> first =
        IntStream.range(0, 20)
            .mapToObj(step -> Model.of(Levels.picket(3), 1 + 0.01 * step))
            .map(
                model ->
                    BetheState.of(model, new Label("210"))
                        .amplitudes()
                        .entrySet()
                        .iterator()
                        .next())
            .toList();
    assertThat(first)
        .allSatisfy(
            amplitude -> {
              assertThat(amplitude.getKey()).isEqualTo(first.get(0).getKey());
              assertThat(amplitude.getValue().arg()).isZero();
            });
  }

  @Test
  void theReportedAmplitudesAndRigidityAreThoseOfTheBetheState() {
    Model model = Model.of(Levels.picket(4), 0.3);
    StateDetails details = StateDetails.of(FollowedState.of(model, new Label("2011")));
    List<Complex> vector = betheVector(model.levels(), details.rapidities().values());
    double norm = vector.stream().mapToDouble(Complex::norm).sum();
    assertThat(details.rigidity().orElseThrow())
        .isCloseTo(
            vector.stream().map(z -> z.multiply(z)).reduce(Complex.ZERO, Complex::add).abs() / norm,
            within(1e-10));
    assertThat(details.largestAmplitudes())
        .hasSize(6)
        .allSatisfy(
            (occupations, value) ->
                assertThat(value.norm())
                    .isCloseTo(
                        vector.get(Dense.basis(4, 0).indexOf(occupations.digits())).norm() / norm,
                        within(1e-10)));
  }

  @Test
  void aSampleAtTenSitesAndTheLeadingModeAtFiftyHaveThem() {
    Random random = new Random(10);
    for (int trial = 0; trial < 60; trial++) {
      checkedRapidities(
          Model.of(Levels.picket(10), trial % 2 == 0 ? 0.3 : 2),
          new Label(
              random.ints(10, 0, 3).mapToObj(Integer::toString).collect(Collectors.joining())));
    }
    Model large = Model.of(Levels.picket(50), 2);
    Label leading = LeadingMode.label(large);
    assertThat(checkedRapidities(large, leading)).hasSize(50);
    assertThat(new Solver().state(large, leading).eigenvalue().real())
        .isCloseTo(-1.2441370118, within(1e-9));
  }

  @Test
  void saysWhereTheyAreSingular() {
    assertThat(
            StateDetails.of(FollowedState.of(Model.of(Levels.picket(3), 0), new Label("210")))
                .singular())
        .contains("g = 0");
    StateDetails atTransition =
        StateDetails.of(
            FollowedState.of(
                new Model(Levels.picket(3), -1, 0, 0, Model.Kind.HERMITIAN), new Label("111")));
    assertThat(atTransition.rapidities()).isNull();
    assertThat(atTransition.singular()).contains("singular");
  }

  @Test
  void fortySixPercentOfTheStatesLieNearALine() {
    Model model = Model.of(Levels.picket(8), 10);
    List<Eigenstate> states =
        new Solver()
            .spectrum(model).states().stream().filter(state -> state.totalSz() != 0).toList();
    long near =
        states.stream()
            .filter(state -> Quantization.of(model, state).orElseThrow().distance() < 0.1)
            .count();
    assertThat((double) near / states.size()).isCloseTo(0.46, within(0.01));
  }

  /** With nearly equal levels, the fastest state of N = 1 has its rapidity far beyond them. */
  @Test
  void theLaguerreRootsPredictTheLargeRapidities() {
    Model model = new Setup("picket:8", 0.01, 0, 0, Model.Kind.LIOUVILLIAN).model(10);
    Label fastest = new Solver().sector(model, -7).states().get(7).label();
    StateDetails.Rapidities rapidities =
        StateDetails.of(FollowedState.of(model, fastest)).rapidities();
    assertThat(rapidities.predicted())
        .singleElement()
        .satisfies(
            v ->
                assertThat(v.divide(rapidities.values().get(0)).subtract(1).abs()).isLessThan(0.1));
  }
}
