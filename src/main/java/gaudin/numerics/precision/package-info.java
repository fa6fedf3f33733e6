/** Complex arithmetic with any number of digits. */
package gaudin.numerics.precision;
