/**
 * Finds the rapidities that the package {@code trusted} tests, and formats its results. Nothing
 * here has to be trusted: a mistake in the search can only make a proof fail. Start with {@code
 * Prover}. This package is not part of the public API.
 */
package gaudin.analysis.proofsearch;
