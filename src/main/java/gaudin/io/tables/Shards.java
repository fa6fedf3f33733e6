package gaudin.io.tables;

import gaudin.model.Eigenstate;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.spectra.Assembly;
import gaudin.solver.spectra.SolvedSpectrum;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins the CSV files of shards. Each names its job in its first row, so no options are needed. */
public final class Shards {
  private static final Pattern JOB =
      Pattern.compile(
          "(\\S+) levels=(\\S+) g=(\\S+) g0=(\\S+) omega0=(\\S+) sz=(\\S+)(?: family=(\\S+)"
              + " spins=(\\S+))?");
  private static final int MOST_NAMED = 20;

  /**
   * Only solving a row again shows that it is undamaged if its shard has no checksum. This many
   * take some seconds, and they are the whole spectrum up to L = 11.
   */
  private static final int MOST_SOLVED_AGAIN = 177_147;

  /** So many rows are solved again together. */
  private static final int BATCH = 4096;

  private final List<ShardFile> files;
  private final Model model;
  private final SpectrumPart scope;

  private Shards(List<ShardFile> files, Model model, SpectrumPart scope) {
    this.files = files;
    this.model = model;
    this.scope = scope;
  }

  public Model model() {
    return model;
  }

  public SpectrumPart scope() {
    return scope;
  }

  public static String describe(Model model, SpectrumPart scope) {
    String levels =
        Arrays.stream(model.levels().toArray())
            .mapToObj(Decimals::of)
            .collect(Collectors.joining(";"));
    // The paper's family and spins are named by leaving them out.
    boolean plain = Labels.isThePapers(model);
    return "v"
        + ShardFile.VERSION
        + " "
        + model.kind().name().toLowerCase(Locale.ROOT)
        + " levels="
        + levels
        + " g="
        + Decimals.of(model.g())
        + " g0="
        + Decimals.of(model.g0())
        + " omega0="
        + Decimals.of(model.omega0())
        + " sz="
        + (scope.sz() == null ? "all" : Numbers.exact(scope.sz()))
        + (plain
            ? ""
            : " family="
                + model.family().name().toLowerCase(Locale.ROOT)
                + " spins="
                + model.spins().toString().replace(',', ';'));
  }

  /** Reads the job from the first rows, and refuses files that are not its shards, once each. */
  public static Shards of(List<Path> paths) {
    List<ShardFile> files = paths.stream().map(ShardFile::open).toList();
    files.stream().filter(ShardFile::hasChecksum).forEach(ShardFile::requireChecksum);
    requireOneOfEach(files);
    ShardFile first = files.get(0);
    Matcher job = JOB.matcher(first.job());
    if (!job.matches()) {
      throw first.notUnderstood();
    }
    Model model =
        new Setup(
                job.group(2).replace(';', ','),
                1,
                Numbers.parse(job.group(4), "g0"),
                Numbers.parse(job.group(5), "omega0"),
                named(Model.Kind.values(), job.group(1), first),
                job.group(7) == null ? Family.XXZ : named(Family.values(), job.group(7), first),
                job.group(8) == null ? Spins.ONE : Setup.parseSpins(job.group(8)))
            .model(Numbers.parse(job.group(3), "g"));
    SpectrumPart whole =
        SpectrumPart.WHOLE.inSector(
            job.group(6).equals("all") ? null : Labels.sector(model, job.group(6)));
    return new Shards(
        files, model, first.header().contains(",q1_re") ? whole : whole.withoutCharges());
  }

