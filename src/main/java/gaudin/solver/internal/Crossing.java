package gaudin.solver.internal;

import org.apache.commons.numbers.complex.Complex;

/**
 * An exceptional point on the real axis, as one of its two states met it.
 *
 * @param eigenvalue at Ω = g₀ = 0
 * @param charges accurate enough to tell which other state met the same point
 */
public record Crossing(double g, Complex eigenvalue, Complex[] charges) {}
