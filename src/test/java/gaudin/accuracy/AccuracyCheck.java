package gaudin.accuracy;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.state.StateDetails;
import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.input.Labels;
import gaudin.solver.Solver;
import gaudin.solver.single.Digits;
import gaudin.solver.single.FollowedState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Solves seeded hard models, and holds every state against dense matrices in 420 bits.
 *
 * <p>Levels are plain, over ten decades, in nested or evenly spaced clusters, GHz with kHz
 * detunings, repeated, or in pairs from 1e-3 to 1e-15 apart. A quarter of the models are Hermitian,
 * two thirds of them at or beside a whole 1/G. Labels must survive a move from 0.99 g and from 3.7
 * g. Some states are also followed alone, with their magnetization.
 */
public final class AccuracyCheck {
  private static final int LABELS_FOLLOWED = 16;
  private static final Solver SOLVER = new Solver().withThreads(1);

  private AccuracyCheck() {}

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

    Outcome counting(int count) {
      return new Outcome(faults, count, worstRatio, worstRate);
    }

    Outcome and(Outcome other) {
      return new Outcome(
          Stream.concat(faults.stream(), other.faults.stream()).toList(),
          states + other.states,
          Math.max(worstRatio, other.worstRatio),
          Math.max(worstRate, other.worstRate));
    }
  }

  /** Takes the first seed and the number of seeds. */
  public static void main(String[] arguments) {
    int first = Integer.parseInt(arguments[0]), count = Integer.parseInt(arguments[1]);
    Outcome all =
        IntStream.range(first, first + count)
            .parallel()
            .mapToObj(AccuracyCheck::report)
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

  /** The paper's model, its sisters and close pairs take turns. */
  static Model model(int seed) {
    return switch (seed % 3) {
      case 0 -> HardModels.of(seed / 3);
      case 1 -> HardModels.sister(seed / 3);
      default -> HardModels.paired(seed / 3);
    };
  }

  private static Outcome report(int seed) {
    Model model = model(seed);
    long start = System.nanoTime();
    Outcome outcome;
    try {
      outcome = check(model);
    } catch (ComputationException e) {
      outcome = Outcome.fault(e.getMessage());
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!outcome.faults.isEmpty() || seconds > 10) {
      System.out.printf(
          Locale.ROOT,
          "seed %d, %.0f s: %s %s g = %s: %s%n",
          seed,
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
    Map<Label, Eigenstate> alone = new HashMap<>();
    Spectrum hopped = moved(model, 0.99);
    Outcome outcome = labels(spectrum, List.of(hopped, moved(model, 3.7)), alone);
    for (double sz : Labels.sectors(model)) {
      if (sz <= 0 || model.isHermitian()) {
        PreciseSector dense =
            new PreciseSector(
                model,
                model.isHermitian() ? ofCartesian(0, -model.g()) : ofCartesian(model.g(), 0),
                sz);
        List<Eigenstate> states =
            spectrum.states().stream().filter(state -> state.totalSz() == sz).toList();
        outcome = outcome.and(values(model, dense, states));
        if (states.stream().anyMatch(state -> alone.containsKey(state.label()))) {
          List<Eigenstate> mixed =
              states.stream()
                  .map(
                      state ->
                          alone.getOrDefault(
                              state.label(), hopped.find(state.label()).orElseThrow()))
                  .toList();
          outcome = outcome.and(values(model, dense, mixed).counting(0));
          outcome = outcome.and(magnetization(model, dense, states.get(states.size() / 3)));
        }
      }
    }
    return outcome;
  }

  private static Outcome magnetization(Model model, PreciseSector dense, Eigenstate state) {
    FollowedState followed = FollowedState.of(model, state.label());
    if (state.multiplicity().intValue() > 1
        || (followed.tracked() != null && followed.tracked().coalesced())) {
      return Outcome.NONE;
    }
    Digits.Pair value = Digits.of(followed, 60).eigenvalue();
    List<Complex> exact =
        model.isHermitian()
            ? dense.magnetization(value.im(), value.re())
            : dense.magnetization(value.re(), value.im());
    List<Complex> found = StateDetails.of(followed).magnetization();
    boolean right =
        IntStream.range(0, exact.size())
            .allMatch(
                j ->
                    j < found.size()
                        && found.get(j).subtract(exact.get(j)).abs()
                            < 1e-8 * (1 + exact.get(j).abs()));
    return right
        ? Outcome.NONE
        : Outcome.fault(state.label() + " has the magnetization " + found + ", not " + exact);
  }

  private static Outcome values(Model model, PreciseSector dense, List<Eigenstate> sector) {
    boolean hermitian = model.isHermitian();
    List<Eigenstate> states =
        sector.stream()
            .flatMap(state -> Collections.nCopies(state.multiplicity().intValue(), state).stream())
            .toList();
    double floor =
        1e-60
            * (Math.abs(model.g()) + Arrays.stream(model.levels().toArray()).map(Math::abs).sum());
    Complex[] errors =
        dense.errors(
            states.stream()
                .map(
                    state ->
                        hermitian ? state.eigenvalue().multiplyImaginary(1) : state.eigenvalue())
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

  private static Spectrum moved(Model model, double factor) {
    return SOLVER.move(SOLVER.spectrum(model.withCoupling(factor * model.g())), model.g());
  }

  /** A label must name the same state alone, and after a move from either side. */
  private static Outcome labels(
      Spectrum spectrum, List<Spectrum> moves, Map<Label, Eigenstate> alone) {
    Model model = spectrum.model();
    List<Eigenstate> states = spectrum.states();
    List<Eigenstate> again = new ArrayList<>();
    for (Spectrum moved : moves) {
      if (!moved.isChecked()) {
        return Outcome.fault("a move failed: " + moved.problems());
      }
      again.addAll(moved.states());
    }
    SplittableRandom random = new SplittableRandom(Double.hashCode(model.g()));
    try {
      for (int i = 0; i < Math.min(LABELS_FOLLOWED, states.size()); i++) {
        int rank = 2 * i < LABELS_FOLLOWED ? i : random.nextInt(states.size());
        again.add(
            alone.computeIfAbsent(states.get(rank).label(), label -> SOLVER.state(model, label)));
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
