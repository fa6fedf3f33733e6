/** Checks by plain linear algebra, which share no code with the solver. Not promised to users. */
package gaudin.analysis.dense;
