package gaudin.bench;

import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.numerics.Workers;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the search for exceptional points on models that it was not tuned on. */
final class ExceptionalPointSurvey {
  private static final int MODELS = 200;

  /** The first ones are also compared with following each state individually. */
  private static final int COMPARED = 20;

  private ExceptionalPointSurvey() {}

  /** Takes nothing, or the first and the last of the models to run. */
  public static void main(String[] range) {
    int first = range.length > 0 ? Integer.parseInt(range[0]) : 0;
    int last = range.length > 0 ? Integer.parseInt(range[1]) : MODELS - 1;
    Solver solver = new Solver();
    for (int i = first; i <= last; i++) {
      // A size costs four times the one before, so the large ones are drawn less often.
      int size = i < COMPARED || i % 2 == 0 ? 9 : i % 50 == 25 ? 12 : i % 10 == 3 ? 11 : 10;
      String levels =
          i % 3 == 0
              ? "gaussian:" + size + ":10:2:" + (7000 + i)
              : "random:" + size + ":" + (7000 + i);
      Model model = Setup.of(levels).model(10);
      ExceptionalPointSearch.Result found = ExceptionalPointSearch.find(model, 0.0, solver);
      System.out.printf(
          Locale.ROOT,
          "%d %s: %d points, %d problems%s%n",
          i,
          levels,
          found.points().size(),
          found.problems().size(),
          i < COMPARED ? ", " + differing(model, found.points(), solver) + " states differ" : "");
      found.problems().forEach(System.out::println);
    }
  }

  private static long differing(Model model, List<ExceptionalPoint> points, Solver solver) {
    Map<Label, List<Double>> listed = new HashMap<>();
    points.forEach(
        point ->
            Stream.of(point.a(), point.b())
                .forEach(
                    label ->
                        listed.computeIfAbsent(label, unused -> new ArrayList<>()).add(point.g())));
    List<Label> labels =
        solver.sector(model.withCoupling(0), 0).states().stream().map(Eigenstate::label).toList();
    return Workers.map(
            solver.threads(),
            labels,
            label ->
                areEqual(
                    listed.getOrDefault(label, List.of()),
                    ExceptionalPointSearch.couplingsOf(model, label)))
        .stream()
        .filter(same -> !same)
        .count();
  }

  private static boolean areEqual(List<Double> couplings, List<Double> others) {
    return couplings.size() == others.size()
        && IntStream.range(0, others.size())
            .allMatch(i -> Math.abs(couplings.get(i) / others.get(i) - 1) < 1e-9);
  }
}
