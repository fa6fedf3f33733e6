package gaudin.explorer.pages.spectrum;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Mark.Note;
import gaudin.figure.Mark.Points;
import gaudin.figure.Mark.Shape;
import gaudin.model.Model;
import gaudin.model.traits.Ability;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;

/** Marks the transition of the Hermitian model, and the states that sit at zero energy there. */
final class DarkStates {
  private DarkStates() {}

  static List<Mark> of(SolvedSpectrum spectrum) {
    Model model = spectrum.model();
    Mark zero = new Mark.Rule(0, Ink.MUTED, true, "E = 0");
    if (!Ability.DARK_STATES.of(model)) {
      return List.of();
    }
    if (Math.abs(model.g()) == 1 && spectrum.listing().isPresent()) {
      return List.of(zero, Note.of("at the transition", Ink.MUTED));
    }
    if (Math.abs(model.g()) != 1) {
      return List.of(
          zero,
          Note.of(
              (Math.abs(model.g()) < 1 ? "below" : "above") + " the transition at |G| = 1",
              Ink.MUTED));
    }
    BigInteger count = BigInteger.ZERO;
    Set<Complex> places = new LinkedHashSet<>();
    for (SlottedValues.Run run : spectrum.runs()) {
      for (int slot = run.first(); slot < run.end(); slot++) {
        if (Math.abs(spectrum.re(slot) - model.omega0() * run.sz()) <= 10 * spectrum.error(slot)) {
          count = count.add(run.multiplicity());
          places.add(ofCartesian(model.omega0() * run.sz(), run.sz()));
        }
      }
    }
    return List.of(
        zero,
        Points.of("", List.copyOf(places), 1, Shape.RING, Ink.EXCEPTIONAL, 6),
        new Note(
            count + " dark states at the transition", Ink.EXCEPTIONAL, true, Mark.Sample.RING));
  }
}
