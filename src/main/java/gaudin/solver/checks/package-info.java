/** Shows that a sector is whole. */
package gaudin.solver.checks;
