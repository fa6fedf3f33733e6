package gaudin.cli;

import static java.util.Objects.requireNonNull;

import gaudin.io.columns.Column;
import gaudin.io.columns.Layout;
import gaudin.io.columns.TableFile;
import gaudin.io.levels.LevelFiles;
import gaudin.io.levels.LevelList;
import gaudin.io.levels.LevelTable;
import gaudin.io.levels.SpinColumn;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.traits.Ability;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that define a model. */
final class ModelOptions {
  /** Hears which column of a file was chosen, and what else the user should know of the model. */
  Consumer<String> notes = note -> {};

  /** Kept, since the file may be a pipe. */
  private @Nullable LevelList read;

  private boolean toldOfHalfSpins;

  @Option(
      names = "--levels",
      paramLabel = "SPEC",
      description =
          "The levels: 1,2,3 or a list in any form that a file may have, or picket:8 or"
              + " homogeneous:8 or random:8:SEED or gaussian:8:MEAN:WIDTH:SEED. For gap and ratios,"
              + " SEED may be a range such as 1..200.")
  @Nullable String levels;

  @Option(
      names = "--levels-file",
      paramLabel = "PATH",
      description = "Read the levels from text, CSV, JSON or .npy.")
  @Nullable Path levelsFile;

  @Option(
      names = "--column",
      paramLabel = "NAME|N",
      description =
          "The column of that file with the levels, by its name or counted from 1. 'all' reads all"
              + " numbers as one list, row by row.")
  @Nullable String column;

  @Option(
      names = "--lines",
      paramLabel = "A-B",
      description =
          "The lines of that file that hold the table, with its header, counted from 1. A- reads to"
              + " the end.")
  @Nullable String lines;

  @Option(
      names = "--spin-column",
      paramLabel = "NAME|N",
      description =
          "The column with each level's spin (default: one headed 'spin', unless it may just number"
              + " the levels).")
  @Nullable String spinColumn;

  @Option(
      names = "--degeneracy-column",
      paramLabel = "NAME|N",
      description =
          "With --pairing: the column with each level's degeneracy 2j + 1. Its spin is a quarter of"
              + " that.")
  @Nullable String degeneracyColumn;

  @Option(names = "-g", paramLabel = "G", description = "The coupling to the bath.")
  @Nullable Double g;

  @Option(
      names = "--g0",
      paramLabel = "G0",
      description = "The dephasing, which shifts a sector by -g0 (S^z)^2 (default: 0).")
  Double g0 = 0.0;

  @Option(
      names = "--omega0",
      paramLabel = "OMEGA",
      description = "The common field, which shifts a sector by i OMEGA S^z (default: 0).")
  Double omega0 = 0.0;

  @Option(
      names = "--spread",
      paramLabel = "S",
      description = "Pull the levels towards the lowest: 1 leaves them, 0 makes them equal.")
  Double spread = 1.0;

  @Option(
      names = "--family",
      paramLabel = "NAME",
      completionCandidates = FamilyNames.class,
      description =
          "One of ${COMPLETION-CANDIDATES}. xxz couples spin j by the root of its level (the"
              + " default); xxx couples all alike, and takes levels of any sign.")
  @Nullable String family;

  @Option(
      names = "--spins",
      paramLabel = "S",
      description =
          "The spin of all sites, or of each, such as 1/2,1,3/2; up to 9/2 (default: 1, and 1/2"
              + " with --pairing).")
  @Nullable String spins;

