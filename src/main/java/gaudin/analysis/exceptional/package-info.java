/** Exceptional points, on the axis and off it. Not promised. */
package gaudin.analysis.exceptional;
