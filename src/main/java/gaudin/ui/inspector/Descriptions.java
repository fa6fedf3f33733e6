package gaudin.ui.inspector;

import gaudin.analysis.state.Quantization;
import gaudin.analysis.state.StateDetails;
import gaudin.explorer.parts.Sectors;
import gaudin.figure.Scripts;
import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Ability;
import gaudin.model.traits.Words;
import gaudin.ui.controls.Explanations;
import gaudin.ui.inspector.Facts.Fact;
import gaudin.ui.state.Selection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Puts a state's numbers into words. */
final class Descriptions {
  private static final int DIGITS = 10;

  private Descriptions() {}

  static List<Fact> summary(Selection selection, boolean atPoint, Fact proof) {
    StateDetails details = selection.details();
    Eigenstate state = details.eigenstate();
    Model model = details.model();
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            Words.of(model).sectorHeading(),
            Sectors.numeral(model, state.totalSz())
                + "   at "
                + Words.of(model).coupling()
                + " = "
                + Numbers.rounded(model.g(), DIGITS),
            "The sector, and the coupling that these numbers belong to."));
    if (!Ability.DECAY.of(model)) {
      facts.add(
          new Fact(
              "Energy E",
              Numbers.known(state.eigenvalue(), state.reError(), state.error(), DIGITS),
              "The eigenvalue of the Hamiltonian."));
    } else {
      facts.add(
          new Fact(
              "Eigenvalue",
              Numbers.known(state.eigenvalue(), state.reError(), state.error(), DIGITS),
              "γ: the mode evolves as exp(γt)."));
      facts.add(
          new Fact(
              "Decay rate",
              Numbers.known(-state.eigenvalue().real(), state.reError(), DIGITS),
              "How fast the mode decays: −Re γ."));
      facts.add(
          new Fact(
              "Frequency",
              Numbers.known(Math.abs(state.eigenvalue().imag()), state.error(), DIGITS),
              "The angular frequency at which the mode oscillates: |Im γ|."));
    }
    facts.add(
        new Fact(
            "Error",
            Numbers.rounded(state.error(), 1)
                + (state.reError() < 0.1 * state.error()
                    ? ", rate " + Numbers.rounded(state.reError(), 1)
                    : ""),
            Explanations.ERROR));
    facts.add(proof);
    if (!state.multiplicity().equals(BigInteger.ONE)) {
      facts.add(
          new Fact(
              "Multiplicity",
              state.multiplicity().toString(),
              "How many states share this eigenvalue because levels repeat."));
    }
    if (Ability.SUBSETS.of(model)) {
      String spins = Labels.spins(state.label().digits(), ", ");
      facts.add(
          new Fact(
              "Spins",
              spins.isEmpty() ? "none: the steady state" : spins,
              "The real spins on which this mode is not the identity."));
    }
    if (Ability.DECAY.of(model)) {
      facts.add(
          new Fact(
              "PT symmetry",
              atPoint && state.totalSz() == 0
                  ? "breaks here"
                  : state.totalSz() != 0
                      ? "pairs it with Sᶻ = " + Scripts.signed(-state.totalSz())
                      : details.isBroken() ? "broken" : "unbroken",
              "Where it is broken, reversing all spins and time gives another state, with the"
                  + " conjugate eigenvalue."));
      Eigenstate partner = selection.partner();
      facts.add(
          new Fact(
              "Splitting",
              partner == null
                  ? "no partner"
                  : atPoint
                      ? "0: at the EP"
                      : Numbers.known(
                          partner.eigenvalue().subtract(state.eigenvalue()).abs(),
                          partner.error() + state.error(),
                          6),
              "How far the eigenvalue lies from that of the state it meets at its exceptional"
                  + " point."));
    }
    return facts;
  }

  static List<Fact> rapidities(StateDetails details) {
    List<Fact> facts = new ArrayList<>();
    StateDetails.Rapidities rapidities = details.rapidities();
    if (rapidities != null) {
      facts.add(
          new Fact(
              "Residual",
              Numbers.rounded(rapidities.residual(), 1),
              "How far the rapidities are from solving the Bethe equations."));
    }
    Quantization quantization = details.quantization();
    if (quantization != null) {
      facts.add(
          new Fact(
              "g Im γ / Re γ",
              Numbers.rounded(quantization.ratio(), 6)
                  + (details.model().g0() != 0 || details.model().omega0() != 0
                      ? ", without Ω and g₀"
                      : ""),
              "At strong coupling this is close to ±1/(2p + 1). The shifts by Ω and g₀ are taken"
                  + " off."));
      facts.add(
          new Fact(
              "Nearest line",
              "p = "
                  + quantization.line()
                  + ", off by "
                  + Numbers.rounded(quantization.distance(), 2),
              Explanations.LINE));
    }
    return facts;
  }

  static List<Fact> rigidity(StateDetails details) {
    if (details.rigidity().isEmpty()) {
      return List.of();
    }
    double rigidity = details.rigidity().getAsDouble();
    return List.of(
        new Fact(
            "Phase rigidity",
            Numbers.rounded(rigidity, 6),
            "The overlap of the left and right eigenvectors: 1 for a Hermitian operator, and 0 at"
                + " an exceptional point."),
        new Fact(
            "Its inverse",
            (rigidity == 0 ? "∞" : Numbers.rounded(1 / rigidity, 4)) + " (condition number)",
            "The eigenvalue's condition number. A small change of the operator can move this"
                + " eigenvalue by that change times this number."));
  }
}
