package gaudin.analysis.dense;

import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Observable;
import gaudin.model.input.Signal;
import gaudin.solver.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.apache.commons.math3.util.MathArrays;

/**
 * A signal beside the one that an integration of the master equation gives.
 *
 * @param distance the largest difference at any time
 * @param odeError how far two integrations with different tolerances differ
 * @param scale a bound on the observable
 */
public record SignalCheck(double distance, double odeError, double scale) {
  /** Up to this many, spins that the observable ignores are integrated too. */
  private static final int MOST_WHOLE_SPINS = 6;

  private static final int MOST_SPINS = 7;

  /** Steps times entries of the density matrix: about a minute. */
  private static final double MOST_WORK = 2e7;

  /** What the weights of the modes are good to. */
  private static final double SIGNAL_ERROR = 1e-9;

  /** Refuses at once what would take too long, and only then asks for the signal. */
  public static SignalCheck of(
      Model model, Signal signal, Supplier<DoubleUnaryOperator> exact, Progress progress) {
    List<String> directions = signal.directions(model.size());
    List<Observable.Product> products = signal.measured(model.size()).products(model.size());
    Set<Integer> observed =
        products.stream().flatMap(product -> product.sites().stream()).collect(Collectors.toSet());
    int[] spins =
        IntStream.range(0, model.size())
            .filter(
                j ->
                    (j == 0 && observed.isEmpty())
                        || model.size() <= MOST_WHOLE_SPINS
                        || observed.contains(j))
            .toArray();
    if (spins.length > MOST_SPINS) {
      throw new InvalidInputException(
          "The master equation is integrated for observables on up to " + MOST_SPINS + " spins.");
    }
    Levels levels =
        Levels.detunings(Arrays.stream(spins).mapToDouble(model.levels()::get).toArray());
    MasterEquation equation =
        new MasterEquation(
            new Model(
                levels,
                model.g(),
                model.g0(),
                model.omega0(),
                model.kind(),
                model.family(),
                Spins.ONE));
    double longest = MOST_WORK / (equation.fastestRate() * (equation.getDimension() + 100));
    if (signal.duration() > longest) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "The master equation would take too many steps. Give a last time below %.1e.",
              longest));
    }
    DoubleUnaryOperator value = exact.get();
    double[] ones = Arrays.stream(spins).mapToDouble(j -> 1).toArray();
    double[] observable = new double[equation.getDimension()];
    for (Observable.Product product : products) {
      double[] matrix =
          equation.product(
              pick(
                  spins,
                  j ->
                      product.sites().contains(j)
                          ? product.letters().charAt(product.sites().indexOf(j))
                          : 'I'),
              0,
              ones);
      Arrays.setAll(observable, i -> observable[i] + product.weight() * matrix[i]);
    }
    double[] start =
        equation.product(
            pick(spins, j -> Character.toUpperCase(directions.get(j).charAt(1))),
            0.5,
            Arrays.stream(spins)
                .mapToDouble(j -> directions.get(j).startsWith("-") ? -0.5 : 0.5)
                .toArray());
    double[] rough =
        integrate(
            equation,
            start,
            observable,
            signal,
            1e-10,
            step -> progress.update(step, 2L * signal.steps()));
    double[] fine =
        integrate(
            equation,
            start,
            observable,
            signal,
            1e-12,
            step -> progress.update((long) signal.steps() + step, 2L * signal.steps()));
    double distance = 0, error = 0;
    for (int step = 0; step <= signal.steps(); step++) {
      distance = Math.max(distance, Math.abs(fine[step] - value.applyAsDouble(signal.time(step))));
      error = Math.max(error, Math.abs(fine[step] - rough[step]));
    }
    return new SignalCheck(
        distance,
        error,
        products.stream().mapToDouble(product -> Math.abs(product.weight())).sum());
  }

  private static String pick(int[] spins, IntFunction<Character> letter) {
    return Arrays.stream(spins).mapToObj(letter).map(String::valueOf).collect(Collectors.joining());
  }

  private static double[] integrate(
      MasterEquation equation,
      double[] start,
      double[] observable,
      Signal signal,
      double tolerance,
      IntConsumer reached) {
    double[] values = new double[signal.steps() + 1];
    FirstOrderIntegrator integrator =
        new DormandPrince853Integrator(
            0, signal.duration(), tolerance / Math.sqrt(start.length), tolerance);
    integrator.addStepHandler(
        new StepHandler() {
          private int step;

          @Override
          public void init(double from, double[] state, double to) {}

          @Override
          public void handleStep(StepInterpolator curve, boolean last) {
            for (;
                step < values.length && (last || signal.time(step) <= curve.getCurrentTime());
                step++) {
              curve.setInterpolatedTime(signal.time(step));
              // Both are Hermitian, so the trace of their product is a plain dot product.
              values[step] = MathArrays.linearCombination(observable, curve.getInterpolatedState());
              reached.accept(step);
            }
          }
        });
    integrator.integrate(equation, 0, start, signal.duration(), new double[start.length]);
    return values;
  }

  public boolean agrees() {
    return distance <= 10 * (odeError + SIGNAL_ERROR * scale);
  }
}
