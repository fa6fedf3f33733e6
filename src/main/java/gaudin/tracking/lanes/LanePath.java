package gaudin.tracking.lanes;

import static java.util.Objects.requireNonNull;

import gaudin.equations.Determinant;
import gaudin.tracking.NearbySingularity;
import gaudin.tracking.StepControl;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is remembered about the state in one lane. Its place is t = log(g / target): {@link #along}
 * the route's ray, which ends at 0, and at an {@link #angle} to the target.
 */
public final class LanePath {
  /**
   * In S^z = 0 a state's PT partner is the conjugate of where the state itself ends if it follows
   * the mirrored route, above the axis. One path serves both until a singularity lies between the
   * two routes.
   */
  public enum Role {
    OWN,
    BOTH,
    PARTNER
  }

  public final int slot;
  public Role role;

  /** The last confirmed point. Empty for a path that has yet to start at weak coupling. */
  double[] point;

  /** Null unless the path is recorded. */
  public @Nullable PathRecorder recorder;

  public List<NearbySingularity> singularities = List.of();

  double along;
  double angle;
  double pointAlong;
  double pointAngle;

  /** The phase that a branch point adds to the determinant on the step in hand. */
  double branchTurn;

  /** A branch point near the axis that the step in hand passes. */
  @Nullable NearbySingularity singularity;

  @Nullable NearbySingularity singularityAtSplit;

  /** Whether the path has passed the route's corner. */
  boolean onArc;

  /** Newton's last correction, by which the point of the series is off. */
  double lastCorrection;

  @Nullable StepControl control;

  /** Makes a path from weak coupling, for a state and its PT partner, which may be itself. */
  public LanePath(int slot, int partner) {
    this(slot, slot == partner ? Role.OWN : Role.BOTH, new double[0], 0);
  }

  /** Makes a path from a solution on the axis. It takes over the point. */
  public LanePath(int slot, Role role, double[] point, double along) {
    this.slot = slot;
    this.role = role;
    this.point = point;
    this.along = pointAlong = along;
  }

  public int steps() {
    return control == null ? 0 : control.steps();
  }

  /** Judges the last step, if that is still open, by the first correction at its end. */
  public boolean confirms(double correction, Supplier<Determinant> determinant) {
    double length = stepLength();
    return length == 0
        || (control().isNear(correction) && control().confirms(length, determinant, branchTurn));
  }

  /** Goes back to the last confirmed point, to go on from there with other settings. */
  public LanePath restarted() {
    rejectStep();
    control = null;
    return this;
  }

  StepControl control() {
    return requireNonNull(control);
  }

  /** Leaves the partner to a new path, which starts from the last confirmed point. */
  LanePath split() {
    LanePath partner = new LanePath(slot, Role.PARTNER, point.clone(), pointAlong);
    role = Role.OWN;
    partner.angle = partner.pointAngle = pointAngle;
    partner.control = control().copy();
    partner.singularities = singularities;
    partner.singularityAtSplit = singularity;
    partner.recorder = recorder == null ? null : recorder.copy();
    return partner;
  }

  boolean isAtTarget() {
    return along == 0 && angle == 0;
  }

  /** Returns the length of the step from the last confirmed point. */
  double stepLength() {
    double forward = along - pointAlong, across = angle - pointAngle;
    return Math.sqrt(forward * forward + across * across);
  }

  void aimAt(double nextAlong, double nextAngle, double turn) {
    along = nextAlong;
    angle = nextAngle;
    branchTurn = turn;
  }

  /** Makes the present place the last confirmed one. */
  void confirm() {
    pointAlong = along;
    pointAngle = angle;
    onArc |= along == 0;
    if (singularity != null) {
      singularities = Stream.concat(singularities.stream(), Stream.of(singularity)).toList();
      singularity = null;
    }
  }

  void rejectStep() {
    aimAt(pointAlong, pointAngle, 0);
    singularity = null;
  }
}
