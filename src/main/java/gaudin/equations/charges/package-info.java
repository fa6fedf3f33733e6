/** The eigenvalue-based equations, for any family and spins. */
package gaudin.equations.charges;
