package gaudin.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.selection.ExceptionalPointSteps;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Family;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Measures the Spectrum tab's detail on a panel of the window's size, with no window. */
class FramingTest {
  private static final String HERTZ =
      "5e9,5.000001e9,5.0000023e9,5.0000031e9,5.0000047e9,5.000006e9";
  private static final double WIDTH = 400, HEIGHT = 480;

  private final Workbench bench = new WindowWorkbench(new SharedResults());

  private ViewFigure figure(View view) {
    return bench.figure(view, new Solver());
  }

  /** Returns the pixels of the points in sight. */
  private static List<double[]> inSight(Panel panel, Stream<Mark.Points> marks) {
    return marks
        .flatMap(
            points ->
                IntStream.range(points.from(), points.to())
                    .mapToObj(
                        i ->
                            new double[] {
                              WIDTH * panel.x().share(points.xAt(i)),
                              HEIGHT * panel.y().share(points.y()[i])
                            }))
        .filter(at -> at[0] >= 0 && at[0] <= WIDTH && at[1] >= 0 && at[1] <= HEIGHT)
        .toList();
  }

  private static double distance(double[] a, double[] b) {
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
  }

  private static int statesApart(Panel panel) {
    List<double[]> apart = new ArrayList<>();
    for (double[] at :
        inSight(
            panel,
            panel.marks().stream()
                .flatMap(
                    mark ->
                        mark instanceof Mark.Points dots && !dots.series().isEmpty()
                            ? Stream.of(dots)
                            : Stream.empty()))) {
      if (apart.stream().allMatch(other -> distance(at, other) > 7)) {
        apart.add(at);
      }
    }
    return apart.size();
  }

  static Stream<Setup> setups() {
    return Stream.of(
        Setup.of("picket:6"),
        Setup.of("random:6:1"),
        Setup.of("random:5:2"),
        Setup.of(HERTZ),
        Setup.of(HERTZ).withFamily(Family.XXX),
        Setup.of("1,2,2.000001,3,4,5"),
        Setup.of("picket:6").withSpread(0.005),
        Setup.of("random:5:4").withFamily(Family.XXX),
        Setup.of("picket:5").withShifts(0.3, 1000));
  }

  @ParameterizedTest
  @MethodSource("setups")
  void theSlowModesAreNeverOneHeapOnFreshOrHeldAxes(Setup setup) {
    SteadyAxes steady = new SteadyAxes();
    double top = Sweep.fitting(setup.model(0)).to();
    for (double g :
        DoubleStream.concat(
                Arrays.stream(new Sweep(1e-5 * top, 100 * top).steps(14)),
                DoubleStream.of(1, 1e-3 * top))
            .toArray()) {
      ViewFigure figure = figure(Pages.view(setup, g));
      double gap = bench.spectrum(setup.model(g), new Solver()).states().get(0).eigenvalue().real();
      for (Panel panel :
          List.of(figure.panels().get(1), figure.onAxesOf(steady.hold(figure)).panels().get(1))) {
        assertThat(statesApart(panel)).as("g = %s", g).isGreaterThanOrEqualTo(5);
        assertThat(panel.x().share(gap)).as("g = %s", g).isBetween(0.0, 1.0);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("setups")
  void everyPairIsSeenToPartOnBothSidesOfItsPoint(Setup setup) {
    List<ExceptionalPoint> points = bench.exceptionalPointList(setup, new Solver()).all();
    assertThat(points).hasSizeGreaterThan(20);
    for (int i = 0; i < points.size(); i += 3) {
      View exceptionalPoint =
          ExceptionalPointSteps.visit(
              Pages.view(setup, 0), ExceptionalPointPath.of(points.get(i)), 0);
      for (double factor : new double[] {0.99, 1.01}) {
        Panel panel = figure(exceptionalPoint.withG(factor * exceptionalPoint.g())).panels().get(1);
        List<double[]> pair =
            inSight(
                panel,
                panel.marks().stream()
                    .flatMap(
                        mark ->
                            mark instanceof Mark.Explained rings
                                ? Stream.of(rings.points())
                                : Stream.empty()));
        assertThat(pair).hasSize(2);
        assertThat(distance(pair.get(0), pair.get(1)))
            .as("%s of %s", factor, points.get(i))
            .isGreaterThan(20);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("setups")
  void theFittedRangeHoldsTheSlowPointsAndNearlyAllOthers(Setup setup) {
    Sweep range = Sweep.fitting(setup.model(0));
    ExceptionalPointList exceptionalPointList = bench.exceptionalPointList(setup, new Solver());
    assertThat(exceptionalPointList.slow())
        .allMatch(point -> range.holding(point.g()).equals(range));
    assertThat(
            exceptionalPointList.all().stream()
                .filter(point -> !range.holding(point.g()).equals(range))
                .count())
        .isLessThan(exceptionalPointList.all().size() / 10);
  }
}
