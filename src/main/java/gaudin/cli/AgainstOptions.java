package gaudin.cli;

import gaudin.analysis.trusted.Tolerance;
import gaudin.io.columns.Layout;
import gaudin.io.tables.EigenvalueFile;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of 'prove' that name another program's table, and say how to judge it. */
final class AgainstOptions {
  @Option(
      names = "--against",
      paramLabel = "FILE",
      description =
          "Check a table of eigenvalues in text, CSV, JSON or .npy, and write its wrong and missing"
              + " rows instead.")
  @Nullable Path file;

  @Option(
      names = "--against-lines",
      paramLabel = "A-B",
      description = "The lines of that file that hold the table, with its header, counted from 1.")
  @Nullable String lines;

  @Option(
      names = "--against-columns",
      paramLabel = "NAMES",
      description =
          "Names for all its columns in their order, such as sz,re,im. Those named re, im,"
              + " eigenvalue, sz and multiplicity are checked. 'all' reads all numbers as one"
              + " list.")
  String columns = "";

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description =
          "How far each real or imaginary part may be off, as a share of itself (default: 1e-8).")
  Double relative = 1e-8;

  @Option(
      names = "--abs-tolerance",
      paramLabel = "DISTANCE",
      description =
          "How far a part may be off however small it is (default: the rounding of a dense solver)."
              + " A decay rate must still be right to 1%%.")
  @Nullable Double absolute;

  Tolerance tolerance() {
    return new Tolerance(relative, absolute);
  }

  EigenvalueFile read(Path table, Model model, @Nullable Double sz) {
    Layout layout = Layout.parse(lines, columns);
    List<String> names =
        columns.isBlank() || layout.oneList()
            ? List.of()
            : List.of(columns.strip().split("\\s*,\\s*", -1));
    return EigenvalueFile.read(table, layout, names, model.isHermitian(), sz);
  }

  /** Names the option that gives a wider tolerance. */
  String advice(Tolerance enough) {
    Double distance = enough.absolute();
    return "If its numbers were rounded, "
        + (enough.relative() > relative || distance == null
            ? "--tolerance " + Numbers.exact(enough.relative())
            : "--abs-tolerance " + Numbers.exact(distance))
        + " accepts the table.";
  }
}
