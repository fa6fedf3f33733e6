package gaudin.io;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Writes to names such as /dev/stdout, which stand for a file that the shell has opened. Replacing
 * that file would destroy a log, and opening it again may be forbidden.
 */
final class OpenDescriptors {
  private static final Pattern FOLDER = Pattern.compile("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");

  private OpenDescriptors() {}

  /** Takes a path whose folder has no links left in it. */
  static boolean names(Path file) {
    return FOLDER.matcher(String.valueOf(file.getParent())).matches();
  }

  static boolean isStandard(Path file) {
    return names(file)
        && file.toString()
            .matches("(/dev|/proc/" + ProcessHandle.current().pid() + "(/task/\\d+)?)/fd/[12]");
  }

  /** Leaves the descriptor open, for the messages that may follow. */
  static void writeStandard(Path file, AtomicFile.Body body) throws IOException {
    OutputStream out =
        new BufferedOutputStream(
            new FileOutputStream(file.endsWith("1") ? FileDescriptor.out : FileDescriptor.err));
    body.write(out);
    out.flush();
  }
}
