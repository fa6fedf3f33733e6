package gaudin.analysis.dynamics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.eigenvector.BetheVectors;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Observable;
import gaudin.model.input.Signal;
import gaudin.numerics.Workers;
import gaudin.physics.Operator;
import gaudin.solver.Solver;
import gaudin.states.Basis;
import gaudin.states.Multiplet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.numbers.complex.Complex;

/**
 * The expectation value of an observable against time, as a sum of decaying modes.
 *
 * @param terms whose sum is the signal
 * @param modes the eigenvalues that carry it; on an exceptional point, with weights from beside it
 * @param interpolated whether the coupling is singular, so that the terms are from its neighbours
 */
public record Dynamics(List<Mode> terms, List<Mode> modes, boolean interpolated) {
  /** Results stay below this, so that they can still be added up and given an axis. */
  private static final double LARGEST_RESULT = 1e300;

  /** A term weight × exp(eigenvalue × t). */
  public record Mode(Complex eigenvalue, Complex weight, double sz) {
    public boolean decays() {
      return eigenvalue.real() != 0;
    }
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
    boolean many = products.size() > threads, interpolated = false;
    AtomicInteger done = new AtomicInteger();
    Map<Object, Mode> terms = new LinkedHashMap<>(), modes = new LinkedHashMap<>();
    int batchSize = threads * Footprint.PRODUCTS_PER_THREAD;
    for (int first = 0; first < products.size(); first += batchSize) {
      List<Observable.Product> batch =
          products.subList(first, Math.min(first + batchSize, products.size()));
      List<Dynamics> parts =
          Workers.map(
              many ? threads : 1,
              batch,
              product -> {
                Dynamics part = of(model, directions, product, many ? 1 : threads);
                solver.progress().update(done.incrementAndGet(), products.size());
                return part;
              });
      for (int i = 0; i < batch.size(); i++) {
        add(parts.get(i).terms, batch.get(i).weight(), products.size() > 1, terms);
        add(parts.get(i).modes, batch.get(i).weight(), products.size() > 1, modes);
        interpolated |= parts.get(i).interpolated;
      }
    }
    return new Dynamics(List.copyOf(terms.values()), List.copyOf(modes.values()), interpolated);
  }

  /** Products on the same spins have the same modes, whose weights then add up. */
  private static void add(List<Mode> part, double factor, boolean merging, Map<Object, Mode> sum) {
    for (Mode mode : part) {
      sum.merge(
          merging ? new Mode(mode.eigenvalue, Complex.ZERO, mode.sz) : sum.size(),
          new Mode(mode.eigenvalue, mode.weight.multiply(factor), mode.sz),
          (a, b) -> new Mode(a.eigenvalue, a.weight.add(b.weight), a.sz));
    }
  }

  private static Dynamics of(
      Model model, List<String> directions, Observable.Product product, int threads) {
    int[] support = product.sites().stream().mapToInt(Integer::intValue).toArray();
    if (support.length == 0) {
      List<Mode> steady = List.of(new Mode(Complex.ZERO, Complex.ONE, 0));
      return new Dynamics(steady, steady, false);
    }
    Model part =
        Model.of(
            model.family(),
            Levels.detunings(Arrays.stream(support).mapToDouble(model.levels()::get).toArray()),
            Spins.ONE,
            model.g());
    ProductOverlaps overlaps =
        new ProductOverlaps(
            Arrays.stream(support).mapToObj(directions::get).toList(), product.letters());
    List<Mode> terms = new ArrayList<>();
    List<Mode> modes = new ArrayList<>();
    boolean interpolated = false;
    for (Multiplet multiplet : Multiplet.allOf(part)) {
      Basis basis = new Basis(multiplet.sites());
      BetheVectors vectors = new BetheVectors(multiplet.sites(), 0);
      for (int sz = (int) -multiplet.sites().totalSpin(); sz <= 0; sz++) {
        List<ProductOverlaps.Part> parts = overlaps.in(multiplet, basis, sz);
        if (!parts.isEmpty()) {
          ModeExpansion.Result result =
              new ModeExpansion(multiplet, basis, sz, parts, vectors, threads).at(model.g());
          result.terms().forEach(mode -> addWithMirror(model, mode, terms));
          result.modes().forEach(mode -> addWithMirror(model, mode, modes));
          interpolated |= result.interpolated();
        }
      }
    }
    return new Dynamics(List.copyOf(terms), List.copyOf(modes), interpolated);
  }

  private static void addWithMirror(Model model, Mode bare, List<Mode> out) {
    Complex eigenvalue = Operator.of(model).shift(bare.sz).eigenvalue(bare.eigenvalue);
    out.add(new Mode(eigenvalue, bare.weight, bare.sz));
    if (bare.sz != 0) {
      out.add(new Mode(eigenvalue.conj(), bare.weight.conj(), -bare.sz));
    }
  }
}
