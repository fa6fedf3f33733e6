package gaudin.analysis.previews.curves;

/**
 * Reads a state's Re γ / g and Im γ along one leg of a sweep. Both level off at weak and at strong
 * coupling. The place x is the distance in log g from the leg's start.
 *
 * <p>A curve is an array of pieces in single precision. The first only holds the starting values.
 * Each other is a cubic through the end of the one before and three more nodes. Beside a branch
 * point at x* it is a cubic in √|x − x*|.
 */
public final class Curve {
  static final int END = 0;
  static final int BRANCH = 1;

  /** The two error bounds, as the upper halves of floats. */
  static final int ERRORS = 2;

  /** Both parts at z = 1/4, 3/4 and 1. */
  static final int VALUES = 3;

  static final int STRIDE = 9;

  /** The result of the last {@link #read}: Re γ / g, Im γ, and bounds on their errors. */
  public double rate;

  public double frequency;
  public double rateError;
  public double frequencyError;

  /** Keeps the compiler from dropping a prefetch. */
  int touched;

  /** Searches from a given piece, counted from 1, and returns the one that it read. */
  public int read(int[] pieces, double x, int first) {
    int at = first * STRIDE;
    while (at > STRIDE && x <= number(pieces, at - STRIDE + END)) {
      at -= STRIDE;
    }
    while (at + STRIDE < pieces.length && x > number(pieces, at + END)) {
      at += STRIDE;
    }
    readPiece(pieces, at, x);
    return at / STRIDE;
  }

  void readPiece(int[] pieces, int at, double x) {
    double branch = number(pieces, at + BRANCH);
    double from = stretched(number(pieces, at - STRIDE + END), branch),
        to = stretched(number(pieces, at + END), branch);
    double z = (stretched(x, branch) - from) / (to - from);
    double a = z - 0.25, b = z - 0.75, c = z - 1;
    double w0 = a * b * c * (-16.0 / 3),
        w1 = z * b * c * (32.0 / 3),
        w2 = z * a * c * (-32.0 / 3),
        w3 = z * a * b * (16.0 / 3);
    int v = at + VALUES;
    rate =
        w0 * number(pieces, at - 2)
            + w1 * number(pieces, v)
            + w2 * number(pieces, v + 2)
            + w3 * number(pieces, v + 4);
    frequency =
        w0 * number(pieces, at - 1)
            + w1 * number(pieces, v + 1)
            + w2 * number(pieces, v + 3)
            + w3 * number(pieces, v + 5);
    rateError = Float.intBitsToFloat(pieces[at + ERRORS] & 0xffff0000);
    frequencyError = Float.intBitsToFloat(pieces[at + ERRORS] << 16);
  }

  static double stretched(double x, double branch) {
    return Double.isNaN(branch) ? x : Math.sqrt(Math.abs(x - branch));
  }

  static double number(int[] pieces, int index) {
    return Float.intBitsToFloat(pieces[index]);
  }

  static int bits(double number) {
    return Float.floatToIntBits((float) number);
  }

  /** Rounds both up. What is no number becomes infinite. */
  static int errors(double first, double second) {
    return upperHalf(first) << 16 | upperHalf(second);
  }

  private static int upperHalf(double error) {
    return error < 1e38 ? (bits(error) >>> 16) + 1 : bits(Double.POSITIVE_INFINITY) >>> 16;
  }

  /** Returns the curve of a state whose two parts do not change. */
  public static int[] constant(double length, double rate, double frequency) {
    int[] pieces = new int[2 * STRIDE];
    for (int at = STRIDE - 2; at < pieces.length; at += at == STRIDE - 2 ? 2 + VALUES : 2) {
      pieces[at] = bits(rate);
      pieces[at + 1] = bits(frequency);
    }
    pieces[STRIDE + END] = bits(length);
    pieces[STRIDE + BRANCH] = bits(Double.NaN);
    pieces[STRIDE + ERRORS] =
        errors(CurveWriter.ROUNDING * Math.abs(rate), CurveWriter.ROUNDING * Math.abs(frequency));
    return pieces;
  }
}
