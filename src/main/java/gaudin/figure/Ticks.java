package gaudin.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Round values along an axis, with their labels. */
public final class Ticks {
  /** One tick. */
  public record Tick(double value, String label) {}

  /** On a longer logarithmic axis, the ticks inside each decade would run together. */
  private static final int MOST_DIVIDED_DECADES = 6;

  private Ticks() {}

  /** Returns ticks whose labels do not touch, on an axis this many font sizes long. */
  public static List<Tick> of(Axis axis, double length, boolean horizontal) {
    if (axis.isBare()) {
      return List.of();
    }
    for (int most = (int) Math.max(3, Math.min(10, length / (horizontal ? 3.4 : 2.1))); ; most--) {
      List<Tick> ticks = atMost(axis, most);
      // One tick alone gives no scale.
      ticks = ticks.size() < 2 ? atMost(axis, 2 * most) : ticks;
      int widest = ticks.stream().mapToInt(tick -> tick.label.length()).max().orElse(0);
      if (!horizontal || most <= 2 || (0.64 * widest + 1) * ticks.size() <= length) {
        return ticks;
      }
    }
  }

  /** Gives all plain numbers of a linear axis the same number of decimals, as journals do. */
  public static List<Tick> withEqualDecimals(Axis axis, List<Tick> ticks) {
    if (axis.logarithmic() || !ticks.stream().allMatch(tick -> tick.label.matches("−?[\\d.]+"))) {
      return ticks;
    }
    List<BigDecimal> values =
        ticks.stream().map(tick -> new BigDecimal(tick.label.replace('−', '-'))).toList();
    int decimals = values.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    return values.stream()
        .map(value -> value.setScale(decimals, RoundingMode.UNNECESSARY))
        .map(value -> new Tick(value.doubleValue(), value.toPlainString().replace('-', '−')))
        .toList();
  }

  /** Returns the places of the short, unlabelled ticks. Some coincide with the given ones. */
  public static double[] minor(Axis axis, List<Tick> major) {
    if (major.size() < 2 || axis.scale() == Axis.Scale.WHOLE) {
      return new double[0];
    }
    if (hasDecades(axis)) {
      int first = (int) Math.floor(Math.log10(axis.min())), last = (int) Math.log10(axis.max());
      return IntStream.rangeClosed(first, last)
          .boxed()
          .flatMapToDouble(
              power ->
                  IntStream.rangeClosed(1, last - first > MOST_DIVIDED_DECADES ? 1 : 9)
                      .mapToDouble(digit -> digit * Math.pow(10, power)))
          .filter(axis::holds)
          .toArray();
    }
    double step = major.get(1).value - major.get(0).value;
    return IntStream.rangeClosed(0, major.size())
        .mapToDouble(i -> major.get(0).value + (i - 0.5) * step)
        .filter(axis::holds)
        .toArray();
  }

  private static boolean hasDecades(Axis axis) {
    return axis.logarithmic() && axis.max() > 8 * axis.min();
  }

  private static List<Tick> atMost(Axis axis, int most) {
    if (hasDecades(axis)) {
      return decades(axis, most);
    }
    // A step that has underflowed has no power of ten.
    double finest = axis.scale() == Axis.Scale.WHOLE ? 1 : Double.MIN_NORMAL;
    double rough = Math.max((axis.max() - axis.min()) / most, finest);
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    BigDecimal step =
        BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10)
            .scaleByPowerOfTen(exponent);
    BigDecimal value =
        new BigDecimal(axis.min()).divide(step, 0, RoundingMode.CEILING).multiply(step);
    List<Tick> ticks = new ArrayList<>();
    for (; value.doubleValue() <= axis.max() && ticks.size() <= most + 1; value = value.add(step)) {
      ticks.add(new Tick(value.doubleValue(), label(value)));
    }
    return ticks;
  }

  private static List<Tick> decades(Axis axis, int most) {
    double span = Math.log10(axis.max() / axis.min());
    int stride = (int) Math.ceil(span / most);
    List<Tick> ticks = new ArrayList<>();
    for (int power = Math.floorDiv((int) Math.floor(Math.log10(axis.min())), stride) * stride;
        power <= Math.log10(axis.max()) + 1e-9;
        power += stride) {
      for (int digit : 3 * span <= most ? new int[] {1, 2, 5} : new int[] {1}) {
        BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        if (value.doubleValue() >= axis.min() * (1 - 1e-9)
            && value.doubleValue() <= axis.max() * (1 + 1e-9)) {
          ticks.add(new Tick(value.doubleValue(), label(value)));
        }
      }
    }
    return ticks;
  }

  private static String label(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    int exponent = plain.precision() - plain.scale() - 1;
    if (plain.signum() == 0 || (exponent >= -4 && exponent < 6)) {
      return plain.toPlainString().replace('-', '−');
    }
    String digits = plain.movePointLeft(exponent).stripTrailingZeros().toPlainString();
    return (digits.equals("1") ? "" : digits.replace('-', '−') + "×")
        + "10"
        + Scripts.raised(exponent);
  }
}
