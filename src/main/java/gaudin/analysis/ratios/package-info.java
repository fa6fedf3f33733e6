/** Complex spacing ratios. */
package gaudin.analysis.ratios;
