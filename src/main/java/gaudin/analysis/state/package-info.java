/** What is known about a state, at one coupling and along many. Not promised. */
package gaudin.analysis.state;
