package gaudin.tracking.lanes;

import static java.util.Objects.requireNonNull;

import gaudin.tracking.BranchSighting;
import gaudin.tracking.PhaseGuard;
import gaudin.tracking.curves.CurveWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the tracker remembers about the state in one lane. Its place is t = log(g / target): {@link
 * #along} the route's ray, which ends at 0, and at an {@link #angle} to the target.
 */
public final class BethePath {
  final int slot;
  public Role role;
  double along;
  double angle;

  /** The step from the last confirmed point, and the phase that a fork adds to it. */
  double stepAlong;

  double stepAngle;
  double forkTurn;

  /** The last confirmed point. */
  public final double[] point;

  double pointAlong;
  double pointAngle;

  /** Null until the first point is confirmed. */
  @Nullable PhaseGuard guard;

  /** Whether the path has passed the route's corner. */
  boolean onArc;

  /** Whether the lane's point is good, so that its series can be used. */
  boolean confirmed;

  /** A real exceptional point that the step in hand passes. */
  @Nullable BranchSighting sighting;

  List<BranchSighting> sightings = List.of();

  /** Newton's last correction, by which the point of the series is off. */
  double lastCorrection;

  /** Null unless the path is part of a sweep. */
  @Nullable CurveWriter curve;

  int steps;
  int failures;

  /**
   * In S^z = 0 a state's PT partner is the conjugate of where the state itself ends if it follows
   * the mirrored route, above the axis. One path serves both until a singularity lies between the
   * two routes.
   */
  enum Role {
    OWN,
    BOTH,
    PARTNER
  }

  /** Takes over the point. */
  public BethePath(int slot, Role role, double[] point) {
    this.slot = slot;
    this.role = role;
    this.point = point;
  }

  /** Leaves the partner to a new path, which starts from the last confirmed point. */
  BethePath split() {
    BethePath partner = new BethePath(slot, Role.PARTNER, point.clone());
    role = Role.OWN;

    partner.along = partner.pointAlong = pointAlong;
    partner.angle = partner.pointAngle = pointAngle;
    partner.guard = requireNonNull(guard).copy();
    partner.sightings = sightings;
    partner.curve = curve == null ? null : curve.copy();
    return partner;
  }

  boolean isAtTarget() {
    return along == 0 && angle == 0;
  }

  double stepLength() {
    return Math.sqrt(stepAlong * stepAlong + stepAngle * stepAngle);
  }

  void aimAt(double nextAlong, double nextAngle, double turn) {
    stepAlong = nextAlong - pointAlong;
    stepAngle = nextAngle - pointAngle;
    along = nextAlong;
    angle = nextAngle;
    forkTurn = turn;
  }
}