  /** Serves the help, the completion and the refusal of another name. */
  static final class FamilyNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Family.values())
          .map(each -> each.name().toLowerCase(Locale.ROOT))
          .iterator();
    }
  }

  private Family family(Model.Kind kind) {
    return family == null
        ? Setup.usualFamily(kind)
        : Arrays.stream(Family.values())
            .filter(each -> each.name().equalsIgnoreCase(family))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "The family '"
                            + Numbers.brief(String.valueOf(family))
                            + "' is not known; give "
                            + String.join(" or ", new FamilyNames())
                            + "."));
  }

  boolean hasLevels() {
    return levels != null || levelsFile != null;
  }

  Setup setup(Model.Kind kind) {
    Setup setup = pooledSetup(kind);
    if (setup.seedRange().isPresent()) {
      throw new InvalidInputException(
          "A range of seeds is for 'gap', 'ratios', 'figure gap-disorder' and 'figure ratios'; give"
              + " one seed here.");
    }
    return setup;
  }

  /** Allows a range of seeds. */
  Setup pooledSetup(Model.Kind kind) {
    if (levels != null && levelsFile != null) {
      throw new InvalidInputException(
          "Both --levels and --levels-file are given; keep one of them.");
    }
    if (levelsFile == null && (levels == null || Setup.isSpec(levels))) {
      if (Stream.of(column, lines, spinColumn, degeneracyColumn).anyMatch(Objects::nonNull)) {
        throw new InvalidInputException(
            "--column, --lines, --spin-column and --degeneracy-column choose from a file; give"
                + " --levels-file too.");
      }
      if (levels == null) {
        throw new InvalidInputException(
            "The levels are missing. Give --levels, such as --levels picket:8, or --levels-file.");
      }
      return setup(levels, kind);
    }
    if (read == null) {
      read = read(kind);
    }
    Setup setup = setup(Setup.list(read.levels()), kind);
    return setup.withLevels(setup.levels(), read.spins());
  }

  private LevelList read(Model.Kind kind) {
    Family chosen = family(kind);
    if (degeneracyColumn != null && !Ability.PAIRS.of(kind, chosen, Setup.usualSpins(kind))) {
      throw new InvalidInputException(
          "Degeneracies 2j + 1 belong to the pairing model. Add --pairing, or give --spins.");
    }
    if (Stream.of(spins, spinColumn, degeneracyColumn).filter(Objects::nonNull).count() > 1) {
      throw new InvalidInputException(
          "--spins, --spin-column and --degeneracy-column each give the spins; keep one of them.");
    }
    Layout layout = Layout.parse(lines, column);
    if (levelsFile == null) {
      return take(
          LevelFiles.table(LevelFiles.of(requireNonNull(levels)), layout), "--levels", chosen);
    }
    String name = String.valueOf(levelsFile.getFileName());
    TableFile file = LevelFiles.file(levelsFile);
    return TableFile.naming(levelsFile, () -> take(LevelFiles.table(file, layout), name, chosen));
  }

  private LevelList take(LevelTable table, String source, Family chosen) {
    String named = degeneracyColumn != null ? degeneracyColumn : spinColumn;
    SpinColumn given =
        named == null ? null : new SpinColumn(table.find(named), degeneracyColumn != null);
    Column taken = column == null ? table.choose(given) : table.find(column);
    LevelList list =
        table.levels(
            taken, given != null || spins != null ? given : table.chooseSpins(taken), chosen);
    String hint =
        table
            .degeneracies()
            .filter(unused -> degeneracyColumn == null && !unused.equals(taken))
            .map(
                unused ->
                    " With --pairing, --degeneracy-column " + unused.number() + " takes them.")
            .orElse("");
    if (!list.note().isEmpty()) {
      notes.accept(source + ": " + list.note() + hint);
    }
    return list;
  }

  Setup setup(String spec, Model.Kind kind) {
    Setup setup =
        new Setup(
            spec,
            spread,
            g0,
            omega0,
            kind,
            family(kind),
            spins == null ? Setup.usualSpins(kind) : Setup.parseSpins(spins));
    if (!toldOfHalfSpins && Ability.HALF_SPIN_SITES.of(kind, setup.family(), setup.spins())) {
      toldOfHalfSpins = true;
      notes.accept(
          "sites of spin 1/2 are not the model of real spins 1/2, whose operators have spin 1. For"
              + " those, leave out --spins and add --full-lindbladian.");
    }
    return setup;
  }

  double coupling() {
    if (g == null) {
      throw new InvalidInputException("The coupling is missing. Give -g, such as -g 0.5.");
    }
    return g;
  }

  Model model(Model.Kind kind) {
    return setup(kind).model(coupling());
  }
}
