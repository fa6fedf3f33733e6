package gaudin.analysis.state;

import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Sweep;
import gaudin.solver.single.FollowedState;
import gaudin.solver.single.RealEp;
import gaudin.states.Multiplet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * One state over a range of couplings, sampled so that its square-root forks are sharp.
 *
 * @param exceptional the samples that lie exactly on an exceptional point
 */
public record Trajectory(Label label, List<Sample> samples, List<Sample> exceptional) {
  /** Beyond this L a whole trajectory takes too long to wait for. */
  public static final int MAX_SIZE = 60;

  private static final int FORK_SAMPLES = 9;

  /** The share of g on either side of an exceptional point that gets extra samples. */
  private static final double FORK_WIDTH = 0.15;

  /** The state at one coupling. */
  public record Sample(double g, Complex eigenvalue, List<Complex> charges) {}

  public static void requireSize(Model model) {
    if (model.size() > MAX_SIZE) {
      throw new InvalidInputException(
          "A state is drawn against g up to L = "
              + MAX_SIZE
              + ", and here L = "
              + model.size()
              + ". Use fewer levels.");
    }
  }

  /**
   * Returns couplings round an exceptional point. Steps that grow as squares are even along its
   * fork.
   */
  static List<Double> fork(double g) {
    return IntStream.rangeClosed(-FORK_SAMPLES, FORK_SAMPLES)
        .mapToObj(k -> g * (1 + FORK_WIDTH * k * Math.abs(k) / (FORK_SAMPLES * FORK_SAMPLES)))
        .toList();
  }

  public static Trajectory of(Model model, Label label, Sweep sweep) {
    requireSize(model);
    Multiplet.State state = Multiplet.stateOf(model, label);

    TreeSet<Double> couplings = new TreeSet<>(Arrays.stream(sweep.grid()).boxed().toList());
    double lowest = couplings.first();
    List<Sample> exceptional = new ArrayList<>();
    for (RealEp crossing : ExceptionalPointSearch.ofState(model.withCoupling(sweep.to()), state)) {
      couplings.addAll(fork(crossing.g()));
      couplings.remove(crossing.g());
      if (crossing.g() >= lowest) {
        Eigenstate merged = state.in(model, crossing.solution());
        exceptional.add(new Sample(crossing.g(), merged.eigenvalue(), merged.charges()));
      }
    }
    List<Sample> samples = new ArrayList<>(exceptional);
    FollowedState followed = FollowedState.of(model.withCoupling(lowest), label);
    for (double g : couplings.subSet(lowest, true, sweep.to(), true)) {
      followed = followed.at(g);
      samples.add(
          new Sample(g, followed.eigenstate().eigenvalue(), followed.eigenstate().charges()));
    }
    samples.sort(Comparator.comparingDouble(Sample::g));
    return new Trajectory(state.label(), List.copyOf(samples), List.copyOf(exceptional));
  }
}
