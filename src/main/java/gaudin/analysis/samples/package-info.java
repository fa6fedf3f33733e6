/** Many independent models at once. */
package gaudin.analysis.samples;
