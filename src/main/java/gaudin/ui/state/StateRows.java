package gaudin.ui.state;

import gaudin.explorer.View;
import gaudin.figure.Scripts;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.internal.Numbers;
import gaudin.numerics.IndexSort;
import gaudin.solver.internal.Block;
import gaudin.solver.internal.Layout;
import gaudin.solver.internal.SolvedSpectrum;
import java.util.Arrays;
import java.util.stream.IntStream;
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
   * @param search the start of a label, in which ? stands for one digit and * for any number
   * @param column null for slowest first
   */
  public record Query(
      String search, @Nullable Integer sz, Kind kind, @Nullable Column column, boolean rising) {
    public Query {
      if (!search.matches("[012_?*]*")) {
        throw new InvalidInputException(
            "A label has the digits 0, 1 and 2. Use ? for any one digit, and * for any number of"
                + " them.");
      }
    }
  }

  public static StateRows of(SolvedSpectrum spectrum, Query query) {
    Layout layout = spectrum.layout();
    Integer sz = query.sz;
    int[] kept =
        Arrays.stream(spectrum.order())
            .filter(slot -> sz == null || layout.blockAt(slot).sz() == sz)
            .filter(
                slot ->
                    query.kind == Kind.ALL || (spectrum.im(slot) == 0) == (query.kind == Kind.REAL))
            .filter(
                slot ->
                    query.search.isEmpty() || matches(layout.label(slot).digits(), query.search))
            .toArray();
    Column column = query.column;
    int[] slots =
        column == null
            ? kept
            : Arrays.stream(
                    IndexSort.byKey(
                        kept.length, i -> (query.rising ? 1 : -1) * key(spectrum, kept[i], column)))
                .map(i -> kept[i])
                .toArray();
    int[] rows = new int[spectrum.size()];
    Arrays.fill(rows, -1);
    for (int row = 0; row < slots.length; row++) {
      rows[slots[row]] = row;
    }
    return new StateRows(spectrum, slots, rows);
  }

  /** Takes each piece between stars at its first fit, which cannot backtrack as a regex would. */
  private static boolean matches(String label, String search) {
    int at = 0;
    boolean anchored = true;
    for (String piece : search.split("\\*", -1)) {
      while (!fits(label, at, piece)) {
        if (anchored || ++at > label.length()) {
          return false;
        }
      }
      at += piece.length();
      anchored = false;
    }
    return true;
  }

  private static boolean fits(String label, int at, String piece) {
    return at + piece.length() <= label.length()
        && IntStream.range(0, piece.length())
            .allMatch(i -> piece.charAt(i) == '?' || piece.charAt(i) == label.charAt(at + i));
  }

  private static double key(SolvedSpectrum spectrum, int slot, Column column) {
    return switch (column) {
      case LABEL ->
          spectrum
              .layout()
              .label(slot)
              .digits()
              .chars()
              .asDoubleStream()
              .reduce(0, (sum, digit) -> 4 * sum + Math.min(3, digit - '0'));
      case SZ -> spectrum.layout().blockAt(slot).sz();
      case RE -> spectrum.re(slot);
      case IM -> spectrum.im(slot);
      case MULTIPLICITY -> spectrum.layout().blockAt(slot).multiplet().multiplicity().doubleValue();
      case ERROR -> spectrum.error(slot);
    };
  }

  public String text(int row, Column column) {
    int slot = slots[row];
    Block block = spectrum.layout().blockAt(slot);
    return switch (column) {
      case LABEL -> block.state(slot).label().digits();
      case SZ -> Scripts.signed(block.sz());
      case RE -> Numbers.known(spectrum.re(slot), spectrum.reError(slot), 10);
      case IM -> Numbers.known(spectrum.im(slot), spectrum.error(slot), 10);
      case MULTIPLICITY -> block.multiplet().multiplicity().toString();
      case ERROR ->
          Double.isFinite(spectrum.error(slot))
              ? Numbers.rounded(spectrum.error(slot), 1)
              : "failed";
    };
  }

  /** Returns the row of the selected state, or −1. */
  public int rowOf(View view) {
    boolean comparable =
        view.selectsLabel()
            && view.model().withCoupling(0).equals(spectrum.model().withCoupling(0));
    return comparable ? rowOfSlot[spectrum.layout().slotOf(new Label(view.selected()))] : -1;
  }
}
