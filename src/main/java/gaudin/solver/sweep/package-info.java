/** Previews of a spectrum at any coupling of a range, from one sweep over that range. */
package gaudin.solver.sweep;
