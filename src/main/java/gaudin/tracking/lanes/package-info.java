/**
 * The batch tracker. It follows many states of one sector at once, each in a lane of its arrays, so
 * that the inner loops become vector instructions. The package {@code gaudin.solver.spectra} has a
 * drawing of the arrays.
 */
package gaudin.tracking.lanes;
