/** Signals as sums of modes. Not promised. */
package gaudin.analysis.dynamics;
