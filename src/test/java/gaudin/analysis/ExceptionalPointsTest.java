package gaudin.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.Dense;
import gaudin.Spectra;
import gaudin.analysis.exceptional.CouplingPlane;
import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.analysis.state.Flow;
import gaudin.analysis.state.StateDetails;
import gaudin.analysis.state.Trajectory;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import gaudin.solver.checks.Reading;
import gaudin.solver.single.FollowedState;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.states.Multiplet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExceptionalPointsTest {
  private final Solver solver = new Solver();

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void matchBisectionOnDenseMatrices(int size) {
    double[] expected =
        Spectra.reference("ep-picket" + size + ".csv").stream()
            .mapToDouble(row -> Double.parseDouble(row[0]))
            .toArray();
    assertThat(
            ExceptionalPoints.upTo(Model.of(Levels.picket(size), 10)).stream()
                .mapToDouble(ExceptionalPoint::g)
                .toArray())
        .containsExactly(expected, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"picket:8", "1,2,2.000000000001,3,5", "1,2,4,8"})
  void accountForTheRealStatesBetweenEveryTwo(String levels) {
    List<ExceptionalPoint> points = ExceptionalPoints.upTo(Setup.of(levels).model(100));
    Spectrum spectrum = solver.sector(Setup.of(levels).model(0), 0);
    assertThat(points).hasSize(spectrum.states().size() / 2);
    for (int i = 0; i < points.size(); i++) {
      double next = i + 1 < points.size() ? points.get(i + 1).g() : 100;
      if (next > points.get(i).g() * (1 + 1e-9)) {
        spectrum = solver.move(spectrum, Math.sqrt(points.get(i).g() * next));
        assertThat(
                spectrum.states().stream()
                    .filter(state -> state.charges().stream().allMatch(q -> q.imag() == 0)))
            .hasSize(3 + 2 * i);
      }
    }
  }

  /** With levels 1, 2, 4, two of them lie at exactly 3/8. */
  @ParameterizedTest
  @ValueSource(strings = {"picket:4", "1,2,4", "1,1,2.5,4"})
  void theSpectrumIsWholeRightOnEachOne(String levels) {
    for (ExceptionalPoint point : ExceptionalPoints.upTo(Setup.of(levels).model(10))) {
      double g = Math.abs(point.g() - 0.375) < 1e-14 ? 0.375 : point.g();
      Spectrum spectrum = solver.sector(Setup.of(levels).model(g), 0);
      assertThat(spectrum.problems()).isEmpty();
      Eigenstate a = spectrum.find(point.a()).orElseThrow(),
          b = spectrum.find(point.b()).orElseThrow();
      assertThat(a.eigenvalue().add(b.eigenvalue()).divide(2).subtract(point.eigenvalue()).abs())
          .isLessThan(1e-7);
      IntStream.range(0, a.charges().size())
          .forEach(
              j ->
                  assertThat(a.charges().get(j).subtract(b.charges().get(j)).abs())
                      .isLessThan(1e-5));
      // Dense matrices lose half their digits here.
      Spectra.assertOneToOne(Spectra.sector(spectrum, 0), Dense.sector(spectrum.model(), 0), 1e-5);
    }
  }

  /** Spins 2 and 1 at levels 2 and 6 make a 2 × 2 block with an exceptional point at 1 / √24. */
  @Test
  void areFoundOutsideTheSectorSzZeroToo() {
    List<ExceptionalPoint> points =
        ExceptionalPoints.upTo(Model.of(Levels.of(2, 2, 6), 10)).stream()
            .filter(point -> Spins.ONE.sz(point.a()) != 0)
            .toList();
    assertThat(points)
        .hasSize(2)
        .allSatisfy(point -> assertThat(point.g()).isCloseTo(1 / Math.sqrt(24), within(1e-12)));
  }

  @Test
  void theSplittingGrowsAsASquareRootAndTheRigidityFallsToZero() {
    Model model = Model.of(Levels.picket(4), 1);
    ExceptionalPoint point = ExceptionalPoints.upTo(model).get(4);
    DoubleUnaryOperator splitting =
        offset ->
            solver
                .state(model.withCoupling(point.g() + offset), point.a())
                .eigenvalue()
                .subtract(
                    solver.state(model.withCoupling(point.g() + offset), point.b()).eigenvalue())
                .abs();
    for (int side : new int[] {-1, 1}) {
      assertThat(
              Math.log10(
                      splitting.applyAsDouble(side * 1e-6) / splitting.applyAsDouble(side * 1e-10))
                  / 4)
          .isCloseTo(0.5, within(1e-4));
    }
    assertThat(
            StateDetails.of(FollowedState.of(model.withCoupling(point.g() + 1e-10), point.a()))
                .rigidity()
                .orElseThrow())
        .isLessThan(1e-4);
    StateDetails onIt = StateDetails.of(FollowedState.of(model.withCoupling(point.g()), point.a()));
    assertThat(onIt.rigidity().orElseThrow()).isLessThan(1e-6);
  }

  @Test
  void denseMatricesConfirmThePointsOffTheAxisAndALoopSwapsTheirStates() {
    Levels levels = Levels.picket(3);
    CouplingPlane plane = new CouplingPlane(Model.of(levels, 1), new Label("201"));
    List<CouplingPlane.Point> points = plane.search(0.02, 2);
    assertThat(points.stream().filter(CouplingPlane.Point::isReal))
        .singleElement()
        .satisfies(point -> assertThat(point.g().real()).isCloseTo(0.3283773238, within(1e-8)));
    assertThat(points.stream().filter(point -> !point.isReal())).hasSize(2);
    for (CouplingPlane.Point point : points) {
      Complex eigenvalue = Reading.of(point.near()).rounded(point.near().coupling()).eigenvalue();
      DoubleUnaryOperator splitting =
          offset -> {
            List<Complex> nearest =
                Dense.eigenvalues(Dense.liouvillian(levels, 0, point.g().add(offset))).stream()
                    .sorted(Comparator.comparingDouble(z -> z.subtract(eigenvalue).abs()))
                    .toList();
            return nearest.get(0).subtract(nearest.get(1)).abs();
          };
      assertThat(splitting.applyAsDouble(1e-4) / splitting.applyAsDouble(1e-6))
          .isCloseTo(10, within(0.05));

      List<CouplingPlane.Frame> frames = plane.encircle(point).frames();
      CouplingPlane.Frame start = frames.get(0),
          once = frames.get(CouplingPlane.FRAMES_PER_TURN),
          twice = frames.get(2 * CouplingPlane.FRAMES_PER_TURN);
      assertThat(start.own().subtract(start.other()).abs()).isGreaterThan(1e-2);
      assertThat(once.own().subtract(start.other()).abs()).isLessThan(1e-9);
      assertThat(twice.own().subtract(start.own()).abs()).isLessThan(1e-9);
    }
    assertThat(plane.encircle(points.get(2)).partner()).isEqualTo(new Label("021"));
  }

  @Test
  void theForksOfTheFlowMeetExactly() {
    Flow flow = Flow.of(Model.of(Levels.picket(3), 1), 0, new Sweep(0, 1.5), solver);
    assertThat(flow.exceptionalPoints()).hasSize(3);
    for (ExceptionalPoint point : flow.exceptionalPoints()) {
      assertThat(
              flow.curves().stream()
                  .filter(
                      curve ->
                          curve.samples().stream()
                              .anyMatch(
                                  sample ->
                                      Math.abs(sample.g() - point.g()) < 1e-11
                                          && sample.eigenvalue().subtract(point.eigenvalue()).abs()
                                              < 1e-7))
                  .map(Trajectory::label))
          .containsExactlyInAnyOrder(point.a(), point.b());
    }
  }

  /** One of the two comes from another point just before, and once stepped over both. */
  @Test
  void aPairThatMeetsTwiceInQuickSuccessionIsSeenByBothStates() {
    Model model = Model.of(Levels.random(10, 1), 1);
    List<Multiplet.State> pair =
        Stream.of("1121101012", "1121110120")
            .map(digits -> Multiplet.stateOf(model, new Label(digits)))
            .toList();
    SolvedSpectrum solved = SpectrumJob.of(model, pair).findingEps().run(1, ProgressListener.NONE);
    for (Multiplet.State state : pair) {
      assertThat(solved.eps().get(solved.layout().slotOf(state)))
          .extracting(point -> Math.round(point.g() * 1e10))
          .contains(457537822L, 460528351L);
    }
  }

  @Test
  void thePartnerOfOneStateIsFoundByALoopRoundTheirPoint() {
    Model model = Model.of(Levels.random(10, 1), 0.047);
    ExceptionalPointSearch.Result found =
        ExceptionalPointSearch.of(model, List.of(new Label("1121110120")), new Solver());
    assertThat(found.requireComplete())
        .extracting(point -> point.a() + " " + point.b())
        .containsExactly("1101112102 1121110120", "1121101012 1121110120", "1121101012 1121110120");
  }
}
