/** Spacing ratios pooled over seeds. Not promised. */
package gaudin.analysis.pooling;
