package gaudin.analysis.dynamics;

import gaudin.analysis.state.BetheVectors;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Signal;
import gaudin.physics.Operator;
import gaudin.solver.Solver;
import gaudin.states.Basis;
import gaudin.states.Multiplet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The expectation value of a Pauli string against time, as a sum of decaying modes.
 *
 * @param terms whose sum is the signal
 * @param modes the eigenvalues that carry it; on an exceptional point, with weights from beside it
 * @param interpolated whether the coupling is singular, so that the terms are from its neighbours
 */
public record Dynamics(List<Mode> terms, List<Mode> modes, boolean interpolated) {
  /** A term weight × exp(eigenvalue × t). */
  public record Mode(Complex eigenvalue, Complex weight, double sz) {}

  public double value(double time) {
    double sum = 0;
    for (Mode term : terms) {
      double phase = term.eigenvalue.imag() * time;
      sum +=
          Math.exp(term.eigenvalue.real() * time)
              * (term.weight.real() * Math.cos(phase) - term.weight.imag() * Math.sin(phase));
    }
    return sum;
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
    String letters = signal.letters(model.size());
    int[] support =
        IntStream.range(0, model.size()).filter(j -> letters.charAt(j) != 'I').toArray();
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
            Arrays.stream(support).mapToObj(directions::get).toList(), letters.replace("I", ""));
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
              new ModeExpansion(multiplet, basis, sz, parts, vectors, solver.threads())
                  .at(model.g());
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
