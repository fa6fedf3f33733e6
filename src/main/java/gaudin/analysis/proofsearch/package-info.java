/**
 * Finds rapidities for the package {@code trusted} to test, and compares tables with what that has
 * proved. Not promised to users.
 */
package gaudin.analysis.proofsearch;
