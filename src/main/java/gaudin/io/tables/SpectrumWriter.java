package gaudin.io.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.io.AtomicFile;
import gaudin.model.InvalidInputException;
import gaudin.model.input.SpectrumPart;
import gaudin.numerics.Workers;
import gaudin.solver.spectra.SolvedSpectrum;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a spectrum in chunks, through the disk if it comes in sections. */
public final class SpectrumWriter {
  /** Rows with charges are long, so a chunk is measured in bytes. */
  private static final int CHUNK_BYTES = 1 << 17;

  private final SpectrumTable table;
  private final int threads;

  public SpectrumWriter(SpectrumTable table, int threads) {
    this.table = table;
    this.threads = threads;
  }

  /**
   * Gets each section in turn, and returns what writes them as one table.
   *
   * @param output where that will go, or null for a stream
   */
  public AtomicFile.Body prepare(
      List<SpectrumPart> sections,
      Function<SpectrumPart, SolvedSpectrum> source,
      @Nullable Path output)
      throws IOException {
    if (sections.size() == 1) {
      SolvedSpectrum spectrum = source.apply(sections.get(0));
      return sealed(out -> write(spectrum, out));
    }
    Optional<Path> beside = Optional.ofNullable(output).flatMap(AtomicFile::folderOf);
    Path folder =
        beside.orElseGet(
            () ->
                Path.of(
                    System.getenv().getOrDefault("TMPDIR", System.getProperty("java.io.tmpdir"))));
    requireRoom(folder, (beside.isPresent() ? 2 : 1) * table.usualBytes());
    SortedRuns runs = new SortedRuns(folder);
    boolean spilled = false;
    try {
      for (SpectrumPart section : sections) {
        spill(source.apply(section), runs);
      }
      spilled = true;
    } catch (IOException e) {
      throw new IOException(
          "the sorted parts could not be kept in '" + folder + "': " + e.getMessage(), e);
    } finally {
      if (!spilled) {
        runs.close();
      }
    }
    return sealed(out -> merge(runs, out));
  }

  private AtomicFile.Body sealed(AtomicFile.Body text) {
    return table.scope().sharded() ? ShardChecksum.appendedTo(text) : text;
  }

  private static void requireRoom(Path folder, double bytes) throws IOException {
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new InvalidInputException(
          "This spectrum is sorted on disk, and the folder '"
              + folder
              + "' cannot be written to. Give -o, or set TMPDIR.");
    }
    long free = Files.getFileStore(folder).getUsableSpace();
    if (free < bytes) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "This spectrum is sorted on disk, which takes about %,.0f MB, and '%s' has %,.0f MB"
                  + " free. Make room, or give -o on another disk.",
              Math.ceil(bytes / 1e6),
              folder,
              Math.floor(free / 1e6)));
    }
  }

  private void write(SolvedSpectrum spectrum, OutputStream out) throws IOException {
    int[] order = spectrum.order();
    out.write(table.head(spectrum.listing()).getBytes(UTF_8));
    inChunks(
        order.length,
        out,
        (from, to) -> {
          StringBuilder text = new StringBuilder(CHUNK_BYTES);
          for (int rank = from; rank < to; rank++) {
            table.append(text, spectrum, order[rank]);
            if (rank == 0) {
              text.replace(0, text.length(), table.asFirst(text.toString()));
            }
          }
          return text.toString().getBytes(UTF_8);
        });
    out.write(table.tail().getBytes(UTF_8));
  }

  private void spill(SolvedSpectrum section, SortedRuns runs) throws IOException {
    int[] order = section.order();
    inChunks(
        order.length,
        runs.records(),
        (from, to) -> {
          ByteArrayOutputStream records = new ByteArrayOutputStream();
          StringBuilder text = new StringBuilder();
          for (int rank = from; rank < to; rank++) {
            int slot = order[rank];
            text.setLength(0);
            table.append(text, section, slot);
            SortedRuns.encode(
                records,
                section.sortKey(slot),
                section.precedence(slot),
                text.toString().getBytes(UTF_8));
          }
          return records.toByteArray();
        });
    runs.endRun(order.length);
  }

  private void merge(SortedRuns runs, OutputStream target) throws IOException {
    try (runs) {
      OutputStream out = new BufferedOutputStream(target, 1 << 16);
      out.write(table.head(Optional.empty()).getBytes(UTF_8));
      AtomicBoolean begun = new AtomicBoolean();
      runs.merge(
          (row, length) -> {
            if (begun.getAndSet(true)) {
              out.write(row, 0, length);
            } else {
              out.write(table.asFirst(new String(row, 0, length, UTF_8)).getBytes(UTF_8));
            }
          });
      out.write(table.tail().getBytes(UTF_8));
      out.flush();
    }
  }

  private void inChunks(int rows, OutputStream out, BiFunction<Integer, Integer, byte[]> format)
      throws IOException {
    int length = Math.max(1, CHUNK_BYTES / table.usualRowBytes());
    int wave = length * 2 * Math.min(threads, 16);
    for (int start = 0; start < rows; start += wave) {
      int end = Math.min(rows, start + wave);
      List<Integer> firsts =
          IntStream.iterate(start, first -> first < end, first -> first + length).boxed().toList();
      for (byte[] chunk :
          Workers.map(
              threads, firsts, first -> format.apply(first, Math.min(end, first + length)))) {
        out.write(chunk);
      }
    }
  }
}
