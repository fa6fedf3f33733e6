package gaudin.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gaudin.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.mozilla.universalchardet.UniversalDetector;

/** Reads text files in whatever encoding they were saved. */
public final class TextFiles {
  public static final int MAX_BYTES = 1 << 20;

  private static final String AS_TEXT =
      "Save the numbers as text or CSV in UTF-8, or with numpy.save.";
  private static final int SIGNATURE_BYTES = 32;

  private record Binary(String signature, String name, String wayOut) {}

  private static final List<Binary> BINARIES =
      List.of(
          new Binary(
              "PK\3\4",
              "a ZIP archive (.xlsx, .ods or .npz)",
              "From a spreadsheet, save as CSV; from NumPy, use save in place of savez."),
          new Binary("\320\317\21\340", "an Excel workbook", "Save it as CSV."),
          new Binary("\211HDF", "an HDF5 file", "Read it with h5py, and use numpy.save."),
          new Binary("MATLAB 5.0 MAT", "a MATLAB file", "Use writematrix."),
          new Binary("MATLAB 7.3 MAT", "a MATLAB file", "Use writematrix."),
          new Binary("HDF5-based Julia", "a JLD2 file", "Use writedlm."),
          new Binary("\200\2", "a Python pickle", AS_TEXT),
          new Binary("\200\3", "a Python pickle", AS_TEXT),
          new Binary("\200\4", "a Python pickle", AS_TEXT),
          new Binary("\200\5", "a Python pickle", AS_TEXT),
          new Binary("PAR1", "a Parquet file", "Use to_csv of pandas."),
          new Binary("\37\213", "compressed with gzip", "Unpack it with gunzip."),
          new Binary("BZh", "compressed with bzip2", "Unpack it with bunzip2."),
          new Binary("\3757zXZ", "compressed with xz", "Unpack it with unxz."),
          new Binary("%PDF", "a PDF", "Copy the numbers into a text file."),
          new Binary("\211PNG", "a PNG image", "Give a text file."));

  private TextFiles() {}

  public static InvalidInputException unreadable(Path file, IOException cause) {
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
    return decode(file, bytes(file));
  }

  public static byte[] bytes(Path file) {
    return bytes(file, MAX_BYTES);
  }

  public static byte[] bytes(Path file, int mostBytes) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so it is read until it has passed the limit.
      boolean large = Files.size(file) > mostBytes;
      bytes = in.readNBytes(large ? SIGNATURE_BYTES : mostBytes + 1);
      requireNoSignature(file, bytes);
      if (large || bytes.length > mostBytes) {
        throw new InvalidInputException(
            "'"
                + file
                + "' is larger than the limit of "
                + (mostBytes >> 20)
                + " MiB for its kind of file.");
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    return bytes;
  }

  private static void requireNoSignature(Path file, byte[] bytes) {
    String start = new String(bytes, 0, Math.min(SIGNATURE_BYTES, bytes.length), ISO_8859_1);
    for (Binary format : BINARIES) {
      if (start.startsWith(format.signature)) {
        throw new InvalidInputException(
            "'" + file + "' is " + format.name + ", which is not read. " + format.wayOut);
      }
    }
  }

  public static String decode(Path file, byte[] bytes) {
    String encoding;
    try {
      encoding = String.valueOf(UniversalDetector.detectCharset(new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    // A guess among the legacy code pages can join a minus sign and a digit into one character.
    // They all share their digits, so the Western one serves for all.
    String marked =
        new String(bytes, Charset.forName(encoding.startsWith("UTF") ? encoding : "windows-1252"));
    // UTF-16 without a byte-order mark arrives as Western text with a zero beside each character.
    String narrow = marked.replace("\0", "");
    String text =
        (2 * narrow.length() == marked.length() ? narrow : marked)
            .replace("\uFEFF", "")
            .replace("\u001A", "");
    if (text.chars().anyMatch(c -> c < '\b')) {
      throw new InvalidInputException(
          "'"
              + file
              + "' is not a text file. "
              + AS_TEXT
              + " For raw doubles, use np.fromfile first.");
    }
    return text;
  }
}
