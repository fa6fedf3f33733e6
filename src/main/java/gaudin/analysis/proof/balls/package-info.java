/**
 * Complex ball arithmetic. It is written here because Arb is native code, which the portable
 * library cannot carry, and Java's interval libraries are made for real intervals.
 */
package gaudin.analysis.proof.balls;
