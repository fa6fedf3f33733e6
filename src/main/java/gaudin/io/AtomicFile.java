package gaudin.io;

import static java.util.Objects.requireNonNull;

import gaudin.model.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file all at once: a failed or interrupted write leaves the earlier file as it was. */
public final class AtomicFile {
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> UNFINISHED.forEach(path -> path.toFile().delete())));
  }

  /** Writes the contents of a file, and leaves the stream open. */
  public interface Body {
    void write(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Tries the folder now, so that a long computation is not wasted on it. */
  public static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException("'" + file + "' is a folder; give the name of a file.");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new InvalidInputException("'" + file + "' is read-only; choose another file.");
    }
    if (isDevice(file)) {
      return;
    }
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException(
          "The folder '" + folder + "' does not exist; create it, or choose another.");
    }
    try {
      Files.delete(Files.createFile(sibling(file)));
    } catch (IOException e) {
      throw new InvalidInputException(
          "The folder '" + folder + "' cannot be written to; choose another.");
    }
  }

  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  private static Path sibling(Path file) {
    return scratchIn(requireNonNull(file.toAbsolutePath().getParent()));
  }

  static Path scratchIn(Path folder) {
    return folder.resolve(
        ".gaudin-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
  }

  /** Returns the folder that will hold a file, unless it is a device or a pipe. */
  static Optional<Path> folderOf(Path file) {
    return isDevice(file)
        ? Optional.empty()
        : Optional.ofNullable(file.toAbsolutePath().getParent());
  }

  public static void write(Path file, Body body) throws IOException {
    requireWritable(file);
    if (isDevice(file)) {
      try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
        body.write(out);
      }
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path part = sibling(target);
    UNFINISHED.add(part);
    try {
      try (FileChannel channel =
          FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        body.write(out);
        out.flush();
        channel.force(false);
      }
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(target));
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
      UNFINISHED.remove(part);
    }
  }
}
