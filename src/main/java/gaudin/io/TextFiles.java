package gaudin.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Reads small text files in whatever encoding they were saved. */
final class TextFiles {
  static final int MAX_BYTES = 1 << 20;

  private TextFiles() {}

  static InvalidInputException unreadable(Path file, IOException cause) {
    String why =
        cause instanceof NoSuchFileException
            ? "does not exist; check the name"
            : cause instanceof AccessDeniedException
                ? "may not be read; check its permissions"
                : Files.isDirectory(file)
                    ? "is a folder; give a file"
                    : "cannot be read: " + cause.getMessage();
    return new InvalidInputException("'" + file + "' " + why + ".");
  }

  static String read(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new InvalidInputException(
          "'"
              + file
              + "' is larger than the limit of 1 MiB, so it holds neither levels nor a saved"
              + " view.");
    }
    String text = new String(bytes, encoding(bytes)).replace("\uFEFF", "").replace("\u001A", "");
    if (text.indexOf('\0') >= 0) {
      throw new InvalidInputException(
          "'"
              + file
              + "' is not a text file. From a spreadsheet, save as CSV; from NumPy, use savetxt.");
    }
    return text;
  }

  /** Digits are the same in every legacy code page, so which one it is cannot change a number. */
  private static Charset encoding(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("fffe") || start.matches("..00.*")) {
      return StandardCharsets.UTF_16LE;
    }
    if (start.startsWith("feff") || start.startsWith("00")) {
      return StandardCharsets.UTF_16BE;
    }
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return UTF_8;
    } catch (CharacterCodingException e) {
      return Charset.forName("windows-1252");
    }
  }
}
