package gaudin.io.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.io.AtomicFile;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The last line of a shard, which holds the SHA-256 of all lines above it. */
final class ShardChecksum {
  static final String MARK = "# sha256 ";

  private final MessageDigest digest;

  ShardChecksum() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256.", e);
    }
  }

  static AtomicFile.Body appendedTo(AtomicFile.Body table) {
    return out -> {
      ShardChecksum checksum = new ShardChecksum();
      table.write(new DigestOutputStream(out, checksum.digest));
      out.write((checksum.line() + "\n").getBytes(UTF_8));
    };
  }

  /** Takes a line without its end, so a transfer that changed only the line ends does no harm. */
  void add(String line) {
    digest.update(line.getBytes(UTF_8));
    digest.update((byte) '\n');
  }

  /** Ends the sum. */
  String line() {
    return MARK + HexFormat.of().formatHex(digest.digest());
  }
}
