package gaudin.analysis.dynamics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.eigenvector.BetheVectors;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Labels;
import gaudin.model.input.Observable;
import gaudin.model.input.Signal;
import gaudin.numerics.Workers;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.Solver;
import gaudin.states.Basis;
import gaudin.states.Multiplet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The expectation value of an observable against time, as a sum of decaying modes.
 *
 * @param terms whose sum is the signal. On an exceptional point they are from nearby couplings
 * @param modes those that carry it, slowest first
 * @param largestFactor that of the observable's Pauli strings, without the identity
 */
public record Dynamics(List<Mode> terms, List<Mode> modes, double largestFactor) {
  /** Results stay below this, so that they can still be added up and given an axis. */
  private static final double LARGEST_RESULT = 1e300;

  /** A mode is seen in the signal if its weight is this share of the {@link #fullWeight}. */
  static final double SEEN = 1e-3;

  /** A weight below this share of the largest is rounding, where a symmetry makes it vanish. */
  private static final double ROUNDING = 1e-14;

  /**
   * The label of a mode of the full Lindbladian, without the many spins that it leaves out.
   *
   * @param sites the spins that it lives on, counted from 0
   * @param digits one for each of those
   */
  public record Name(List<Integer> sites, String digits) {
    static Name of(Label label) {
      return new Name(
          Labels.spins(label.digits()).stream().map(spin -> spin - 1).toList(),
          label.digits().replace("_", ""));
    }

    /** Returns the label among this many spins. */
    public Label label(int size) {
      char[] all = "_".repeat(size).toCharArray();
      for (int i = 0; i < sites.size(); i++) {
        all[sites.get(i)] = digits.charAt(i);
      }
      return new Label(new String(all));
    }

    /** Returns the spins, counted from 1. */
    public List<Integer> spins() {
      return sites.stream().map(site -> site + 1).toList();
    }
  }

  /**
   * A term weight × exp(eigenvalue × t).
   *
   * @param diverges whether the mode is on an exceptional point, or so near one that its weight has
   *     too few digits. The weight is then that at a nearby coupling
   */
  public record Mode(Name name, Complex eigenvalue, Complex weight, double sz, boolean diverges) {
    public boolean decays() {
      return eigenvalue.real() != 0;
    }

    public double rate() {
      return 0 - eigenvalue.real();
    }

    /** Returns the weight, or NaN where it diverges. */
    public Complex trueWeight() {
      return diverges ? ofCartesian(Double.NaN, Double.NaN) : weight;
    }
  }

  /** Returns whether some weights diverge, so that the modes do not add up to the signal. */
  public boolean isAtExceptionalPoint() {
    return modes.stream().anyMatch(Mode::diverges);
  }

