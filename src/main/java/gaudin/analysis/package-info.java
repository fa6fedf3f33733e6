/** What follows from the spectrum: exceptional points and the gap. */
package gaudin.analysis;
