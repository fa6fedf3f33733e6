package gaudin.explorer.pages.spectrum;

import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Mark.Note;
import gaudin.figure.Scripts;
import gaudin.model.input.Listing;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Words;
import gaudin.solver.spectra.SlottedValues;
import java.util.ArrayList;
import java.util.List;

/** Marks the slowest mode that is drawn, and says so if the gap itself lies in a hidden sector. */
final class GapMarks {
  private GapMarks() {}

  /** Takes whether the gap is among the states at all. */
  static List<Mark> of(SlottedValues spectrum, boolean holdsGap, Placement placement) {
    double gap = Double.POSITIVE_INFINITY, shown = gap;
    double gapSector = 0;
    for (SlottedValues.Run run : spectrum.runs()) {
      if (!run.steady()) {
        double rate = -largest(spectrum.reColumn(), run.first(), run.end());
        gapSector = rate < gap ? Math.abs(run.sz()) : gapSector;
        gap = Math.min(gap, rate);
        shown = placement.shows(run.sz()) ? Math.min(shown, rate) : shown;
      }
    }
    boolean hidden = holdsGap && shown > gap * (1 + 1e-8);
    String name =
        Words.gap(spectrum.model())
            + (spectrum.listing().map(Listing::agreed).orElse(true) ? " = " : " ≤ ");
    List<Mark> marks = new ArrayList<>();
    if (Double.isFinite(shown)) {
      String tag =
          (hidden || !holdsGap ? "slowest shown " : name)
              + Numbers.rounded(shown, 4)
              + (placement.isRescaled() && placement.xFactor() != 1
                  ? " = " + Numbers.rounded(shown * placement.xFactor(), 4) + " g"
                  : "");
      marks.add(new Mark.Rule(-shown * placement.xFactor(), Ink.MUTED, true, tag));
    }
    if (hidden) {
      marks.add(
          Note.of(
              name
                  + Numbers.rounded(gap, 4)
                  + " in hidden Sᶻ = "
                  + (gapSector == 0 ? "" : "±")
                  + Scripts.signed(gapSector),
              Ink.MUTED));
    }
    return marks;
  }

  private static double largest(double[] values, int from, int to) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      if (values[i] > largest) {
        largest = values[i];
      }
    }
    return largest;
  }
}
