package gaudin.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** Something drawn in a panel, in data coordinates. Sizes are in pixels beside 13-pixel text. */
public sealed interface Mark {
  /** Returns the marks of one kind. */
  static <M extends Mark> Stream<M> all(List<Mark> marks, Class<M> kind) {
    return marks.stream().filter(kind::isInstance).map(kind::cast);
  }

  /** The look of a point. */
  enum Shape {
    DOT,
    RING,
    /** A thin open circle, which just encloses the dot of the same radius. */
    CIRCLE,
    CROSS
  }

  /**
   * Points, as a window on columns that may be shared.
   *
   * @param series what they are, for exported data; decoration has none
   * @param names gives each index the label of its state, or nothing
   */
  record Points(
      String series,
      double[] x,
      double[] y,
      int from,
      int to,
      double xFactor,
      Shape shape,
      Ink ink,
      double radius,
      IntFunction<String> names)
      implements Mark {
    public static Points of(
        String series, double[] x, double[] y, Shape shape, Ink ink, double radius) {
      return new Points(series, x, y, 0, x.length, 1, shape, ink, radius, i -> "");
    }

    public static Points of(
        String series, List<Complex> values, double xFactor, Shape shape, Ink ink, double radius) {
      return of(
          series,
          values.stream().mapToDouble(z -> z.real() * xFactor).toArray(),
          values.stream().mapToDouble(Complex::imag).toArray(),
          shape,
          ink,
          radius);
    }

    public Points atLeast(double least) {
      return new Points(
          series, x, y, from, to, xFactor, shape, ink, Math.max(least, radius), names);
    }

    public Points faded() {
      return new Points(series, x, y, from, to, xFactor, shape, ink.faded(), radius, names);
    }

    public Points only(IntPredicate kept) {
      int[] indices = IntStream.range(from, to).filter(kept).toArray();
      return new Points(
          series,
          Arrays.stream(indices).mapToDouble(i -> x[i]).toArray(),
          Arrays.stream(indices).mapToDouble(i -> y[i]).toArray(),
          0,
          indices.length,
          xFactor,
          shape,
          ink,
          radius,
          i -> names.apply(indices[i]));
    }

    public Points lowered(double by) {
      return new Points(
          series,
          Arrays.copyOfRange(x, from, to),
          Arrays.stream(y, from, to).map(value -> value - by).toArray(),
          0,
          to - from,
          xFactor,
          shape,
          ink,
          radius,
          i -> names.apply(from + i));
    }

    /** Returns the indices of the points that lie within two axes. */
    public IntStream inSight(Axis across, Axis up) {
      return IntStream.range(from, to).filter(i -> across.holds(xAt(i)) && up.holds(y[i]));
    }

    public double xAt(int index) {
      return x[index] * xFactor;
    }
  }

  /**
   * A line through points.
   *
   * @param state the label that a click selects, or nothing
   * @param tag written beside its last point, or nothing
   */
  record Curve(
      String series,
      double[] x,
      double[] y,
      Ink ink,
      double width,
      boolean dashed,
      String state,
      String tag)
      implements Mark {
    public static Curve of(
        String series, double[] x, double[] y, Ink ink, double width, boolean dashed) {
      return new Curve(series, x, y, ink, width, dashed, "", "");
    }
  }

  /**
   * Points that go into data files only, because other marks draw them. They are made on demand.
   */
  record DataOnly(Supplier<Stream<Points>> points) implements Mark {}

  /** A filled polygon. */
  record Area(double[] x, double[] y, Ink ink) implements Mark {
    public static Area box(double left, double right, double bottom, double top, Ink ink) {
      return between(
          new double[] {left, right}, new double[] {bottom, bottom}, new double[] {top, top}, ink);
    }

    /** Returns the band between two curves. */
    public static Area between(double[] x, double[] low, double[] high, Ink ink) {
      return new Area(thereAndBack(x, x), thereAndBack(low, high), ink);
    }

    private static double[] thereAndBack(double[] there, double[] back) {
      return IntStream.range(0, 2 * there.length)
          .mapToDouble(i -> i < there.length ? there[i] : back[2 * there.length - 1 - i])
          .toArray();
    }
  }

  /** A value at a place, and the area whose colour shows it. */
  record Cell(double x, double y, double value, Area area) {}

  /** A map of values. */
  record Cells(String series, List<Cell> cells) implements Mark {}

  /** A line of text, centred below a point. */
  record Text(double x, double y, String text, Ink ink) implements Mark {}

  /** A vertical line across the panel. */
  record Rule(double x, Ink ink, boolean dotted, String tag) implements Mark {}

  /** A thin box round a part of the plane. */
  record Frame(Axis x, Axis y) implements Mark {}

  /** Two half-lines from the origin into negative x, with this slope and its opposite. */
  record Rays(double slope, String tag) implements Mark {}

  /** Points with a note that explains them. The note is written only while one is in sight. */
  record Explained(Points points, Note note) implements Mark {}

  /**
   * A line of text, after a sample of a line or point if it belongs to the key. It goes to a clear
   * place at the edge of the panel, at best the top corner of its own side, or else above the
   * panel.
   */
  record Note(String text, Ink ink, boolean right, Sample sample) implements Mark {
    private static final Pattern WORD = Pattern.compile("[a-z]{3}");

    public static Note of(String text, Ink ink) {
      return new Note(text, ink, true, Sample.NONE);
    }

    /** Returns whether a text is a formula such as "g = 0.5", which has no words to explain it. */
    public static boolean isFormula(String text) {
      return !WORD.matcher(text).find();
    }

    public boolean isKey() {
      return sample != Sample.NONE;
    }

    /** Returns whether it names its panel by a formula. */
    public boolean isLabel() {
      return !isKey() && isFormula(text);
    }
  }

  /** What stands before a note. */
  enum Sample {
    NONE,
    LINE,
    DASHES,
    DOT,
    RING,
    CROSS
  }
}
