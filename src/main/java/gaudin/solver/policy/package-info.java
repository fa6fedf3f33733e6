/** The one place that chooses the equations and the digits with which a state is followed. */
package gaudin.solver.policy;
