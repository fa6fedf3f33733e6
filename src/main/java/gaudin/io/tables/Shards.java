package gaudin.io.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.io.TextFiles;
import gaudin.model.Eigenstate;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.spectra.Assembly;
import gaudin.solver.spectra.SolvedSpectrum;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** Joins the CSV files of shards. Each names its job in its first row, so no options are needed. */
public final class Shards {
  private static final Pattern JOB =
      Pattern.compile(
          "v[12] (\\S+) levels=(\\S+) g=(\\S+) g0=(\\S+) omega0=(\\S+) sz=(\\S+)(?:"
              + " family=(\\S+) spins=(\\S+))?");
  private static final int SHARD_COLUMNS = 5;
  private static final int MOST_NAMED = 20;

  /** What a file's first two lines say. */
  private record Head(Path file, String header, String job, int shard, int shards) {
    /** Shards of version 1.0 lack the last column. */
    boolean hasReError() {
      return header.endsWith(SpectrumTable.LAST_COLUMN);
    }

    String sharedHeader() {
      return header.replace(SpectrumTable.LAST_COLUMN, "");
    }
  }

  private final List<Head> heads;
  private final Model model;
  private final SpectrumPart scope;

  private Shards(List<Head> heads, Model model, SpectrumPart scope) {
    this.heads = heads;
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
    // Version 1 names the paper's family and spins by leaving them out.
    boolean plain = Labels.isThePapers(model);
    return (plain ? "v1 " : "v2 ")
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
  public static Shards of(List<Path> files) {
    List<Head> heads = files.stream().map(Shards::head).toList();
    requireOneOfEach(heads);
    Head first = heads.get(0);
    Matcher job = JOB.matcher(first.job);
    if (!job.matches()) {
      throw notUnderstood(first);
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
        heads, model, first.header.contains(",q1_re") ? whole : whole.withoutCharges());
  }

  private static <E extends Enum<E>> E named(E[] values, String name, Head head) {
    return Arrays.stream(values)
        .filter(value -> value.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> notUnderstood(head));
  }

  private static InvalidInputException notUnderstood(Head head) {
    return new InvalidInputException(
        "'" + head.file + "' is damaged or from a newer version: its job is not understood.");
  }

  /** Returns a section of the spectrum, checked as if it had been solved in one run. */
  public SolvedSpectrum merge(SpectrumPart section, int threads) {
    Assembly assembly = new Assembly(model, section);
    for (Head head : heads) {
      Count count = read(head, section.band(), assembly);
      requireCount(
          head, assembly.size(head.shard, head.shards, SpectrumPart.Band.ALL) - count.rows);
      requireCount(head, assembly.size(head.shard, head.shards, section.band()) - count.added);
    }
    return assembly.finish(threads).requireChecked();
  }

  private static void requireCount(Head head, int missing) {
    if (missing != 0) {
      throw new InvalidInputException(
          "Shard "
              + head.shard
              + "/"
              + head.shards
              + " in '"
              + head.file
              + "' has "
              + Math.abs(missing)
              + (missing > 0 ? " states too few" : " states too many")
              + ". Run that shard again.");
    }
  }

  private static Head head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      List<String> lines = new String(in.readNBytes(1 << 17), UTF_8).lines().limit(2).toList();
      String header = lines.isEmpty() ? "" : lines.get(0);
      Matcher row =
          Pattern.compile(".*,(\\d{1,6})/(\\d{1,6})(?:,[^,]*){3},(v[^,]+)(?:,[^,]+)?")
              .matcher(lines.size() < 2 ? "" : lines.get(1));
      if (!header.startsWith(SpectrumTable.COLUMNS)
          || !header.replace(SpectrumTable.LAST_COLUMN, "").endsWith(SpectrumTable.SHARD_COLUMNS)
          || !row.matches()) {
        throw new InvalidInputException(
            "'"
                + file
                + "' is not a shard. Give the CSV files that 'spectrum --shard I/N' wrote,"
                + " unchanged.");
      }
      return new Head(
          file,
          header,
          row.group(3),
          Integer.parseInt(row.group(1)),
          Integer.parseInt(row.group(2)));
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private static void requireOneOfEach(List<Head> heads) {
    Head first = heads.get(0);
    Map<Integer, Head> byShard = new HashMap<>();
    List<String> faults = new ArrayList<>();
    for (Head head : heads) {
      if (!head.job.equals(first.job)
          || head.shards != first.shards
          || !head.sharedHeader().equals(first.sharedHeader())) {
        throw new InvalidInputException(
            "'"
                + head.file
                + "' and '"
                + first.file
                + "' belong to different jobs: their parameters, columns or numbers of shards"
                + " differ.");
      }
      Head earlier = byShard.putIfAbsent(head.shard, head);
      if (earlier != null) {
        faults.add(
            "Shard "
                + head.shard
                + "/"
                + head.shards
                + " is doubled, in '"
                + earlier.file
                + "' and '"
                + head.file
                + "'.");
      }
    }
    List<String> missing =
        IntStream.range(0, first.shards)
            .filter(shard -> !byShard.containsKey(shard))
            .mapToObj(shard -> shard + "/" + first.shards)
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

  private record Count(int rows, int added) {}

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

  private Count read(Head head, SpectrumPart.Band band, Assembly assembly) {
    int columns = head.header.split(",", -1).length;
    int count = 0, added = 0;
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(Files.newInputStream(head.file), UTF_8))) {
      in.readLine();
      for (String line = in.readLine(); line != null; line = in.readLine(), count++) {
        if (liesOutside(band, line)) {
          continue;
        }
        added++;
        String[] fields = line.split(",", -1);
        if (fields.length != columns
            || !add(head, fields, scope.charges() ? model.size() : 0, assembly)) {
          throw new InvalidInputException(
              "Line "
                  + (count + 2)
                  + " of shard "
                  + head.shard
                  + "/"
                  + head.shards
                  + " in '"
                  + head.file
                  + "' is damaged or repeats a state. Run that shard again.");
        }
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(head.file, e);
    }
    return new Count(count, added);
  }

  private static boolean add(Head head, String[] fields, int chargeCount, Assembly assembly) {
    int shardColumn = fields.length - SHARD_COLUMNS - (head.hasReError() ? 1 : 0);
    try {
      IntFunction<Complex> pairAt =
          column ->
              ofCartesian(
                  Double.parseDouble(fields[column]), Double.parseDouble(fields[column + 1]));
      List<Complex> charges =
          IntStream.range(0, chargeCount)
              .mapToObj(j -> pairAt.apply(shardColumn - 2 * (chargeCount - j)))
              .toList();
      double[] print =
          IntStream.rangeClosed(1, 3)
              .mapToDouble(i -> Double.parseDouble(fields[shardColumn + i]))
              .toArray();
      double error = Double.parseDouble(fields[5]);
      double reError = head.hasReError() ? Double.parseDouble(fields[fields.length - 1]) : error;
      return assembly.add(
          new Eigenstate(
              new Label(fields[0]), pairAt.apply(2), error, BigInteger.ONE, charges, reError, 0),
          print);
    } catch (NumberFormatException | InvalidInputException e) {
      return false;
    }
  }
}
