package gaudin.soak;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.input.Labels;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** Solves seeded hard models, and holds every state against dense matrices in 420 bits. */
public final class Soak {
  private static final int LABELS_FOLLOWED = 16;
  private static final Solver SOLVER = new Solver().withThreads(1);

  private Soak() {}

  /**
   * What one model showed.
   *
   * @param worstRatio the largest true error, over the reported one
   * @param worstRate the largest true error of a decay rate, over that rate
   */
  public record Outcome(List<String> faults, int states, double worstRatio, double worstRate) {
    static final Outcome NONE = new Outcome(List.of(), 0, 0, 0);

    static Outcome fault(String text) {
      return new Outcome(List.of(text), 0, 0, 0);
    }

    Outcome and(Outcome other) {
      return new Outcome(
          Stream.concat(faults.stream(), other.faults.stream()).toList(),
          states + other.states,
          Math.max(worstRatio, other.worstRatio),
          Math.max(worstRate, other.worstRate));
    }
  }

  /** Takes the first seed and the number of seeds. Negative seeds are the sister models. */
  public static void main(String[] arguments) {
    int first = Integer.parseInt(arguments[0]), count = Integer.parseInt(arguments[1]);
    Outcome all =
        IntStream.range(first, first + count)
            .parallel()
            .mapToObj(Soak::report)
            .reduce(Outcome.NONE, Outcome::and);
    System.out.printf(
        Locale.ROOT,
        "%d models, %d states, %d faults; worst true over reported error %.2f, worst rate %.1e%n",
        count,
        all.states,
        all.faults.size(),
        all.worstRatio,
        all.worstRate);
    System.exit(all.faults.isEmpty() ? 0 : 1);
  }

  private static Outcome report(int seed) {
    Model model = seed < 0 ? HardModels.sister(-seed) : HardModels.of(seed);
    long start = System.nanoTime();
    Outcome outcome = check(model);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!outcome.faults.isEmpty() || seconds > 10) {
      System.out.printf(
          Locale.ROOT,
          "seed %d, %s, %.0f s: %s %s g = %s: %s%n",
          seed,
          HardModels.kind(Math.abs(seed)),
          seconds,
          model.kind() + " " + model.family() + " " + model.spins(),
          Arrays.toString(model.levels().toArray()),
          model.g(),
          outcome.faults.stream().limit(2).toList());
    }
    return outcome;
  }

  public static Outcome check(Model model) {
    Spectrum spectrum = SOLVER.spectrum(model);
    if (!spectrum.isChecked()) {
      return Outcome.fault("failed: " + spectrum.problems());
    }
    Outcome outcome = labels(spectrum);
    for (double sz : Labels.sectors(model)) {
      if (sz <= 0 || model.isHermitian()) {
        outcome = outcome.and(values(spectrum, sz));
      }
    }
    return outcome;
  }

  private static Outcome values(Spectrum spectrum, double sz) {
    Model model = spectrum.model();
    boolean hermitian = model.isHermitian();
    List<Eigenstate> states =
        spectrum.states().stream()
            .filter(state -> state.totalSz() == sz)
            .flatMap(state -> Collections.nCopies(state.multiplicity().intValue(), state).stream())
            .toList();
    double floor =
        1e-60
            * (Math.abs(model.g()) + Arrays.stream(model.levels().toArray()).map(Math::abs).sum());
    Complex[] errors =
        new PreciseSector(
                model, hermitian ? ofCartesian(0, -model.g()) : ofCartesian(model.g(), 0), sz)
            .errors(
                states.stream()
                    .map(
                        state ->
                            hermitian
                                ? state.eigenvalue().multiplyImaginary(1)
                                : state.eigenvalue())
                    .toList(),
                states.stream().mapToDouble(state -> 0.1 * state.reError() + floor).toArray());
    rematch(states, errors, hermitian);
    Outcome outcome = Outcome.NONE;
    for (int i = 0; i < errors.length; i++) {
      Eigenstate state = states.get(i);
      double reError = Math.abs(hermitian ? errors[i].imag() : errors[i].real());
      double ratio =
          Math.max(
              errors[i].abs() / (state.error() + 10 * floor),
              reError / (state.reError() + 10 * floor));
      double rate = hermitian ? 0 : reError / (Math.abs(state.eigenvalue().real()) + 1e20 * floor);
      outcome =
          outcome.and(
              ratio <= 10 && rate <= 1e-8
                  ? new Outcome(List.of(), 1, ratio, rate)
                  : Outcome.fault(
                      state.label()
                          + " is off by "
                          + errors[i]
                          + ", "
                          + ratio
                          + " times its error"));
    }
    return outcome;
  }

  /** States whose frequencies agree within their errors may have taken each other's roots. */
  private static void rematch(List<Eigenstate> states, Complex[] errors, boolean hermitian) {
    for (int pass = 0; pass < 3 && !hermitian; pass++) {
      for (int i = 0; i < errors.length; i++) {
        for (int k = 0; k < i; k++) {
          Eigenstate a = states.get(i), b = states.get(k);
          Complex apart = a.eigenvalue().subtract(b.eigenvalue());
          Complex first = errors[k].add(apart), second = errors[i].subtract(apart);
          if (misfit(a, first) + misfit(b, second) < misfit(a, errors[i]) + misfit(b, errors[k])) {
            errors[i] = first;
            errors[k] = second;
          }
        }
      }
    }
  }

  private static double misfit(Eigenstate state, Complex error) {
    return Math.pow(error.real() / state.reError(), 2) + Math.pow(error.imag() / state.error(), 2);
  }

  /** A label must name the same state alone, and after a move from either side. */
  private static Outcome labels(Spectrum spectrum) {
    Model model = spectrum.model();
    List<Eigenstate> states = spectrum.states();
    List<Eigenstate> again = new ArrayList<>();
    for (double factor : new double[] {0.99, 3.7}) {
      Spectrum moved =
          SOLVER.move(SOLVER.spectrum(model.withCoupling(factor * model.g())), model.g());
      if (!moved.isChecked()) {
        return Outcome.fault("a move failed: " + moved.problems());
      }
      again.addAll(moved.states());
    }
    SplittableRandom random = new SplittableRandom(Double.hashCode(model.g()));
    try {
      for (int i = 0; i < Math.min(LABELS_FOLLOWED, states.size()); i++) {
        int rank = 2 * i < LABELS_FOLLOWED ? i : random.nextInt(states.size());
        again.add(SOLVER.state(model, states.get(rank).label()));
      }
    } catch (ComputationException e) {
      return Outcome.fault(e.getMessage());
    }
    return IntStream.range(0, again.size())
        .filter(i -> !agree(again.get(i), spectrum.find(again.get(i).label()).orElseThrow()))
        .mapToObj(
            i ->
                Outcome.fault(
                    again.get(i).label() + " names two states, by way " + i / states.size()))
        .reduce(Outcome.NONE, Outcome::and);
  }

  private static boolean agree(Eigenstate a, Eigenstate b) {
    Complex difference = a.eigenvalue().subtract(b.eigenvalue());
    return difference.abs() <= 10 * (a.error() + b.error())
        && Math.abs(difference.real()) <= 10 * (a.reError() + b.reError());
  }
}
