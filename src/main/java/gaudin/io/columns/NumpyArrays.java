package gaudin.io.columns;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the .npy files of numpy.save: real or complex numbers of any type, in up to two dimensions.
 */
final class NumpyArrays {
  private static final Pattern TYPE =
      Pattern.compile(
          "'descr': *'(.)([iu](?=[1248]')|f(?=(?:[248]|12|16)')|c(?=(?:8|16|24|32)'))(\\d\\d?)'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\((\\d{0,9})L?,? *(\\d{0,9})L?,?\\)");

  private static final int LONGEST_HEADER = 1 << 16;

  private NumpyArrays() {}

  static List<Row> rows(byte[] bytes, TableKind kind) {
    int end =
        new String(bytes, 0, Math.min(bytes.length, LONGEST_HEADER), ISO_8859_1).indexOf('\n', 10)
            + 1;
    String header = new String(bytes, 0, end, ISO_8859_1);
    Matcher type = TYPE.matcher(header), shape = SHAPE.matcher(header);
    require(type.find(), "holds no plain numbers. Save it with dtype=float or dtype=complex.");
    require(shape.find(), "has more than two dimensions. Flatten it with np.ravel.");
    int rows = shape.group(1).isEmpty() ? 1 : Integer.parseInt(shape.group(1));
    int width = shape.group(2).isEmpty() ? 1 : Integer.parseInt(shape.group(2));
    int size = Integer.parseInt(type.group(3));
    kind.requireFew((long) rows * width);
    require(
        bytes.length == end + (long) rows * width * size, "is cut short, or followed by another.");
    boolean byColumns = header.matches("(?s).*'fortran_order': *True.*");
    List<Row> table = new ArrayList<>();
    for (int i = 0; i < rows && width > 0; i++) {
      List<String> row = new ArrayList<>();
      for (int c = 0; c < width; c++) {
        int at = end + size * (byColumns ? c * rows + i : i * width + c);
        row.add(text(bytes, at, size, type.group(2).charAt(0), type.group(1).equals(">")));
      }
      table.add(Row.of("Entry " + (i + 1), String.join(" ", row), row));
    }
    return table;
  }

  /** Takes NumPy's letter for the type of a number, and writes it so that it reads back exactly. */
  private static String text(byte[] bytes, int at, int size, char type, boolean bigEndian) {
    if (type == 'c') {
      String im = text(bytes, at + size / 2, size / 2, 'f', bigEndian);
      return text(bytes, at, size / 2, 'f', bigEndian) + (im.startsWith("-") ? "" : "+") + im + "j";
    }
    byte[] word = new byte[size];
    for (int k = 0; k < size; k++) {
      word[bigEndian ? k : size - 1 - k] = bytes[at + k];
    }
    BigInteger bits = type == 'i' ? new BigInteger(word) : new BigInteger(1, word);
    return type == 'f' ? Numbers.exact(real(bits, size)) : bits.toString();
  }

  private static double real(BigInteger bits, int size) {
    if (size <= 8) {
      int exponent = size == 8 ? 11 : size == 4 ? 8 : 5;
      return decode(bits, exponent, 8 * size - 1 - exponent, 0);
    }
    // No header tells x86's padded 80 bits from a quadruple, but only one reading is in range.
    double x86 = decode(bits, 15, 64, 1), quadruple = size < 16 ? 0 : decode(bits, 15, 112, 0);
    require(!(Math.abs(x86) > 0 && Math.abs(quadruple) > 0), "is unclear. Save it as float64.");
    return Math.abs(x86) > 0 || Double.isNaN(quadruple) || size < 16 ? x86 : quadruple;
  }

  /** Returns NaN for bits that are no number in the range of doubles. */
  private static double decode(BigInteger bits, int exponentBits, int fractionBits, int wholeBits) {
    int top = (1 << exponentBits) - 1, exponent = bits.shiftRight(fractionBits).intValue() & top;
    int point = fractionBits - wholeBits;
    BigInteger digits = bits.mod(BigInteger.ONE.shiftLeft(fractionBits));
    digits = exponent > 0 && wholeBits == 0 ? digits.setBit(point) : digits;
    double size = Math.scalb(digits.doubleValue(), Math.max(1, exponent) - top / 2 - point);
    boolean inRange =
        exponent < top && Double.isFinite(size) && (size > 0) == (digits.signum() > 0);
    boolean valid = inRange && digits.testBit(point) == (exponent > 0);
    return !valid ? Double.NaN : bits.testBit(exponentBits + fractionBits) ? -size : size;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InvalidInputException("The NumPy array " + otherwise);
    }
  }
}
