/** The solver's working parts. Internal: they may change. docs/method.md explains the method. */
package gaudin.solver.internal;
