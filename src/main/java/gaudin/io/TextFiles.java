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
import java.util.List;

/** Reads small text files in whatever encoding they were saved. */
public final class TextFiles {
  public static final int MAX_BYTES = 1 << 20;

  private static final String AS_TEXT = "Save the levels as text or CSV, or with numpy.save.";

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
          new Binary("%PDF", "a PDF", "Copy the levels into a text file."),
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
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    String start = new String(bytes, 0, Math.min(32, bytes.length), StandardCharsets.ISO_8859_1);
    for (Binary format : BINARIES) {
      if (start.startsWith(format.signature)) {
        throw new InvalidInputException(
            "'" + file + "' is " + format.name + ", which is not read. " + format.wayOut);
      }
    }
    if (bytes.length > MAX_BYTES) {
      throw new InvalidInputException(
          "'"
              + file
              + "' is larger than the limit of 1 MiB, so it holds neither levels nor a saved"
              + " view.");
    }
    return bytes;
  }

  public static String decode(Path file, byte[] bytes) {
    String text = new String(bytes, encoding(bytes)).replace("\uFEFF", "").replace("\u001A", "");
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
