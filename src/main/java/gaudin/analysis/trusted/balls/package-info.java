/**
 * Complex ball arithmetic. It is written here because Arb is native code, which the portable
 * library cannot carry, and Commons Numbers and Commons Math have none.
 */
package gaudin.analysis.trusted.balls;
