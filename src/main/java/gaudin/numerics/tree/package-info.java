/** Sums over all pairs of many points, in a time that grows as n log n. */
package gaudin.numerics.tree;
