/** Follows one state, in any precision. */
package gaudin.tracking.scalar;
