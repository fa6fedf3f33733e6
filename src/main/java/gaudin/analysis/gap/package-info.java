/** The search for the slowest mode. Not promised. */
package gaudin.analysis.gap;
