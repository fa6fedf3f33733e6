/**
 * Solves and checks many states at once: a whole spectrum, a part of one, or a list of states.
 *
 * <p>Four words describe how they are stored and followed.
 *
 * <ul>
 *   <li>A <b>slot</b> is the index of a state in the arrays of results. A state keeps its slot at
 *       every coupling.
 *   <li>A <b>block</b> is a range of slots whose states obey the same equations: they have the same
 *       S^z, and the same total spin for each group of equal levels.
 *   <li>A <b>lane</b> is an index in the work arrays of the batch tracker. It holds one state for
 *       as long as that is being followed, and then the next state of the block.
 *   <li>A <b>route</b> is the curve in the complex plane of g along which states are followed.
 * </ul>
 *
 * <pre>
 * The results, for two spins 1:
 *
 *   slot     0    1    2  |  3    4  |  5  ||  6    7  |  8
 *   label    02   11   20 |  01   10 |  00 ||  21   12 |  22
 *   block    S^z = 0      |  S^z = −1|  −2 ||  S^z = 1 |  2
 *            solved                        ||  complex conjugates of the blocks on the left
 *
 * The work arrays of one thread, for one block. Every inner loop runs along a row:
 *
 *                lane 0   lane 1   lane 2   …
 *   slot         17       4        18
 *   place log g  −2.1     −0.3     −5.0        each state has its own place on the route
 *   unknown 1    x        x        x
 *   unknown 2    x        x        x
 * </pre>
 *
 * <p>This package is not promised to users.
 */
package gaudin.solver.spectra;
