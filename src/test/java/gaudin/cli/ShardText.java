package gaudin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Changes to the text of a shard. */
final class ShardText {
  private ShardText() {}

  private static String rows(String shard) {
    return shard.replaceFirst("# sha256 \\w+\n$", "");
  }

  /** Gives an edited shard a checksum that fits, as if the solver had written it so. */
  static String resealed(String shard) {
    try {
      byte[] sum = MessageDigest.getInstance("SHA-256").digest(rows(shard).getBytes(UTF_8));
      return rows(shard) + "# sha256 " + HexFormat.of().formatHex(sum) + "\n";
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns it as the version before the checksum wrote it. */
  static String older(String shard) {
    return rows(shard).replace(",v3 ", shard.contains(" family=") ? ",v2 " : ",v1 ");
  }
}
