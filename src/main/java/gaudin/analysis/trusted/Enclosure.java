package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Ball;
import gaudin.analysis.trusted.balls.Disc;
import gaudin.analysis.trusted.balls.Dyadic;
import gaudin.model.Eigenstate;
import java.math.BigInteger;
import java.util.Arrays;

/** A proved eigenvector of 𝓛 and of all charges, with bounds on their eigenvalues. */
public final class Enclosure {
  /** The largest radius of a proved row, relative to the size of the operator. */
  private static final double SCALE_GOAL = 1e-9;

  /** The largest radius of a proved decay rate, relative to that rate. */
  private static final double RATE_GOAL = 1e-8;

  final TotalSpins sites;
  final double sz;

  final Charges charges;

  /** At Ω = g₀ = 0, γ lies within the radius of re + i im. */
  private final Dyadic re;

  private final Dyadic im;
  private final double radius;

  private Enclosure(
      TotalSpins sites, double sz, Charges charges, Dyadic re, Dyadic im, double radius) {
    this.sites = sites;
    this.sz = sz;
    this.charges = charges;
    this.re = re;
    this.im = im;
    this.radius = radius;
  }

  /**
   * Proves that there is a Bethe state ψ near a guess. By Gaudin's formula for the norm, ψᵀψ is the
   * determinant of the Jacobian up to factors W(v_a), so ψ is not zero. Its eigenvalue is γ = (d g
   * + i) (Σ v − Σ s ω) + W(0) g M. For the model and its Bethe ansatz, see M. Gaudin, J. Physique
   * 37, 1087 (1976).
   */
  public static Enclosure ofRapidities(TotalSpins sites, Rapidities guess) throws Unproved {
    double sz = guess.count() - sites.totalSpin;
    if (sz > sites.totalSpin || sites.isDiagonal(sz)) {
      throw new IllegalArgumentException("This sector has no Bethe states to prove.");
    }
    Krawczyk root = Krawczyk.test(sites, guess);
    ExactOperator operator = sites.operator;
    Dyadic x = guess.realSum().minus(sites.levelSum).plus(root.correction().re());
    Dyadic y = guess.imaginarySum().plus(root.correction().im());
    Dyadic p = Dyadic.of(operator.gRe).times(operator.slope);
    Dyadic q = Dyadic.of(operator.gIm).times(operator.slope).plus(1);
    Dyadic constant = Dyadic.of(operator.offset).times(sz);
    return new Enclosure(
        sites,
        sz,
        new Charges(operator.model.g(), root.charges()),
        p.times(x).minus(q.times(y)).plus(constant.times(operator.gRe)),
        p.times(y).plus(q.times(x)).plus(constant.times(operator.gIm)),
        Disc.up((p.upper() + q.upper()) * root.correction().radius()));
  }

  /** Takes a product state of a diagonal sector: γ = Σ i ω m + g W (m² − s (s + 1)), exactly. */
  public static Enclosure ofProductState(TotalSpins sites, int[] occupations) {
    ExactOperator operator = sites.operator;
    double sz = Arrays.stream(occupations).sum() - sites.totalSpin;
    if (occupations.length != sites.spins.length || !sites.isDiagonal(sz)) {
      throw new IllegalArgumentException("This product state is no eigenstate.");
    }
    Dyadic field = Dyadic.ZERO, exchange = Dyadic.ZERO;
    Ball[] projections = new Ball[occupations.length];
    for (int j = 0; j < occupations.length; j++) {
      double s = sites.spins[j], m = occupations[j] - s;
      if (Math.abs(m) > s) {
        throw new IllegalArgumentException("A spin has no such occupation.");
      }
      Dyadic level = Dyadic.of(sites.levels[j]);
      field = field.plus(level.times(m));
      exchange =
          exchange.plus(
              level.times(operator.slope).plus(operator.offset).times(m * m - s * (s + 1)));
      projections[j] = new Disc(0, m, 0);
    }
    return new Enclosure(
        sites,
        sz,
        new Charges(operator.model.g(), projections),
        exchange.times(operator.gRe),
        field.plus(exchange.times(operator.gIm)),
        0);
  }

