/** The entry point of the library: {@link gaudin.solver.Solver} turns a model into a spectrum. */
package gaudin.solver;
