/** The Bethe equations and those for the charges, for any family and spins. */
package gaudin.equations;
