package gaudin.figure;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** A labelled range. */
public record Axis(String label, double min, double max, Scale scale) {
  private static final double MARGIN = 0.05;

  /** How values are spaced, and ticked. */
  public enum Scale {
    LINEAR,
    LOGARITHMIC,
    /** Linear, with ticks at whole numbers only. */
    WHOLE,
    /** Linear, with no ticks. A panel with two such axes keeps circles round. */
    BARE
  }

  public static Axis linear(String label, double min, double max) {
    return new Axis(label, min, max, Scale.LINEAR);
  }

  public static Axis logarithmic(String label, double min, double max) {
    return new Axis(label, min, max, Scale.LOGARITHMIC);
  }

  public static Axis bare(double min, double max) {
    return new Axis("", min, max, Scale.BARE);
  }

  public boolean isBare() {
    return scale == Scale.BARE;
  }

  public boolean logarithmic() {
    return scale == Scale.LOGARITHMIC;
  }

  public Axis whole() {
    return new Axis(label, min, max, Scale.WHOLE);
  }

  /** Returns a linear axis that holds these bounds with a margin, even if they coincide. */
  public static Axis around(String label, double min, double max) {
    if (!(min <= max)) {
      return Axis.linear(label, -1, 1);
    }
    double size = Math.max(Math.abs(min), Math.abs(max));
    double margin = max - min > 1e-9 * size ? MARGIN * (max - min) : size > 0 ? MARGIN * size : 1;
    return Axis.linear(label, min - margin, max + margin);
  }

  public static Axis around(String label, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    return around(label, range.getMin(), range.getMax());
  }

  public double scaled(double value) {
    return logarithmic() ? Math.log10(value) : value;
  }

  public double unscaled(double scaled) {
    return logarithmic() ? Math.pow(10, scaled) : scaled;
  }

  /** Returns 0 at the lower end and 1 at the upper. */
  public double share(double value) {
    return (scaled(value) - scaled(min)) / (scaled(max) - scaled(min));
  }

  public boolean holds(double value) {
    return value >= min && value <= max;
  }

  public Axis withLabel(String text) {
    return new Axis(text, min, max, scale);
  }

  public double valueAt(double share) {
    return unscaled(scaled(min) + share * (scaled(max) - scaled(min)));
  }

  /** Returns the axis with another range, unless that cannot be drawn. */
  public Axis withRange(double low, double high) {
    double width = scaled(high) - scaled(low);
    boolean usable =
        Double.isFinite(width)
            && width > 1e-13 * Math.abs(scaled(high))
            && width > 1e-200
            && Math.abs(high) < 1e200
            && Math.abs(low) < 1e200;
    return usable ? new Axis(label, low, high, scale) : this;
  }

  public Axis union(Axis other) {
    return withRange(Math.min(min, other.min), Math.max(max, other.max));
  }
}
