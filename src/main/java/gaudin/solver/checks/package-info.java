/** The one check that every state passes before it leaves the solver. */
package gaudin.solver.checks;
