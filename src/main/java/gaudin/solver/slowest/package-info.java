/** The search for the slowest modes, which serves the slow spectrum and the gap. */
package gaudin.solver.slowest;
