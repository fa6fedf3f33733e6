/**
 * Proves eigenvalues, and that none is missing. Of the rest of the program it trusts only the
 * numbers in a model. Read {@code Krawczyk}, {@code Enclosure} and {@code Census}, in that order.
 */
package gaudin.analysis.trusted;
