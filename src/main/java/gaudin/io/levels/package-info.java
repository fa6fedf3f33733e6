/** Reads levels from files and from typed or pasted text. */
package gaudin.io.levels;
