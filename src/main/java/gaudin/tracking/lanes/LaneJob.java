package gaudin.tracking.lanes;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.tracking.SlotColumns;
import gaudin.tracking.curves.LegCurves;
import java.util.function.IntConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * What all lanes of one spectrum share.
 *
 * @param g the target: real, or imaginary for the Hermitian model
 * @param target |g|
 * @param rayAngle the angle from the target to the ray of the route
 * @param nearby a spectrum with the same slots at another coupling, to continue from
 * @param nearbyAlong the logarithm of its coupling over the target
 * @param curves where to write the way from there, if that is wanted
 * @param solved told how many more states are done
 */
public record LaneJob(
    SlotColumns results,
    Complex g,
    double target,
    double rayAngle,
    @Nullable SolvedSpectrum nearby,
    double nearbyAlong,
    boolean findsEps,
    @Nullable LegCurves curves,
    IntConsumer solved) {

  boolean isHermitian() {
    return g.real() == 0;
  }

  Complex coupling(BethePath path) {
    return coupling(path.along, path.angle);
  }

  Complex confirmedCoupling(BethePath path) {
    return coupling(path.pointAlong, path.pointAngle);
  }

  /** The angle is at most 0.01, where short series are exact enough. */
  private Complex coupling(double along, double angle) {
    double size = Math.exp(along), square = angle * angle;
    double cosine = size * (1 - square / 2 * (1 - square / 12));
    double sine = size * angle * (1 - square / 6);
    return ofCartesian(g.real() * cosine - g.imag() * sine, g.real() * sine + g.imag() * cosine);
  }
}