  /**
   * At real g, reversing all spins and conjugating gives a state with all eigenvalues conjugated.
   */
  public Enclosure mirrored() {
    if (sites.operator.model.isHermitian()) {
      throw new IllegalStateException("A Hermitian operator has no such symmetry.");
    }
    return new Enclosure(sites, 0 - sz, charges.conjugate(), re, im.negate(), radius);
  }

  /**
   * Returns an enclosure of the same Bethe state of a Hermitian model at another coupling, widened
   * by the bounds of {@link CouplingShift}.
   */
  public Enclosure carriedTo(TotalSpins target) {
    if (sites.isDiagonal(sz)) {
      throw new IllegalArgumentException("Only a Bethe state can be carried to another coupling.");
    }
    CouplingShift shift = new CouplingShift(sites, target);
    double widened = Disc.up(radius + shift.energyChange(Disc.up(im.upper() + radius)));
    return new Enclosure(target, sz, charges.after(shift), re, im, widened);
  }

  /** Returns whether the radius is at most this fraction of the decay rate, or of the energy. */
  public boolean isSharp(double fraction) {
    double size = Math.abs(sites.operator.shiftedRe(re, im, sz).nearest());
    // An energy may be exactly 0.
    double least = sites.operator.model.isHermitian() ? 1e-12 * sites.scale() : 0;
    return radius <= fraction * Math.max(size, least);
  }

  /** What a row of a table says about a state. */
  public record Claim(double sz, BigInteger multiplicity, double re, double im) {
    public static Claim of(Eigenstate row) {
      return new Claim(
          row.totalSz(), row.multiplicity(), row.eigenvalue().real(), row.eigenvalue().imag());
    }
  }

  /** Bounds the distance of a row's value, as a double or as it is printed, from the eigenvalue. */
  public Verdict judge(Claim claim) {
    if (!Double.isFinite(claim.re) || !Double.isFinite(claim.im)) {
      return Verdict.failed(Cause.UNCHECKED);
    }
    if (claim.sz != sz || !claim.multiplicity.equals(sites.copies)) {
      return Verdict.failed(Cause.MISPLACED);
    }
    Dyadic x = sites.operator.shiftedRe(re, im, sz), y = sites.operator.shiftedIm(im, sz);
    double real = up(radius + distance(claim.re, x)), whole = up(real + distance(claim.im, y));
    boolean near =
        whole <= SCALE_GOAL * (sites.scale() + Math.abs(claim.re) + Math.abs(claim.im))
            && (sites.operator.model.isHermitian() || real <= RATE_GOAL * Math.abs(claim.re));
    if (!near) {
      return Verdict.failed(Cause.TOO_WIDE);
    }
    return Verdict.proved(
        whole, real, eigenvalue(), up(radius + distance(x.nearest(), x)), sites.copies, sz);
  }

  /** Returns a disc that contains the model's eigenvalue. */
  Disc eigenvalue() {
    Dyadic x = sites.operator.shiftedRe(re, im, sz), y = sites.operator.shiftedIm(im, sz);
    double p = x.nearest(), q = y.nearest();
    return new Disc(p, q, up(radius + distance(p, x) + distance(q, y)));
  }

  /** A decimal that reads back as a double lies within half a unit in its last place. */
  private static double distance(double shown, Dyadic exact) {
    return shown == 0 ? exact.upper() : Disc.up(exact.plus(-shown).upper() + Math.ulp(shown) / 2);
  }

  /** Rounds a sum of bounds up, by enough to cover printing it too. An exact 0 stays 0. */
  private static double up(double sum) {
    return sum == 0 ? 0 : Disc.up(sum);
  }
}
