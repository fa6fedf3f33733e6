/**
 * Complex ball arithmetic, which is interval arithmetic (R. E. Moore, Interval Analysis, 1966) with
 * a centre and a radius in place of two end points. It is written here because Arb is native code,
 * which the portable library cannot carry, and Commons Numbers and Commons Math have none.
 */
package gaudin.analysis.trusted.balls;
