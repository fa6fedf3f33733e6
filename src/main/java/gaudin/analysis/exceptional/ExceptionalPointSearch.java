package gaudin.analysis.exceptional;

import gaudin.equations.StatePoint;
import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.numerics.Workers;
import gaudin.physics.Solution;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.RayLabels;
import gaudin.solver.single.RealEp;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.states.Block;
import gaudin.states.Multiplet;
import gaudin.states.SlotLayout;
import gaudin.tracking.PathFollower;
import gaudin.tracking.TrackingFailure;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Finds the exceptional points on the real axis, by pairing up the singularities that states meet.
 */
public final class ExceptionalPointSearch {
  /** Two states met the same point if they place it this close, relatively. */
  private static final double SAME_COUPLING = 1e-10;

  /** The search runs a little further, so that it also passes a point right at its limit. */
  private static final double OVERSHOOT = 1.001;

  /** The distance in log g at which a point is encircled, and the corners of that polygon. */
  private static final double LOOP_RADIUS = 1e-7;

  private static final int LOOP_CORNERS = 8;

  /**
   * The points of a search, by rising g.
   *
   * @param problems one sentence for each state or point that failed, and so may be missing
   */
  public record Result(List<ExceptionalPoint> points, List<String> problems) {
    public static final Result NONE = new Result(List.of(), List.of());

    /** Returns the points, or throws if any may be missing. */
    public List<ExceptionalPoint> requireComplete() {
      if (!problems.isEmpty()) {
        throw new ComputationException(
            String.join(" ", problems.subList(0, Math.min(5, problems.size()))));
      }
      return points;
    }
  }

  /** An exceptional point, as one of its two states has met it. */
  private record Half(Multiplet.State state, RealEp point) {}

  private ExceptionalPointSearch() {}

  /** Searches one sector, or all if it is null, up to the model's coupling. */
  public static Result find(Model model, @Nullable Double sz, Solver solver) {
    if (model.isHermitian()) {
      return Result.NONE;
    }
    SpectrumPart scope = SpectrumPart.WHOLE.withoutCharges().inSector(sz);
    Limits.requireSpectrum(model, scope);
    return search(model, new SlotLayout(model, scope), solver);
  }

  /** Returns the points that some states meet up to the model's coupling, with any other state. */
  public static Result of(Model model, Collection<Label> labels, Solver solver) {
    List<Multiplet.State> states =
        labels.stream().map(label -> Multiplet.stateOf(model, label)).toList();
    return model.isHermitian() || states.isEmpty()
        ? Result.NONE
        : search(model, SlotLayout.of(model, states), solver);
  }

  private static Result search(Model model, SlotLayout layout, Solver solver) {
    Model beyond = model.withCoupling(Math.min(model.g() * OVERSHOOT, 1e8));
    SolvedSpectrum spectrum =
        new SpectrumJob(beyond, layout)
            .findingEps()
            .run(solver.threads(), solver.progress()::update);
    Map<Block, List<Half>> byBlock = new LinkedHashMap<>();
    new TreeMap<>(spectrum.eps())
        .forEach(
            (slot, points) -> {
              Block block = layout.blockAt(slot);
              List<Half> halves = byBlock.computeIfAbsent(block, unused -> new ArrayList<>());
              points.forEach(point -> halves.add(new Half(block.state(slot), point)));
            });
    List<ExceptionalPoint> points = new ArrayList<>();
    List<Half> single = new ArrayList<>();
    byBlock.values().forEach(halves -> single.addAll(pairUp(model, halves, points)));
    List<String> problems = new ArrayList<>(spectrum.problems());
    List<Optional<Multiplet.State>> partners =
        Workers.map(solver.threads(), single, half -> partner(model, half));
    for (int i = 0; i < single.size(); i++) {
      Half half = single.get(i);
      partners
          .get(i)
          .ifPresentOrElse(
              other -> add(model, half.point, half.state, other, points),
              () ->
                  problems.add(
                      "The state "
                          + half.state.label()
                          + " meets an exceptional point at g = "
                          + half.point.g()
                          + ", but its partner there was not found."));
    }
    return new Result(
        points.stream()
            .filter(point -> point.g() <= model.g() * (1 + 1e-14))
            .sorted(
                Comparator.comparingDouble(ExceptionalPoint::g)
                    .thenComparing(point -> point.a().digits()))
            .toList(),
        List.copyOf(problems));
  }

