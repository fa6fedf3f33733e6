package gaudin.io.tables;

import gaudin.io.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Sorted runs of rows in one temporary file, and their merge. The file has no name once it is open,
 * so not even a killed process leaves it behind.
 */
final class SortedRuns implements Closeable {
  private static final int BUFFER = 1 << 18;

  private final FileChannel file;
  private final List<Run> runs = new ArrayList<>();
  private long runStart;

  /** Takes one row's text. */
  interface Sink {
    void accept(byte[] row, int length) throws IOException;
  }

  SortedRuns(Path folder) throws IOException {
    file =
        FileChannel.open(
            AtomicFile.scratchIn(folder),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Appends the record of a row. Rows with equal keys come out by their precedence. */
  static void encode(ByteArrayOutputStream records, double key, int precedence, byte[] row) {
    records.writeBytes(
        ByteBuffer.allocate(16).putDouble(key + 0.0).putInt(precedence).putInt(row.length).array());
    records.writeBytes(row);
  }

  /** Returns where the records of the present run go, in their order. */
  OutputStream records() {
    return Channels.newOutputStream(file);
  }

  void endRun(int rows) throws IOException {
    runs.add(new Run(runStart, rows));
    runStart = file.position();
  }

  void merge(Sink sink) throws IOException {
    PriorityQueue<Run> heads =
        new PriorityQueue<>(
            Comparator.<Run>comparingDouble(run -> run.key)
                .thenComparingInt(run -> run.precedence));
    for (Run run : runs) {
      if (run.advance()) {
        heads.add(run);
      }
    }
    for (Run run = heads.poll(); run != null; run = heads.poll()) {
      sink.accept(run.row, run.length);
      if (run.advance()) {
        heads.add(run);
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private final class Run {
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER).limit(0);
    private long position;
    private int rowsLeft;
    double key;
    int precedence;
    int length;
    byte[] row = new byte[0];

    Run(long position, int rows) {
      this.position = position;
      rowsLeft = rows;
    }

    boolean advance() throws IOException {
      if (rowsLeft-- == 0) {
        return false;
      }
      fill(16);
      key = buffer.getDouble();
      precedence = buffer.getInt();
      length = buffer.getInt();
      row = row.length < length ? new byte[2 * length] : row;
      fill(length);
      buffer.get(row, 0, length);
      return true;
    }

    private void fill(int bytes) throws IOException {
      while (buffer.remaining() < bytes) {
        int read = file.read(buffer.compact(), position);
        if (read <= 0) {
          throw new IOException("a temporary file was cut short");
        }
        position += read;
        buffer.flip();
      }
    }
  }
}
