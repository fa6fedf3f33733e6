package gaudin.io.tables;

import gaudin.analysis.trusted.Comparison.Entry;
import gaudin.io.columns.Cell;
import gaudin.io.columns.Column;
import gaudin.io.columns.Layout;
import gaudin.io.columns.Table;
import gaudin.io.columns.TableFile;
import gaudin.io.columns.TableKind;
import gaudin.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The eigenvalues in a table that any program has written. */
public final class EigenvalueFile {
  private static final int MOST_BYTES = 1 << 30;
  private static final long MOST_CELLS = 200_000_000;

  private final boolean real;
  private final @Nullable Double sz;
  private final List<String> names;
  private final List<Entry> entries = new ArrayList<>();
  private List<EigenvalueColumns> groups = List.of();
  private String how = "";
  private long otherSectors;

  private EigenvalueFile(boolean real, @Nullable Double sz, List<String> names) {
    this.real = real;
    this.sz = sz;
    this.names = names;
  }

  /**
   * Reads a file.
   *
   * @param names for its columns in their order, in place of its header; empty to keep that
   * @param real whether the eigenvalues are energies, which need no imaginary parts
   * @param sz the one sector to keep, if the table has such a column; null for all
   */
  public static EigenvalueFile read(
      Path file, Layout layout, List<String> names, boolean real, @Nullable Double sz) {
    TableFile text =
        TableFile.open(
            file,
            new TableKind(
                MOST_BYTES,
                MOST_CELLS,
                "200 million cells",
                key -> !names.isEmpty() || EigenvalueColumns.isKnown(key)));
    EigenvalueFile table = new EigenvalueFile(real, sz, names);
    try {
      text.readInParts(layout, table::add);
    } catch (InvalidInputException e) {
      boolean mendable =
          layout.lines() == null
              && text.lines().size() > 1
              && String.valueOf(e.getMessage()).startsWith("Line");
      throw new InvalidInputException(
          file.getFileName()
              + ": "
              + e.getMessage()
              + (mendable
                  ? " If only some lines hold the table, say which (--against-lines A-B)."
                  : ""));
    }
    if (table.entries.isEmpty()) {
      throw new InvalidInputException(file.getFileName() + ": There are no rows in this sector.");
    }
    return table;
  }

  public List<Entry> entries() {
    return entries;
  }

  /** Says which columns and rows were taken, and so what a verdict on the table is about. */
  public String note() {
    return "Read "
        + rows(entries.size())
        + how
        + (otherSectors == 0 ? "" : " Left out " + rows(otherSectors) + " of other sectors.");
  }

  private static String rows(long count) {
    return String.format(Locale.ROOT, "%,d row%s", count, count == 1 ? "" : "s");
  }

  private void add(Table part) {
    if (groups.isEmpty()) {
      List<Column> columns = EigenvalueColumns.named(part, names);
      groups = EigenvalueColumns.find(columns, real);
      how =
          ", with "
              + groups.get(0).describe(columns)
              + part.skippedLines()
              + "."
              + EigenvalueColumns.unchecked(groups, columns);
    }
    for (EigenvalueColumns group : groups) {
      List<Cell> values = part.columns().get(group.re()).cells();
      for (int row = 0; row < values.size(); row++) {
        Entry entry = entry(part, group, row);
        if (sz == null || entry.sz() == null || entry.sz() == (double) sz) {
          entries.add(entry);
        } else {
          otherSectors++;
        }
      }
    }
  }

  private static Entry entry(Table part, EigenvalueColumns group, int row) {
    Cell value = cell(part, group.re(), row);
    double re, im;
    if (group.im() < 0 && value.isComplex()) {
      re = value.value();
      im = value.imaginary();
      value.require(Double.isFinite(re) && Double.isFinite(im), "is not finite.");
    } else {
      re = value.real(group.im() < 0 ? "the eigenvalue" : "the real part");
      im = group.im() < 0 ? 0 : cell(part, group.im(), row).real("the imaginary part");
    }
    return new Entry(
        value.position(),
        re,
        im,
        group.multiplicity() < 0 ? BigInteger.ONE : copies(cell(part, group.multiplicity(), row)),
        group.sz() < 0 ? null : cell(part, group.sz(), row).real("the sector"));
  }

  private static Cell cell(Table part, int column, int row) {
    return part.columns().get(column).cells().get(row);
  }

  /** Many equal levels have multiplicities that no double holds exactly. */
  private static BigInteger copies(Cell cell) {
    String otherwise = "is no multiplicity; give a whole number from 1.";
    cell.require(
        cell.matches("0*[1-9]\\d{0,300}([.,]0*)?|[1-9][.,]?\\d{0,30}[eE]\\+?\\d{1,2}"), otherwise);
    BigDecimal copies = new BigDecimal(cell.text().replace(',', '.'));
    cell.require(copies.stripTrailingZeros().scale() <= 0, otherwise);
    return copies.toBigInteger();
  }
}