  private static <E extends Enum<E>> E named(E[] values, String name, ShardFile shard) {
    return Arrays.stream(values)
        .filter(value -> value.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(shard::notUnderstood);
  }

  /** Says how far the shards without a checksum are checked, if there are any. */
  public Optional<String> noteOnOldShards() {
    long old = files.stream().filter(shard -> !shard.hasChecksum()).count();
    return Optional.of(
            String.format(
                Locale.ROOT,
                "%d of %d shards are from an earlier version and have no checksum. Up to %,d rows"
                    + " of each, the slowest, are solved again to check them.",
                old,
                files.size(),
                rowsSolvedAgain()))
        .filter(note -> old > 0);
  }

  private int rowsSolvedAgain() {
    // The shards of a job differ in size by a few rows for each block.
    return MOST_SOLVED_AGAIN / files.size() + BATCH;
  }

  /** Returns a section of the spectrum, checked as if it had been solved in one run. */
  public SolvedSpectrum merge(SpectrumPart section, int threads) {
    Assembly assembly = new Assembly(model, section);
    for (ShardFile shard : files) {
      int before = assembly.added();
      int rows = read(shard, section.band(), assembly, threads);
      requireCount(
          shard, assembly.size(shard.shard(), shard.shards(), SpectrumPart.Band.ALL) - rows);
      requireCount(
          shard,
          assembly.size(shard.shard(), shard.shards(), section.band())
              - (assembly.added() - before));
    }
    return assembly.finish(threads).requireChecked();
  }

  private static void requireCount(ShardFile shard, int missing) {
    if (missing != 0) {
      throw shard.damaged(
          "has " + Math.abs(missing) + (missing > 0 ? " states too few" : " states too many"));
    }
  }

  private static void requireOneOfEach(List<ShardFile> files) {
    ShardFile first = files.get(0);
    Map<Integer, ShardFile> byShard = new HashMap<>();
    List<String> faults = new ArrayList<>();
    for (ShardFile shard : files) {
      if (!shard.job().equals(first.job())
          || shard.shards() != first.shards()
          || !shard.sharedHeader().equals(first.sharedHeader())) {
        throw new InvalidInputException(
            "'"
                + shard.file()
                + "' and '"
                + first.file()
                + "' belong to different jobs: their parameters, columns or numbers of shards"
                + " differ.");
      }
      ShardFile earlier = byShard.putIfAbsent(shard.shard(), shard);
      if (earlier != null) {
        faults.add(
            "Shard "
                + shard.shard()
                + "/"
                + shard.shards()
                + " is doubled, in '"
                + earlier.file()
                + "' and '"
                + shard.file()
                + "'.");
      }
    }
    List<String> missing =
        IntStream.range(0, first.shards())
            .filter(index -> !byShard.containsKey(index))
            .mapToObj(index -> index + "/" + first.shards())
            .toList();
    if (!missing.isEmpty()) {
      faults.add(
          (missing.size() == 1 ? "Shard " : "Shards ")
              + String.join(", ", missing.subList(0, Math.min(MOST_NAMED, missing.size())))
              + (missing.size() > MOST_NAMED
                  ? " and " + (missing.size() - MOST_NAMED) + " more"
                  : "")
              + (missing.size() == 1 ? " is missing." : " are missing."));
    }
    if (!faults.isEmpty()) {
      throw new InvalidInputException(String.join(" ", faults) + " Give each shard once.");
    }
  }

  /** A row whose sector cannot be read is kept, and then found to be damaged. */
  private static boolean liesOutside(SpectrumPart.Band band, String line) {
    int from = line.indexOf(',') + 1, to = line.indexOf(',', from);
    try {
      return to > from
          && !band.equals(SpectrumPart.Band.ALL)
          && !band.holds(Double.parseDouble(line.substring(from, to)));
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** Adds the rows of some sectors, and returns the number of all rows. */
  private int read(ShardFile shard, SpectrumPart.Band band, Assembly assembly, int threads) {
    List<Eigenstate> batch = new ArrayList<>();
    Runnable check =
        () -> {
          Optional<Eigenstate> wrong = assembly.firstDiffering(batch, threads);
          if (wrong.isPresent()) {
            throw shard.damaged(
                "gives the state "
                    + wrong.get().label()
                    + " values that solving it again does not give");
          }
          batch.clear();
        };
    int rows =
        shard.forEachLine(
            (line, number) -> {
              if (liesOutside(band, line)) {
                return;
              }
              ShardFile.Row row =
                  shard.parse(line, scope.charges() ? model.size() : 0).orElse(null);
              if (row == null || !assembly.add(row.state(), row.fingerprint())) {
                throw shard.damaged("is damaged or repeats a state on line " + number);
              }
              if (!shard.hasChecksum() && number - 1 <= rowsSolvedAgain()) {
                batch.add(row.state());
              }
              if (batch.size() == BATCH) {
                check.run();
              }
            });
    check.run();
    return rows;
  }
}
