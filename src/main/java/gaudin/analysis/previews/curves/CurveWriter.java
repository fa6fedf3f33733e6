package gaudin.analysis.previews.curves;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes.Row;
import gaudin.physics.GaudinFamily;
import gaudin.tracking.BranchPoint;
import gaudin.tracking.lanes.PathRecorder;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Writes the {@link Curve} of one path while it is followed. */
public final class CurveWriter implements PathRecorder {
  /** That of single precision, through a cubic's weights. */
  static final double ROUNDING = 2e-7;

  /**
   * A piece is halved while it misses by more than this share, and more than its step is in doubt.
   */
  private static final double FINE = 1.5e-4;

  /** The frequencies of a spectrum span about this share of its Re γ / g. */
  private static final double FLATNESS = 0.1;

  /** A step's last term may be this share of the value. */
  private static final double LAST_TERM = 2.5e-3;

  /**
   * A step that leaves more than this share in doubt is taken again at half its length, twice at
   * most.
   */
  private static final double MOST_DOUBT = 3.3e-4;

  private static final int MOST_REFUSALS = 2;

  private static final double MISPLACED = 3e-7;
  private static final int MOST_HALVINGS = 4;
  private static final double[] NODES = {0.25, 0.75, 1};
  private static final double[] TRIALS = {0.09, 0.5, 0.91};
  private static final double TRIAL_MARGIN = 2.5;

  /**
   * What a step's two corrections leave in doubt, in each part and as a share that may be in
   * either.
   */
  private static final double TURN_DOUBT = 0.2;

  private static final double BEND_DOUBT = 0.05;
  private static final double CROSSTALK = 0.1;

  /**
   * The stretch of g from a start over a signed length in log g, for one sector.
   *
   * @param coarseness a factor on all errors that are allowed
   */
  public record Leg(
      GaudinFamily family, double sz, double start, double length, double coarseness) {
    double direction() {
      return Math.signum(length);
    }

    double coupling(double x) {
      return start * Math.exp(direction() * x);
    }

    /** Returns the Re γ / g and the Im γ that a change in Σv makes. */
    Complex parts(Complex excess, double g) {
      return ofCartesian(
          family.slope() * excess.real() - excess.imag() / g,
          family.slope() * g * excess.imag() + excess.real());
    }
  }

  private final LegCurves curves;
  private final Leg leg;
  private final Curve reader = new Curve();
  private int[] pieces = new int[24 * Curve.STRIDE];
  private int used;
  private double place;
  private Row series = Row.of(0);
  private @Nullable Stride stride;
  private int refusals;
  private double rateDoubt;
  private double frequencyDoubt;

  CurveWriter(LegCurves curves, Leg leg) {
    this.curves = curves;
    this.leg = leg;
  }

  @Override
  public CurveWriter copy() {
    CurveWriter copy = new CurveWriter(curves, leg);
    copy.pieces = pieces.clone();
    copy.used = used;
    copy.place = place;
    return copy;
  }

  /** Unless a step to the point was announced, the curve has a gap before it. */
  @Override
  public void reach(double along, Row terms) {
    double x = Math.abs(along + leg.length);
    Stride taken = stride;
    if (used == 0) {
      addGap(0, terms.get(0));
    }
    if ((float) x > (float) place) {
      if (taken == null) {
        addGap(x, terms.get(0));
      } else {
        measure(taken, x, terms);
        refusals = 0;
        addStride(taken, (float) place, (float) x);
      }
    }
    place = x;
    series = terms;
    stride = null;
  }

  @Override
  public double limit(double reach) {
    int order = series.length() - 1;
    double fine = Math.pow(allowed() / series.size(order), 1.0 / order);
    return fine < reach ? Math.max(0.4 * reach, fine) : reach;
  }

  /** Returns how large the last term of a step in Σv may be. */
  private double allowed() {
    double g = leg.coupling(place), slope = leg.family.slope();
    Complex value = parts(series.get(0), place);
    double rate = Math.abs(value.real()), frequency = Math.abs(value.imag()) + FLATNESS * rate;
    double least = Math.min(rate / (slope + 1 / g), frequency / (slope * g + 1));
    return LAST_TERM * leg.coarseness * least;
  }

  @Override
  public void stepPlainly() {
    stride = new Stride(series, null, 0, leg.direction());
  }

  @Override
  public void stepAtBranch(BranchPoint branch, double across) {
    stride = new Stride(branch.composed(series), branch.root(), across, leg.direction());
  }

  /** Whatever of the leg was not reached is a gap. */
  @Override
  public void finish(int slot, int conjugateSlot) {
    if (used == 0) {
      addGap(0, Complex.ZERO);
    }
    if (used == Curve.STRIDE || place < Math.abs(leg.length) - 1e-12) {
      addGap(Math.abs(leg.length), Complex.ZERO);
    }
    int[] curve = Arrays.copyOf(pieces, used);
    if (slot >= 0) {
      curves.keep(slot, curve, false);
    }
    if (conjugateSlot >= 0) {
      curves.keep(conjugateSlot, curve, true);
    }
  }

  private Complex parts(Complex excess, double x) {
    return leg.parts(excess, leg.coupling(x)).add(leg.family.rapidityShift(leg.sz));
  }

