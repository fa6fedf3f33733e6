/** Immutable values in the paper's words: levels, label, eigenstate, spectrum. */
package gaudin.model;
