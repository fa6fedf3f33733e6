package gaudin.explorer.selection;

import gaudin.analysis.eigenvector.BetheEigenvector;
import gaudin.explorer.parts.ColourKey;
import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.model.ComputationException;
import gaudin.model.Correlations;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Ability;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The correlations of a state as colour over all pairs of sites. The map shows Re ⟨S_j · S_k⟩, or
 * for the pairing model ⟨b†_j b_k⟩.
 */
public final class CorrelationMap {

  private final String symbol;
  private final List<List<Complex>> values;

  /** A spin's product with itself is a constant, so its colour would say nothing. */
  private final boolean plainDiagonal;

  /** The size of the value that gets the deepest colour. */
  private final double limit;

  /** Computes the correlations, and throws where they diverge or fail their check. */
  public static CorrelationMap of(Model model, BetheEigenvector vector) {
    return new CorrelationMap(
        model,
        vector
            .correlations()
            .orElseThrow(() -> new ComputationException(BetheEigenvector.DIVERGENT)));
  }

  private CorrelationMap(Model model, Correlations correlations) {
    plainDiagonal = !Ability.PAIRS.of(model);
    symbol = !plainDiagonal ? "⟨b†ⱼ bₖ⟩" : model.isHermitian() ? "⟨Sⱼ·Sₖ⟩" : "Re ⟨Sⱼ·Sₖ⟩";
    values = plainDiagonal ? correlations.dot() : correlations.plusMinus();
    // The diagonal holds the size of a singlet's value, which keeps the colours steady as g moves.
    limit =
        values.stream()
            .flatMap(List::stream)
            .mapToDouble(value -> Math.abs(value.real()))
            .reduce(0.5, Math::max);
  }

  /** Returns the map, with the two ends of its colour key in the corners. */
  public Panel alone() {
    String end = Numbers.rounded(limit, 3);
    return panel(
        List.of(
            new Mark.Note(symbol + " = −" + end, ink(-limit), false, Mark.Sample.DOT),
            new Mark.Note("+" + end, ink(limit), false, Mark.Sample.DOT)));
  }

  /** Returns the map above its whole key. */
  public List<Panel> withKey() {
    Axis shades = Axis.linear(symbol, -limit, limit);
    return List.of(panel(List.of()), ColourKey.of(shades, share -> ink(shades.valueAt(share))));
  }

  private Panel panel(List<Mark> notes) {
    int size = values.size();
    List<Mark.Cell> cells = new ArrayList<>();
    for (int j = 1; j <= size; j++) {
      for (int k = 1; k <= size; k++) {
        double value = values.get(j - 1).get(k - 1).real();
        Ink ink = j == k && plainDiagonal ? Ink.GRID : ink(value);
        cells.add(
            new Mark.Cell(j, k, value, Mark.Area.box(j - 0.5, j + 0.5, k - 0.5, k + 0.5, ink)));
      }
    }
    return Panel.over(
        Axis.linear("Site j", 0.5, size + 0.5).whole(),
        Axis.linear("Site k", 0.5, size + 0.5).whole(),
        List.of(),
        Stream.concat(Stream.of(new Mark.Cells(symbol, cells)), notes.stream()).toList(),
        16);
  }

  /** The square root lets the weak correlations of distant sites be seen beside a singlet. */
  private Ink ink(double value) {
    return Ink.signed(Math.copySign(Math.sqrt(Math.abs(value) / limit), value));
  }
}
