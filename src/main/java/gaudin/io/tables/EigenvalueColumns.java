package gaudin.io.tables;

import gaudin.io.columns.Cell;
import gaudin.io.columns.Column;
import gaudin.io.columns.Names;
import gaudin.io.columns.Table;
import gaudin.model.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a table hold the eigenvalues. Each is an index from 0, or -1 if it is absent.
 *
 * @param re the real parts, or whole eigenvalues if there is no column of imaginary parts
 */
record EigenvalueColumns(int re, int im, int sz, int multiplicity) {
  private static final List<Names> KINDS =
      List.of(
          Names.REAL_PARTS,
          Names.IMAGINARY_PARTS,
          Names.EIGENVALUES,
          Names.SECTORS,
          Names.DEGENERACIES);

  private static final String WAY_OUT =
      " Start the table with a header such as re,im, or name its columns in their order"
          + " (--against-columns sz,re,im).";

  /** Energies from a solver for general matrices have imaginary parts below this share. */
  private static final double NEARLY_REAL = 1e-6;

  static boolean isKnown(String name) {
    return KINDS.stream().anyMatch(kind -> kind.has(withParts(name)));
  }

  /** JSON writes a complex number as a pair, whose two lists end in .1 and .2. */
  private static String withParts(String name) {
    boolean pair =
        name.matches(".*\\.[12]") && Names.EIGENVALUES.has(name.substring(0, name.length() - 2));
    return pair ? name.substring(0, name.length() - 1) + (name.endsWith("1") ? "re" : "im") : name;
  }

  /** Returns the columns under the names that the user gave, if there are any. */
  static List<Column> named(Table table, List<String> names) {
    List<Column> columns = table.columns();
    if (names.isEmpty() && !table.unnamed().isEmpty()) {
      throw new InvalidInputException(table.unnamed() + WAY_OUT);
    }
    if (!names.isEmpty() && names.size() != columns.size()) {
      throw new InvalidInputException(
          "The table has "
              + columns.size()
              + " columns, and "
              + names.size()
              + " names are given. Give one for each, and any other word for a column that is not"
              + " to be checked.");
    }
    return columns.stream()
        .map(
            c ->
                new Column(
                    c.number(),
                    names.isEmpty() ? withParts(c.name()) : names.get(c.number() - 1),
                    false,
                    c.cells()))
        .toList();
  }

  /** Returns one group of columns, or for JSON one for each list of eigenvalues in it. */
  static List<EigenvalueColumns> find(List<Column> columns, boolean real) {
    Map<String, List<Column>> lists = new LinkedHashMap<>();
    columns.forEach(
        column -> lists.computeIfAbsent(list(column), key -> new ArrayList<>()).add(column));
    List<EigenvalueColumns> groups = new ArrayList<>();
    for (Names values : List.of(Names.REAL_PARTS, Names.EIGENVALUES)) {
      for (List<Column> list : groups.isEmpty() ? lists.values() : List.<List<Column>>of()) {
        if (only(list, values) >= 0) {
          groups.add(beside(list, only(list, values), only(list, Names.IMAGINARY_PARTS)));
        }
      }
    }
    if (groups.isEmpty()) {
      groups.add(unnamed(columns, real));
    }
    groups.forEach(group -> group.requireWhole(columns, real));
    return groups;
  }

  /** Returns the keys of JSON that lead to a column, without those of a complex number's parts. */
  private static String list(Column column) {
    String keys = isKnown(column.name()) ? column.name().replaceFirst("(^|\\.)[^.]*$", "") : "";
    return Names.EIGENVALUES.has(keys) ? keys.replaceFirst("(^|\\.)[^.]*$", "") : keys;
  }

  private static EigenvalueColumns beside(List<Column> list, int re, int im) {
    return new EigenvalueColumns(re, im, only(list, Names.SECTORS), only(list, Names.DEGENERACIES));
  }

  private static int only(List<Column> list, Names kind) {
    List<Column> found = list.stream().filter(column -> kind.has(column.name())).toList();
    if (found.size() > 1) {
      throw new InvalidInputException(
          "Both " + found.get(0) + " and " + found.get(1) + " name the same thing." + WAY_OUT);
    }
    return found.isEmpty() ? -1 : found.get(0).number() - 1;
  }

  /** Without a name for them, the eigenvalues are the only column of numbers, or two bare ones. */
  private static EigenvalueColumns unnamed(List<Column> columns, boolean real) {
    List<Column> open = new ArrayList<>(columns);
    open.removeIf(
        column -> isKnown(column.name()) || column.cells().stream().noneMatch(Cell::isNumber));
    if (open.size() > 1 && open.get(0).cells().size() > 2 && Cell.count(open.get(0).cells())) {
      open.remove(0);
    }
    if (open.size() == 1) {
      return beside(columns, open.get(0).number() - 1, only(columns, Names.IMAGINARY_PARTS));
    }
    boolean bare =
        open.size() == 2
            && open.stream()
                .allMatch(column -> column.name().matches("\\d*") && !isComplex(column));
    if (bare && (!real || largest(open.get(1)) <= NEARLY_REAL * largest(open.get(0)))) {
      return beside(columns, open.get(0).number() - 1, open.get(1).number() - 1);
    }
    throw new InvalidInputException(
        "There is no column named "
            + (real ? "energy or re" : "re")
            + ", and it is unclear which numbers are the eigenvalues."
            + WAY_OUT);
  }

  private static boolean isComplex(Column column) {
    return column.cells().stream().anyMatch(Cell::isComplex);
  }

  private static double largest(Column column) {
    return column.cells().stream()
        .filter(Cell::isNumber)
        .mapToDouble(cell -> Math.abs(cell.value()))
        .max()
        .orElse(0);
  }

  private IntStream used() {
    return IntStream.of(re, im, sz, multiplicity).filter(index -> index >= 0);
  }

  private void requireWhole(List<Column> columns, boolean real) {
    Column values = columns.get(re);
    if (!real && im < 0 && !isComplex(values)) {
      throw new InvalidInputException(
          "There is no column named im, and " + values + " holds no complex numbers." + WAY_OUT);
    }
    for (Column other : used().mapToObj(columns::get).toList()) {
      if (other.cells().size() != values.cells().size()) {
        throw new InvalidInputException(
            "There are "
                + values.cells().size()
                + " entries in "
                + values
                + ", but "
                + other.cells().size()
                + " in "
                + other
                + ".");
      }
    }
  }

  String describe(List<Column> columns) {
    return (im < 0
            ? "eigenvalues from " + columns.get(re)
            : "real parts from " + columns.get(re) + ", imaginary parts from " + columns.get(im))
        + (sz < 0 ? "" : ", sectors from " + columns.get(sz))
        + (multiplicity < 0 ? "" : ", multiplicities from " + columns.get(multiplicity));
  }

  /** Returns a sentence on the columns of which a verdict says nothing, if there are any. */
  static String unchecked(List<EigenvalueColumns> groups, List<Column> columns) {
    List<Integer> used = groups.stream().flatMap(group -> group.used().boxed()).toList();
    Stream<Column> others = columns.stream().filter(column -> !used.contains(column.number() - 1));
    List<Column> filled =
        others.filter(column -> !column.cells().stream().allMatch(Cell::isEmpty)).toList();
    return filled.isEmpty() ? "" : " Not checked: " + Cell.some(filled, Column::toString) + ".";
  }
}
