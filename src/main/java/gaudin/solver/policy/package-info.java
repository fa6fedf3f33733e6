/**
 * The one place that chooses equations and precision. {@link gaudin.solver.policy.Policy} lists the
 * attempts for a purpose, and {@link gaudin.solver.policy.Attempts} makes them in turn.
 */
package gaudin.solver.policy;
