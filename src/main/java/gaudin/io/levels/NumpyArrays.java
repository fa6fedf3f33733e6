package gaudin.io.levels;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the .npy files of numpy.save: real numbers, in one or two dimensions. */
final class NumpyArrays {
  private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|])(f[48]|[iu][1248])'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape':\\s*\\((\\d{1,9})L?,\\s*(?:(\\d{1,9})L?,?)?\\)");

  private NumpyArrays() {}

  static boolean holds(byte[] bytes) {
    return new String(bytes, 0, Math.min(6, bytes.length), StandardCharsets.ISO_8859_1)
        .equals("\u0093NUMPY");
  }

  static LevelTable table(byte[] bytes) {
    try {
      return read(bytes);
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new InvalidInputException("The NumPy array is cut short. Save it again.");
    }
  }

  private static LevelTable read(byte[] bytes) {
    ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int version = data.get(6), length = version == 1 ? data.getChar(8) : data.getInt(8);
    int start = version == 1 ? 10 : 12;
    String header = new String(bytes, start, length, StandardCharsets.ISO_8859_1);
    Matcher type = TYPE.matcher(header), shape = SHAPE.matcher(header);
    if (!type.find()) {
      throw new InvalidInputException(
          "The NumPy array holds no plain real numbers. Save np.asarray(levels, dtype=float).");
    }
    if (!shape.find()) {
      throw new InvalidInputException(
          "The NumPy array has neither one dimension nor two. Save np.ravel(levels).");
    }
    int rows = Integer.parseInt(shape.group(1));
    int columns = shape.group(2) == null ? 1 : Integer.parseInt(shape.group(2));
    LevelFiles.requireFew((long) rows * columns);
    data.position(start + length)
        .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    List<String> cells =
        Stream.generate(() -> next(data, type.group(2))).limit((long) rows * columns).toList();
    if (data.hasRemaining()) {
      throw new InvalidInputException("The file holds more than one NumPy array. Save one alone.");
    }
    boolean byColumns = header.matches("(?s).*'fortran_order':\\s*True.*");
    return LevelTable.unnamed(
        IntStream.range(0, columns == 0 ? 0 : rows)
            .mapToObj(
                i ->
                    LevelRow.ofEntry(
                        i,
                        IntStream.range(0, columns)
                            .mapToObj(c -> cells.get(byColumns ? c * rows + i : i * columns + c))
                            .toList()))
            .toList());
  }

  private static String next(ByteBuffer data, String type) {
    return switch (type) {
      case "f8" -> Numbers.exact(data.getDouble());
      case "f4" -> Numbers.exact(data.getFloat());
      case "i8" -> Long.toString(data.getLong());
      case "i4" -> Integer.toString(data.getInt());
      case "i2" -> Integer.toString(data.getShort());
      case "i1" -> Integer.toString(data.get());
      case "u8" -> Long.toUnsignedString(data.getLong());
      case "u4" -> Integer.toUnsignedString(data.getInt());
      case "u2" -> Integer.toString(Short.toUnsignedInt(data.getShort()));
      default -> Integer.toString(Byte.toUnsignedInt(data.get()));
    };
  }
}
