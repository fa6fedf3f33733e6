package gaudin.analysis.exceptional;

import gaudin.solver.policy.Purpose;

import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.physics.Solution;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.RealEp;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.states.Block;
import gaudin.states.Multiplet;
import gaudin.states.SlotLayout;
import gaudin.tracking.TrackingFailure;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Pairs up the singularities that single states meet on the real axis. */
public final class ExceptionalPointSearch {
  /** Two states met the same point if they place it this close, relatively. */
  private static final double SAME_COUPLING = 1e-10;

  /** The search runs a little further, so that it also passes a point right at its limit. */
  private static final double OVERSHOOT = 1.001;

  private record PointOfState(int slot, RealEp crossing) {}

  private ExceptionalPointSearch() {}

  /** Searches one sector, or all if it is null, up to the model's coupling. */
  public static List<ExceptionalPoint> find(Model model, @Nullable Double sz, Solver solver) {
    if (model.isHermitian()) {
      return List.of();
    }
    SpectrumPart scope = SpectrumPart.WHOLE.withoutCharges().inSector(sz);
    Limits.requireSpectrum(model, scope);
    return search(model, new SlotLayout(model, scope), solver);
  }

  /** Returns the points up to a coupling at which two of a spectrum's states meet. */
  public static List<ExceptionalPoint> among(SlottedValues states, double largestG, Solver solver) {
    return states.model().isHermitian()
        ? List.of()
        : search(states.model().withCoupling(largestG), states.layout(), solver);
  }

  private static List<ExceptionalPoint> search(Model model, SlotLayout layout, Solver solver) {
    Model beyond = model.withCoupling(Math.min(model.g() * OVERSHOOT, 1e8));
    SolvedSpectrum spectrum =
        new SpectrumJob(beyond, layout)
            .findingEps()
            .run(solver.threads(), solver.progress()::update)
            .requireChecked();
    Map<Block, List<PointOfState>> byBlock = new LinkedHashMap<>();
    new TreeMap<>(spectrum.eps())
        .forEach(
            (slot, crossings) ->
                crossings.forEach(
                    crossing ->
                        byBlock
                            .computeIfAbsent(
                                spectrum.layout().blockAt(slot), block -> new ArrayList<>())
                            .add(new PointOfState(slot, crossing))));
    List<ExceptionalPoint> points = new ArrayList<>();
    byBlock.forEach((block, exceptionalPoints) -> pairUp(model, block, exceptionalPoints, points));
    return points.stream()
        .filter(point -> point.g() <= model.g() * (1 + 1e-14))
        .sorted(
            Comparator.comparingDouble(ExceptionalPoint::g)
                .thenComparing(point -> point.a().digits()))
        .toList();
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

  private static void pairUp(
      Model model, Block block, List<PointOfState> exceptionalPoints, List<ExceptionalPoint> out) {
    exceptionalPoints.sort(Comparator.comparingDouble(point -> point.crossing.g()));
    BitSet used = new BitSet();
    for (int i = 0; i < exceptionalPoints.size(); i = used.nextClearBit(i + 1)) {
      PointOfState first = exceptionalPoints.get(i);
      int best = -1;
      for (int k = i + 1;
          k < exceptionalPoints.size()
              && exceptionalPoints.get(k).crossing.g() <= first.crossing.g() * (1 + SAME_COUPLING);
          k++) {
        if (!used.get(k)
            && (best < 0
                || distance(first, exceptionalPoints.get(k))
                    < distance(first, exceptionalPoints.get(best)))) {
          best = k;
        }
      }
      if (best < 0 && !block.isWhole()) {
        continue;
      }
      if (best < 0) {
        throw new ComputationException(
            "The state "
                + block.state(first.slot).label()
                + " meets an exceptional point at g = "
                + first.crossing.g()
                + ", but no partner was found there.");
      }
      used.set(best);
      PointOfState second = exceptionalPoints.get(best);
      double g = (first.crossing.g() + second.crossing.g()) / 2;
      Solution bare = first.crossing.solution().mean(second.crossing.solution());
      Multiplet.State a = block.state(first.slot), b = block.state(second.slot);
      out.add(point(model, g, bare, a, b));
      if (block.sz() != 0) {
        out.add(point(model, g, bare.conjugate(), a.mirror(), b.mirror()));
      }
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

  private static double distance(PointOfState a, PointOfState b) {
    double sum = 0;
    for (int j = 0; j < a.crossing.solution().charges().length(); j++) {
      Complex p = a.crossing.solution().charges().get(j),
          q = b.crossing.solution().charges().get(j);
      sum += p.subtract(q).abs() / (1 + p.abs() + q.abs());
    }
    return sum;
  }
}
