package gaudin.io;

import static java.util.Objects.requireNonNull;

import gaudin.model.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file all at once: a failed or interrupted write leaves the earlier file as it was. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;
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
    Path target = target(file);
    if (OpenDescriptors.isStandard(target)) {
      return;
    }
    if (Files.isDirectory(target)) {
      throw new InvalidInputException("'" + file + "' is a folder; give the name of a file.");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new InvalidInputException("'" + file + "' is read-only; choose another file.");
    }
    if (OpenDescriptors.names(target) && !Files.exists(target)) {
      throw new InvalidInputException("'" + file + "' names a descriptor that is not open.");
    }
    if (isStream(target)) {
      return;
    }
    Path folder = requireNonNull(target.getParent());
    String which =
        "The folder '"
            + folder
            + (Files.isSymbolicLink(file) ? "', to which '" + file + "' leads," : "'");
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException(which + " does not exist; create it, or choose another.");
    }
    try {
      Path trial = Files.createFile(scratchIn(folder));
      try {
        takeOwnership(target, trial);
      } finally {
        Files.delete(trial);
      }
    } catch (IOException e) {
      throw new InvalidInputException(which + " cannot be written to; choose another.");
    }
  }

  /** Follows links, also to a file that is not there yet, but never through a descriptor. */
  private static Path target(Path file) {
    Path path = file.toAbsolutePath();
    try {
      for (int links = 0; links < MOST_LINKS; links++) {
        Path folder = path.getParent();
        if (folder != null && Files.isDirectory(folder)) {
          path = folder.toRealPath().resolve(path.getFileName());
        }
        if (OpenDescriptors.names(path) || !Files.isSymbolicLink(path)) {
          return path;
        }
        path = path.resolveSibling(Files.readSymbolicLink(path));
      }
    } catch (IOException e) {
      throw new InvalidInputException(
          "The way to '" + file + "' cannot be followed: " + e.getMessage());
    }
    throw new InvalidInputException("'" + file + "' is a link that leads back to itself.");
  }

  private static boolean isStream(Path target) {
    return OpenDescriptors.names(target) || (Files.exists(target) && !Files.isRegularFile(target));
  }

  public static Path scratchIn(Path folder) {
    return folder.resolve(
        ".gaudin-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
  }

  /** Returns the folder that will hold a file, unless it is a device or a pipe. */
  public static Optional<Path> folderOf(Path file) {
    return Optional.of(target(file)).filter(target -> !isStream(target)).map(Path::getParent);
  }

  public static void write(Path file, Body body) throws IOException {
    requireWritable(file);
    Path target = target(file);
    if (OpenDescriptors.isStandard(target)) {
      OpenDescriptors.writeStandard(target, body);
    } else if (isStream(target)) {
      try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
        body.write(out);
      }
    } else {
      replace(target, body);
    }
  }

  private static void replace(Path target, Body body) throws IOException {
    Path part = scratchIn(requireNonNull(target.getParent()));
    UNFINISHED.add(part);
    try {

      try (FileChannel channel =
          FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        takeOwnership(target, part);
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        body.write(out);
        out.flush();
        channel.force(false);
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
      UNFINISHED.remove(part);
    }
  }

  /**
   * Gives the new file the old one's mode, group and owner. Only root may give a file away, and to
   * copy into a colleague's file instead would destroy it in a crash, so that case is refused.
   */
  private static void takeOwnership(Path target, Path part) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(part, PosixFileAttributeView.class);
    if (view == null || !Files.exists(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class),
        fresh = view.readAttributes();
    try {
      // A disk such as a memory stick gives all files the same attributes, and refuses any change.
      if (!old.permissions().equals(fresh.permissions())) {
        view.setPermissions(old.permissions());
      }
      if (!old.group().equals(fresh.group())) {
        view.setGroup(old.group());
      }
      if (!old.owner().equals(fresh.owner())) {
        view.setOwner(old.owner());
      }
    } catch (FileSystemException e) {
      throw new InvalidInputException(
          "'"
              + target
              + "' belongs to the user "
              + old.owner().getName()
              + " and the group "
              + old.group().getName()
              + ". A new file cannot be given its owner, group and permissions, so it cannot be"
              + " replaced safely. Choose another name, or delete it first.");
    }
  }
}
