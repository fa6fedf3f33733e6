package gaudin.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.state.StateDetails;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.tree.CauchySums;
import gaudin.numerics.tree.PointTree;
import gaudin.physics.Route;
import gaudin.physics.Solution;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Precision;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.FollowedState;
import gaudin.solver.single.TrackedState;
import gaudin.states.Multiplet;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeTest {
  private static TrackedState follow(Model model, String label, Formulation formulation)
      throws TrackingFailure {
    Multiplet.State state = Multiplet.stateOf(model, new Label(label));
    return new FallbackTracker(
            state, Route.below(model.g(), 0.8), List.of(formulation), false, false)
        .follow();
  }

  private static Row random(int count, Random random, double size) {
    return new Row(
        random.doubles(count, -size, size).toArray(), random.doubles(count, -size, size).toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-3, 1e-10})
  void sumsOverTreesMatchDirectSums(double tolerance) {
    int count = 700;
    Random random = new Random(1);
    double[] lead = random.doubles(count, 5e9, 5e9 + count).sorted().toArray();
    Row rest = random(count, random, 2), weights = random(count, random, 1);
    PointTree tree = new PointTree(lead, rest);
    CauchySums.Sums sums = new CauchySums(tree, weights, tolerance).at(tree, true);
    for (int a = 0; a < count; a += 7) {
      Complex first = Complex.ZERO, second = Complex.ZERO;
      for (int b = 0; b < count; b++) {
        if (b != a) {
          Complex distance = rest.get(a).subtract(rest.get(b)).add(lead[a] - lead[b]);
          first = first.add(weights.get(b).divide(distance));
          second = second.add(weights.get(b).divide(distance).divide(distance));
        }
      }
      assertThat(sums.first().get(a).subtract(first).abs()).isLessThan(tolerance + 1e-12);
      assertThat(sums.second().get(a).subtract(second).abs()).isLessThan(tolerance + 1e-11);
    }
  }

  @Test
  void endsOnTheSameStatesAsDenseMatricesOfRapidities() throws TrackingFailure {
    Random random = new Random(2);
    for (int trial = 0; trial < 12; trial++) {
      int size = trial == 0 ? 140 : 12 + 2 * random.nextInt(10);
      Model model = Model.of(Levels.random(size, trial), Math.exp(random.nextDouble(-3, 1.5)));
      String label = random.nextInt(3) + "" + random.nextInt(3) + "20".repeat(size / 2 - 1);
      Solution tree = follow(model, label, Formulation.TREE).solution(),
          dense = follow(model, label, Formulation.rapidities(Precision.DOUBLE)).solution();
      assertThat(tree.distance(dense)).isLessThan(3 * (tree.error() + dense.error()));
      assertThat(tree.chargeDistance(dense))
          .isLessThan(3 * (tree.chargeError() + dense.chargeError()));
    }
  }

  @Test
  void givesSlowRatesOfLevelsInHertzToTheirOwnDigits() throws TrackingFailure {
    Model model =
        Model.of(
            Levels.of(Arrays.stream(Levels.random(12, 1).toArray()).map(x -> 5e9 + x).toArray()),
            1);
    double rate = follow(model, "20".repeat(6), Formulation.TREE).solution().eigenvalue().real();
    assertThat(rate)
        .isBetween(-1e-8, 0.0)
        .isCloseTo(
            follow(model, "20".repeat(6), Formulation.rapidities(Precision.BITS_220))
                .solution()
                .eigenvalue()
                .real(),
            withinPercentage(1e-10));
  }

  @Test
  void magnetizationMatchesThatFromDenseMatrices() throws TrackingFailure {
    FollowedState mode = LeadingMode.of(Model.of(Levels.picket(120), 0.5));
    Complex[] dense =
        follow(mode.model(), "20".repeat(60), Formulation.rapidities(Precision.DOUBLE))
            .end()
            .magnetization();
    List<Complex> found = StateDetails.of(mode).magnetization();
    assertThat(found).hasSize(120);
    for (int j = 0; j < dense.length; j++) {
      assertThat(found.get(j).subtract(dense[j]).abs()).isLessThan(1e-9);
    }
  }
}
