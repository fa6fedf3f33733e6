/** Whole spectra, their parts and their limits. Not promised. */
package gaudin.solver.spectra;