  /** Returns the place of a label among the modes, or −1 if it does not carry the signal. */
  public int rank(Label label) {
    Name name = Name.of(label);
    return IntStream.range(0, modes.size())
        .filter(rank -> modes.get(rank).name.equals(name))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the slowest decaying mode that can be seen in the signal. */
  public Optional<Mode> slowestSeen() {
    return decayingModesAbove(SEEN).stream().findFirst();
  }

  /** Returns the decaying modes with more than a share of the full weight, slowest first. */
  List<Mode> decayingModesAbove(double share) {
    double least = share * fullWeight();
    return modes.stream().filter(mode -> mode.decays() && mode.weight.abs() > least).toList();
  }

  /**
   * Returns the weight of a strong decaying mode. Near an exceptional point two modes have far
   * larger weights, but those nearly cancel, and must not make the others look faint.
   */
  public double fullWeight() {
    return Math.min(
        largestFactor,
        modes.stream()
            .filter(Mode::decays)
            .mapToDouble(mode -> mode.weight.abs())
            .max()
            .orElse(largestFactor));
  }

  public double value(double time) {
    double sum = 0;
    for (Mode term : terms) {
      double phase = term.eigenvalue.imag() * time;
      sum +=
          Math.exp(term.eigenvalue.real() * time)
              * (term.weight.real() * Math.cos(phase) - term.weight.imag() * Math.sin(phase));
    }
    if (!(Math.abs(sum) <= LARGEST_RESULT)) {
      throw new InvalidInputException(
          "The signal has no value below 1e300 at the time "
              + time
              + ". Give a time from 0 to 1e30, and smaller factors of the observable.");
    }
    return sum;
  }

  /**
   * Returns the integral of the signal times exp(−iωt) over t ≥ 0, without the modes that never
   * decay.
   */
  public Complex transform(double omega) {
    double re = 0, im = 0;
    for (Mode term : terms) {
      if (term.decays()) {
        double width = -term.eigenvalue.real(), detuning = omega - term.eigenvalue.imag();
        // Their squares may overflow or vanish, so both are divided by the larger one first.
        double scale = Math.max(Math.abs(width), Math.abs(detuning)),
            x = width / scale,
            y = detuning / scale,
            norm = (x * x + y * y) * scale;
        re += (term.weight.real() * x + term.weight.imag() * y) / norm;
        im += (term.weight.imag() * x - term.weight.real() * y) / norm;
      }
    }
    if (!(Math.hypot(re, im) <= LARGEST_RESULT)) {
      throw new InvalidInputException(
          Double.isFinite(omega)
              ? "The frequency spectrum exceeds 1e300 at omega = "
                  + omega
                  + ", because a mode there decays too slowly for its weight. Give a larger"
                  + " coupling, or smaller factors of the observable."
              : "The frequency is " + omega + "; give a finite number.");
    }
    return ofCartesian(re, im);
  }

  /** A string evolves among the spins on which it is not the identity, so only those are solved. */
  public static Dynamics of(Model model, Signal signal, Solver solver) {
    if (model.isHermitian()) {
      throw new InvalidInputException(
          "The dynamics belongs to the Lindblad equation; switch the Hermitian model off.");
    }
    if (!model.spins().equals(Spins.ONE)) {
      throw new InvalidInputException(
          "The dynamics is that of real spins 1/2, whose operators have spin 1; it takes no other"
              + " spins.");
    }
    List<String> directions = signal.directions(model.size());
    Observable observable = signal.measured(model.size());
    int threads = Footprint.affordableThreads(observable, model.size(), solver.threads());
    List<Observable.Product> products = observable.products(model.size());
    if (!(products.stream().mapToDouble(product -> Math.abs(product.weight())).sum()
        <= LARGEST_RESULT)) {
      throw new InvalidInputException(
          "The factors of the observable add up to more than 1e300; give smaller ones.");
    }
    // Products on the same spins have the same modes, so they are expanded together.
    List<List<Observable.Product>> subsets =
        List.copyOf(
            products.stream()
                .collect(
                    Collectors.groupingBy(
                        Observable.Product::sites, LinkedHashMap::new, Collectors.toList()))
                .values());
    boolean many = subsets.size() > threads;
    Route labelled = Operator.routeOfModes(model);
    AtomicInteger done = new AtomicInteger();
    List<Dynamics> parts =
        Workers.map(
            many ? threads : 1,
            subsets,
            subset -> {
              Dynamics part = onSubset(model, directions, subset, labelled, many ? 1 : threads);
              solver.progress().update(done.incrementAndGet(), subsets.size());
              return part;
            });
    return new Dynamics(
        carrying(parts.stream().flatMap(part -> part.terms.stream()).toList()).toList(),
        carrying(parts.stream().flatMap(part -> part.modes.stream()).toList())
            .sorted(Comparator.comparingDouble(Mode::rate))
            .toList(),
        parts.stream().mapToDouble(Dynamics::largestFactor).max().orElse(0));
  }

  private static Stream<Mode> carrying(List<Mode> modes) {
    double heaviest =
        modes.stream()
            .filter(mode -> !mode.name.sites.isEmpty())
            .mapToDouble(mode -> mode.weight.abs())
            .max()
            .orElse(0);
    return modes.stream().filter(mode -> mode.weight.abs() > ROUNDING * heaviest);
  }

  /** Expands a sum of products that all act on the same spins. */
  private static Dynamics onSubset(
      Model model,
      List<String> directions,
      List<Observable.Product> products,
      Route labelled,
      int threads) {
    List<Integer> sites = products.get(0).sites();
    if (sites.isEmpty()) {
      Complex constant =
          ofCartesian(products.stream().mapToDouble(Observable.Product::weight).sum(), 0);
      List<Mode> steady = List.of(new Mode(new Name(sites, ""), Complex.ZERO, constant, 0, false));
      return new Dynamics(steady, steady, 0);
    }
    Model part =
        Model.of(
            model.family(),
            Levels.detunings(sites.stream().mapToDouble(model.levels()::get).toArray()),
            Spins.ONE,
            model.g());
    // The expansion checks its sums against a fixed tolerance, so its factors are at most 1.
    double scale =
        Math.max(
            Double.MIN_NORMAL,
            products.stream()
                .mapToDouble(product -> Math.abs(product.weight()))
                .max()
                .orElseThrow());
    List<String> initial = sites.stream().map(directions::get).toList();
    List<ProductOverlaps> overlaps =
        products.stream()
            .map(
                product ->
                    new ProductOverlaps(initial, product.letters(), product.weight() / scale))
            .toList();
    List<Mode> terms = new ArrayList<>(), modes = new ArrayList<>();
    for (Multiplet multiplet : Multiplet.allOf(part)) {
      Basis basis = new Basis(multiplet.sites());
      BetheVectors vectors = new BetheVectors(multiplet.sites(), 0);
      for (int sz = (int) -multiplet.sites().totalSpin(); sz <= 0; sz++) {
        List<ProductOverlaps.Part> parts = new ArrayList<>();
        for (ProductOverlaps each : overlaps) {
          parts.addAll(each.in(multiplet, basis, sz));
        }
        if (!parts.isEmpty()) {
          ModeExpansion.Result result =
              new ModeExpansion(multiplet, basis, sz, parts, vectors, threads).at(labelled);
          result.terms().forEach(term -> addWithMirror(model, sites, term, scale, terms));
          result.modes().forEach(term -> addWithMirror(model, sites, term, scale, modes));
        }
      }
    }
    return new Dynamics(terms, modes, scale);
  }

  private static void addWithMirror(
      Model model, List<Integer> sites, ModeExpansion.Term bare, double scale, List<Mode> out) {
    boolean real = Math.abs(bare.weight().imag()) <= ROUNDING * bare.weight().abs();
    Complex weight = (real ? ofCartesian(bare.weight().real(), 0) : bare.weight()).multiply(scale);
    Multiplet.State state = bare.state();
    double sz = state.sz();
    Complex eigenvalue = Operator.of(model).shift(sz).eigenvalue(bare.eigenvalue());
    out.add(
        new Mode(new Name(sites, state.label().digits()), eigenvalue, weight, sz, bare.diverges()));
    if (sz != 0) {
      Name mirror = new Name(sites, state.mirror().label().digits());
      out.add(new Mode(mirror, eigenvalue.conj(), weight.conj(), -sz, bare.diverges()));
    }
  }
}
