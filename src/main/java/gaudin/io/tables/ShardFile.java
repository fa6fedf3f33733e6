package gaudin.io.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.io.TextFiles;
import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The CSV file of one shard, and what its first two lines say. Version 1 of the format holds the
 * paper's model, version 2 adds other families and spins, and version 3 ends with a checksum.
 *
 * @param job the model and the sector, without the version that stands before them
 */
record ShardFile(Path file, String header, int version, String job, int shard, int shards) {
  static final int VERSION = 3;

  private static final int SHARD_COLUMNS = 5;
  private static final Pattern FIRST_ROW =
      Pattern.compile(".*,(\\d{1,6})/(\\d{1,6})(?:,[^,]*){3},v(\\d{1,6}) ([^,]+)(?:,[^,]+)?");

  /** A state as a shard gives it, with what tells it from the states of other shards. */
  record Row(Eigenstate state, double[] fingerprint) {}

  static ShardFile open(Path file) {
    List<String> lines;
    try (InputStream in = Files.newInputStream(file)) {
      lines = new String(in.readNBytes(1 << 17), UTF_8).lines().limit(2).toList();
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
    String header = lines.isEmpty() ? "" : lines.get(0);
    Matcher row = FIRST_ROW.matcher(lines.size() < 2 ? "" : lines.get(1));
    if (!header.startsWith(SpectrumTable.COLUMNS)
        || !header.replace(SpectrumTable.LAST_COLUMN, "").endsWith(SpectrumTable.SHARD_COLUMNS)
        || !row.matches()) {
      throw new InvalidInputException(
          "'"
              + file
              + "' is not a shard. Give the CSV files that 'spectrum --shard I/N' wrote,"
              + " unchanged.");
    }
    ShardFile shard =
        new ShardFile(
            file,
            header,
            Integer.parseInt(row.group(3)),
            row.group(4),
            Integer.parseInt(row.group(1)),
            Integer.parseInt(row.group(2)));
    if (shard.version < 1 || shard.version > VERSION || shard.shard >= shard.shards) {
      throw shard.notUnderstood();
    }
    return shard;
  }

  boolean hasChecksum() {
    return version >= 3;
  }

  /** The shards of release 1.0 lack the last column. */
  private boolean hasReError() {
    return header.endsWith(SpectrumTable.LAST_COLUMN);
  }

  String sharedHeader() {
    return header.replace(SpectrumTable.LAST_COLUMN, "");
  }

  InvalidInputException notUnderstood() {
    return new InvalidInputException(
        "'" + file + "' is damaged or from a newer version: its job is not understood.");
  }

  /** Takes what is wrong, as the rest of a sentence. */
  InvalidInputException damaged(String what) {
    return new InvalidInputException(
        "Shard " + shard + "/" + shards + " in '" + file + "' " + what + ". Run that shard again.");
  }

  void requireChecksum() {
    ShardChecksum checksum = new ShardChecksum();
    try (BufferedReader in = reader()) {
      String line = in.readLine();
      for (; line != null && !line.startsWith(ShardChecksum.MARK); line = in.readLine()) {
        checksum.add(line);
      }
      if (line == null) {
        throw damaged("lacks its last line with the checksum, so it was cut short");
      } else if (!line.equals(checksum.line()) || in.readLine() != null) {
        throw damaged("does not match its checksum, so it has changed since it was written");
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private BufferedReader reader() throws IOException {
    return new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8));
  }

  /** Shows each row to the action with the number of its line, and returns how many there are. */
  int forEachLine(ObjIntConsumer<String> action) {
    int rows = 0;
    try (BufferedReader in = reader()) {
      in.readLine();
      for (String line = in.readLine();
          line != null && !(hasChecksum() && line.startsWith(ShardChecksum.MARK));
          line = in.readLine()) {
        action.accept(line, 2 + rows++);
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
    return rows;
  }

  /** Returns nothing unless the row is whole, is of this shard, and has only finite numbers. */
  Optional<Row> parse(String line, int chargeCount) {
    String[] fields = line.split(",", -1);
    int shardColumn = fields.length - SHARD_COLUMNS - (hasReError() ? 1 : 0);
    if (fields.length != header.chars().filter(c -> c == ',').count() + 1
        || !fields[shardColumn].equals(shard + "/" + shards)) {
      return Optional.empty();
    }
    try {
      IntFunction<Complex> pairAt =
          column -> ofCartesian(finite(fields[column]), finite(fields[column + 1]));
      List<Complex> charges =
          IntStream.range(0, chargeCount)
              .mapToObj(j -> pairAt.apply(shardColumn - 2 * (chargeCount - j)))
              .toList();
      double[] fingerprint = {
        finite(fields[shardColumn + 1]),
        finite(fields[shardColumn + 2]),
        error(fields[shardColumn + 3])
      };
      double error = error(fields[5]);
      Eigenstate state =
          new Eigenstate(
              new Label(fields[0]),
              pairAt.apply(2),
              error,
              new BigInteger(fields[4]),
              charges,
              hasReError() ? error(fields[fields.length - 1]) : error,
              finite(fields[1]));
      return Optional.of(new Row(state, fingerprint));
    } catch (NumberFormatException | InvalidInputException e) {
      return Optional.empty();
    }
  }

  private static double finite(String field) {
    double value = Double.parseDouble(field);
    if (!Double.isFinite(value)) {
      throw new NumberFormatException(field);
    }
    return value;
  }

  private static double error(String field) {
    double value = finite(field);
    if (value < 0) {
      throw new NumberFormatException(field);
    }
    return value;
  }
}
