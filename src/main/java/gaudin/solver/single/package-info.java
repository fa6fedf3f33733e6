/** One state without the rest of its spectrum. Not promised. */
package gaudin.solver.single;
