/**
 * What the two systems of equations have in common: {@link gaudin.equations.StatePoint} for one
 * state in any precision, and {@link gaudin.equations.LaneEquations} for many in doubles.
 */
package gaudin.equations;