  /** Returns the state that this one becomes on a small loop round its exceptional point. */
  private static Optional<Multiplet.State> partner(Model model, Half half) {
    Model before = model.withCoupling(half.point.g() * (1 - LOOP_RADIUS));
    FallbackTracker tracker = FallbackTracker.of(before, half.state, Purpose.EXCEPTIONAL_POINTS);
    return Attempts.firstIfAny(
        tracker.formulations(),
        formulation -> {
          StatePoint<?> point = tracker.follow(formulation).corner();
          Complex arm = point.coupling().subtract(half.point.g());
          for (int k = 1; k <= LOOP_CORNERS; k++) {
            Complex g =
                arm.multiply(Complex.ofCis(2 * Math.PI * k / LOOP_CORNERS)).add(half.point.g());
            point = PathFollower.unguarded().followTo(point, g);
          }
          return RayLabels.labelOf(point, half.state.multiplet(), tracker.route())
              .filter(label -> !label.equals(half.state.label()))
              .map(label -> Multiplet.stateOf(model, label))
              .orElse(null);
        });
  }

  /** Returns the exceptional points that one state meets up to the model's coupling. */
  public static List<RealEp> ofState(Model model, Multiplet.State state) {
    if (model.isHermitian() || state.sites().hasClosedForm(state.sz(), model.g())) {
      return List.of();
    }
    try {
      return FallbackTracker.of(model, state, Purpose.EXCEPTIONAL_POINTS)
          .findingEps(true)
          .follow()
          .eps();
    } catch (TrackingFailure lost) {
      throw lost.failure("The state " + state.label(), model.g());
    }
  }

  /** Returns the couplings of the same. */
  public static List<Double> couplingsOf(Model model, Label label) {
    return ofState(model, Multiplet.stateOf(model, label)).stream().map(RealEp::g).toList();
  }

  /** Adds the points that two of the halves make up, and returns the halves that are left. */
  private static List<Half> pairUp(Model model, List<Half> halves, List<ExceptionalPoint> out) {
    halves.sort(Comparator.comparingDouble(half -> half.point.g()));
    List<Half> single = new ArrayList<>();
    BitSet used = new BitSet();
    for (int i = 0; i < halves.size(); i = used.nextClearBit(i + 1)) {
      Half first = halves.get(i);
      int best = -1;
      for (int k = i + 1;
          k < halves.size() && halves.get(k).point.g() <= first.point.g() * (1 + SAME_COUPLING);
          k++) {
        if (!used.get(k)
            && (best < 0 || distance(first, halves.get(k)) < distance(first, halves.get(best)))) {
          best = k;
        }
      }
      if (best < 0) {
        single.add(first);
      } else {
        used.set(best);
        Half second = halves.get(best);
        RealEp mean =
            new RealEp(
                (first.point.g() + second.point.g()) / 2,
                first.point.solution().mean(second.point.solution()));
        add(model, mean, first.state, second.state, out);
      }
    }
    return single;
  }

  /** Adds a point, and outside S^z = 0 its mirror image. */
  private static void add(
      Model model, RealEp point, Multiplet.State a, Multiplet.State b, List<ExceptionalPoint> out) {
    out.add(point(model, point.g(), point.solution(), a, b));
    if (a.sz() != 0) {
      out.add(point(model, point.g(), point.solution().conjugate(), a.mirror(), b.mirror()));
    }
  }

  private static ExceptionalPoint point(
      Model model, double g, Solution bare, Multiplet.State a, Multiplet.State b) {
    boolean inOrder = a.label().digits().compareTo(b.label().digits()) < 0;
    Eigenstate merged = a.in(model, bare);
    return new ExceptionalPoint(
        g,
        merged.eigenvalue(),
        (inOrder ? a : b).label(),
        (inOrder ? b : a).label(),
        merged.error(),
        merged.reError());
  }

  private static double distance(Half a, Half b) {
    double sum = 0;
    for (int j = 0; j < a.point.solution().charges().length(); j++) {
      Complex p = a.point.solution().charges().get(j), q = b.point.solution().charges().get(j);
      sum += p.subtract(q).abs() / (1 + p.abs() + q.abs());
    }
    return sum;
  }
}
