/** Dense matrices and their factorisation. */
package gaudin.numerics.linear;
