package gaudin.ui.state;

import gaudin.explorer.View;
import gaudin.explorer.parts.Sectors;
import gaudin.model.Label;
import gaudin.model.input.Numbers;
import gaudin.numerics.IndexSort;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The rows of the state table: slots of a spectrum, filtered and sorted off the FX thread. */
public record StateRows(SolvedSpectrum spectrum, int[] slots, int[] rowOfSlot) {
  /** What a table can be sorted by. */
  public enum Column {
    LABEL,
    SZ,
    RE,
    IM,
    MULTIPLICITY,
    ERROR
  }

  /** Which eigenvalues to keep. */
  public enum Kind {
    ALL,
    REAL,
    COMPLEX
  }

  /**
   * What to list.
   *
   * @param column null for slowest first
   */
  public record Query(
      LabelSearch search,
      @Nullable Double sz,
      Kind kind,
      @Nullable Column column,
      boolean rising) {}

  public static StateRows of(SolvedSpectrum spectrum, Query query) {
    Double sz = query.sz;
    int[] kept =
        Arrays.stream(spectrum.order())
            .filter(slot -> sz == null || spectrum.sz(slot) == sz)
            .filter(
                slot ->
                    query.kind == Kind.ALL || (spectrum.im(slot) == 0) == (query.kind == Kind.REAL))
            .filter(
                slot ->
                    query.search.pattern().isEmpty() || query.search.finds(spectrum.label(slot)))
            .toArray();
    Column column = query.column;
    int[] slots = column == null ? kept : sorted(spectrum, kept, column, query.rising);
    int[] rows = new int[spectrum.firstSlot() + spectrum.size()];
    Arrays.fill(rows, -1);
    for (int row = 0; row < slots.length; row++) {
      rows[slots[row]] = row;
    }
    return new StateRows(spectrum, slots, rows);
  }

  private static int[] sorted(SolvedSpectrum spectrum, int[] slots, Column column, boolean rising) {
    IntToDoubleFunction key = key(spectrum, slots, column);
    return Arrays.stream(
            IndexSort.byKey(slots.length, i -> (rising ? 1 : -1) * key.applyAsDouble(slots[i])))
        .map(i -> slots[i])
        .toArray();
  }

  /** A long label has too many digits for a number, so its rank stands for it. */
  private static IntToDoubleFunction ranksOfLabels(SolvedSpectrum spectrum, int[] slots) {
    String[] labels =
        Arrays.stream(slots)
            .mapToObj(slot -> spectrum.label(slot).digits())
            .sorted()
            .toArray(String[]::new);
    return slot -> Arrays.binarySearch(labels, spectrum.label(slot).digits());
  }

  private static IntToDoubleFunction key(SolvedSpectrum spectrum, int[] slots, Column column) {
    return switch (column) {
      case LABEL -> ranksOfLabels(spectrum, slots);
      case SZ -> spectrum::sz;
      case RE -> spectrum::re;
      case IM -> spectrum::im;
      case MULTIPLICITY -> slot -> spectrum.multiplicity(slot).doubleValue();
      case ERROR -> spectrum::error;
    };
  }

  public String text(int row, Column column) {
    int slot = slots[row];
    return switch (column) {
      case LABEL -> label(row).replace('_', '·');
      case SZ -> Sectors.numeral(spectrum.model(), spectrum.sz(slot));
      case RE -> Numbers.known(spectrum.re(slot), spectrum.reError(slot), 10);
      case IM -> Numbers.known(spectrum.im(slot), spectrum.error(slot), 10);
      case MULTIPLICITY -> spectrum.multiplicity(slot).toString();
      case ERROR ->
          Double.isFinite(spectrum.error(slot))
              ? Numbers.rounded(spectrum.error(slot), 1)
              : "failed";
    };
  }

  public String label(int row) {
    return spectrum.label(slots[row]).digits();
  }

  /** Returns the row of a label of the view's model, or −1. */
  public int rowOf(View view, String label) {
    boolean comparable =
        !label.isEmpty() && view.model().withCoupling(0).equals(spectrum.model().withCoupling(0));
    int slot = comparable ? spectrum.slotOf(new Label(label)) : -1;
    return slot < 0 ? -1 : rowOfSlot[slot];
  }
}
