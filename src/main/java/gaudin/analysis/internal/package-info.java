/** Analyses behind the window and the command line. Internal: they may change. */
package gaudin.analysis.internal;
