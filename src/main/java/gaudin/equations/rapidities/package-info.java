/** The Bethe equations, for any family and spins. */
package gaudin.equations.rapidities;
