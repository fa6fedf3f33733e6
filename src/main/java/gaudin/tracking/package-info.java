/**
 * Continues states in log g, by a Taylor series and Newton's method.
 *
 * <p>Near an exceptional point, lanes sum the series in a variable that makes the square root
 * regular, and pass it in one step. Singularities too weak to show in a series are left to the
 * {@link gaudin.tracking.DeterminantGuard}.
 *
 * <p>Hermitian operators are followed in the charges, in real numbers. Rapidities collide on that
 * axis, so where they take over they keep beside it, nearer than the narrowest avoided crossing
 * that the levels allow.
 */
package gaudin.tracking;
