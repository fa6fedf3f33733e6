/** Loops over many numbers at once, which the JIT turns into vector instructions. */
package gaudin.numerics.lanes;