  private void open(double end, double branch) {
    if (used == pieces.length) {
      pieces = Arrays.copyOf(pieces, 2 * used);
    }
    pieces[used + Curve.END] = Curve.bits(end);
    pieces[used + Curve.BRANCH] = Curve.bits(branch);
  }

  private void setNode(int node, Complex parts) {
    pieces[used + Curve.VALUES + 2 * node] = Curve.bits(parts.real());
    pieces[used + Curve.VALUES + 2 * node + 1] = Curve.bits(parts.imag());
  }

  private void addGap(double end, Complex excess) {
    open(end, Double.NaN);
    for (int node = 0; node < NODES.length; node++) {
      setNode(node, parts(excess, end));
    }
    pieces[used + Curve.ERRORS] = Curve.errors(Double.NaN, Double.NaN);
    used += Curve.STRIDE;
  }

  @Override
  public boolean refuses(double along, Row terms) {
    double x = Math.abs(along + leg.length);
    if (stride == null || !((float) x > (float) place) || refusals == MOST_REFUSALS) {
      return false;
    }
    measure(stride, x, terms);
    Complex value = parts(terms.get(0), x);
    double rate = Math.abs(value.real());
    double most = MOST_DOUBT * leg.coarseness;
    boolean refused =
        rateDoubt > most * rate
            || frequencyDoubt > most * (Math.abs(value.imag()) + FLATNESS * rate);
    refusals += refused ? 1 : 0;
    return refused;
  }

  private void measure(Stride taken, double x, Row terms) {
    taken.meet(x - place, terms.get(0), terms.get(1));
    double g = leg.coupling(x), slope = leg.family.slope();
    Complex bend = leg.parts(taken.bend(), g), turn = leg.parts(taken.turn(), g);
    double either =
        CROSSTALK
            * (TURN_DOUBT * Math.sqrt(taken.turn().norm())
                + BEND_DOUBT * Math.sqrt(taken.bend().norm()));
    rateDoubt =
        TURN_DOUBT * Math.abs(turn.real())
            + BEND_DOUBT * Math.abs(bend.real())
            + either * (slope + 1 / g);
    frequencyDoubt =
        TURN_DOUBT * Math.abs(turn.imag())
            + BEND_DOUBT * Math.abs(bend.imag())
            + either * (slope * g + 1);
  }

  private void addStride(Stride taken, float from, float to) {
    float branch = (float) (place + taken.branch());
    if (branch > from && branch < to) {
      addPiece(taken, from, branch, branch, 0);
      addPiece(taken, branch, to, branch, 0);
    } else {
      addPiece(taken, from, to, branch, 0);
    }
  }

  /** Returns the x at a share of a piece's own variable. */
  private static double between(double from, double to, double branch, double share) {
    double first = Curve.stretched(from, branch),
        at = first + share * (Curve.stretched(to, branch) - first);
    return Double.isNaN(branch) ? at : branch + Math.copySign(at * at, from + to - 2 * branch);
  }

  private void addPiece(Stride taken, float from, float to, float branch, int halvings) {
    open(to, branch);
    for (int node = 0; node < NODES.length; node++) {
      double x = between(from, to, branch, NODES[node]);
      setNode(node, parts(taken.at(x - place), x));
    }
    double rateMiss = 0, frequencyMiss = 0, rate = 0, frequency = 0;
    for (double trial : TRIALS) {
      double x = between(from, to, branch, trial);
      Complex wanted = parts(taken.at(x - place), x);
      reader.readPiece(pieces, used, x);
      rateMiss = Math.max(rateMiss, TRIAL_MARGIN * Math.abs(reader.rate - wanted.real()));
      frequencyMiss =
          Math.max(frequencyMiss, TRIAL_MARGIN * Math.abs(reader.frequency - wanted.imag()));
      rate = Math.max(rate, Math.abs(wanted.real()));
      frequency = Math.max(frequency, Math.abs(wanted.imag()));
    }
    if (from == branch || to == branch) {
      // Single precision misplaces the branch point, and a state moves as the root of that.
      double
          shift =
              taken.at(to - place).subtract(taken.at(from - place)).abs()
                  * Math.sqrt(MISPLACED / (to - from)),
          g = leg.coupling(to);
      rateMiss += shift * (leg.family.slope() + 1 / g);
      frequencyMiss += shift * (leg.family.slope() * g + 1);
    }
    float middle = (float) between(from, to, branch, 0.5);
    double fine = FINE * leg.coarseness;
    boolean coarse =
        rateMiss > rateDoubt + fine * rate
            || frequencyMiss > frequencyDoubt + fine * (frequency + FLATNESS * rate);
    if (coarse && halvings < MOST_HALVINGS && middle > from && middle < to) {
      addPiece(taken, from, middle, branch, halvings + 1);
      addPiece(taken, middle, to, branch, halvings + 1);
    } else {
      pieces[used + Curve.ERRORS] =
          Curve.errors(
              rateMiss + rateDoubt + ROUNDING * rate,
              frequencyMiss + frequencyDoubt + ROUNDING * (frequency + rate * leg.coupling(to)));
      used += Curve.STRIDE;
    }
  }
}
