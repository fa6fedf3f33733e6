/**
 * The eigenvector of a state: its amplitudes, its phase rigidity and its correlations.
 *
 * <p>This package is not promised to users.
 */
package gaudin.analysis.eigenvector;
