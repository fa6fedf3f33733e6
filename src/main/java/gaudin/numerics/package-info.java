/** Complex kernels, series and extended precision, with no physics. Internal: it may change. */
package gaudin.numerics;
