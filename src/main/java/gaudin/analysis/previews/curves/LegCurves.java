package gaudin.analysis.previews.curves;

import gaudin.physics.Sector;
import gaudin.tracking.lanes.Recording;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The curves of all solved slots over one leg of a sweep. Threads write to different slots. */
public final class LegCurves implements Recording {
  private final double start;
  private final double length;
  private final double coarseness;
  private final int[] @Nullable [] curves;

  /** Whether a slot holds the curve of its conjugate, as the PT partner of a path does. */
  private final boolean[] conjugated;

  /** The piece that each slot read last. A search from there touches little memory. */
  private final char[] cursors;

  /** Takes a factor on the errors that the curves may have. */
  public LegCurves(int slots, double start, double end, double coarseness) {
    this.coarseness = coarseness;
    this.start = start;
    length = Math.log(end / start);
    curves = new int[slots][];
    conjugated = new boolean[slots];
    cursors = new char[slots];
  }

  @Override
  public void forget(int slot) {
    curves[slot] = null;
  }

  @Override
  public CurveWriter start(Sector sector) {
    return new CurveWriter(
        this, new CurveWriter.Leg(sector.family(), sector.sz(), start, length, coarseness));
  }

  /** Returns the place of a coupling. */
  public double place(double g) {
    return Math.abs(Math.log(g / start));
  }

  public boolean covers(double g) {
    double share = Math.log(g / start) / length;
    return share >= 0 && share <= 1;
  }

  public void keep(int slot, int[] curve, boolean conjugate) {
    curves[slot] = curve;
    conjugated[slot] = conjugate;
  }

  public boolean has(int slot) {
    return curves[slot] != null;
  }

  /**
   * Brings the pieces of some slots into the cache. These loads overlap, where those of {@link
   * #read} would each wait for memory in turn.
   */
  public void prefetch(int from, int to, Curve reader) {
    int sum = 0;
    for (int slot = from; slot < to; slot++) {
      int[] curve = curves[slot];
      if (curve != null) {
        int at = cursors[slot] * Curve.STRIDE;
        sum += curve[Math.max(0, at - Curve.STRIDE)] + curve[at] + curve[at + Curve.STRIDE - 1];
      }
    }
    reader.touched = sum;
  }

  /** Reads a slot into the reader. One that has no curve gets infinite errors. */
  public void read(int slot, double x, Curve reader) {
    int[] curve = curves[slot];
    if (curve == null) {
      reader.rate = reader.frequency = 0;
      reader.rateError = reader.frequencyError = Double.POSITIVE_INFINITY;
    } else {
      cursors[slot] = (char) reader.read(curve, x, Math.max(1, cursors[slot]));
      reader.frequency *= conjugated[slot] ? -1 : 1;
    }
  }

  public long bytes() {
    return Arrays.stream(curves)
        .mapToLong(curve -> curve == null ? 0 : 4L * curve.length + 24)
        .sum();
  }
}
