/**
 * Splits a file or a pasted text into columns, for levels and for eigenvalues alike. {@code
 * TableFile} tells the format. Text goes through {@code DelimitedText} or {@code BracketList} to
 * {@code Grid}, which accounts for every row as a title, the header, a comment, data, or the cause
 * of a refusal. What the columns mean is left to the caller.
 */
package gaudin.io.columns;
