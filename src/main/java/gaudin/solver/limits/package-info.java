/** What is refused before any work starts. Not promised. */
package gaudin.solver.limits;
