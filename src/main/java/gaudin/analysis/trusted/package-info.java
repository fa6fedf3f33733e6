/**
 * The only code that a proof relies on. It proves eigenvalues, proves that none is missing, and
 * judges other tables against them. From the rest of the program it takes the numbers of a model,
 * the rows to be judged, and guesses at the rapidities. A bad guess can only make a proof fail.
 *
 * <p>Read the classes in this order.
 *
 * <ol>
 *   <li>{@code Krawczyk} proves that the Bethe equations have a simple root near a guess.
 *   <li>{@code Enclosure} turns that root into a disc that contains an eigenvalue.
 *   <li>{@code CouplingShift} widens the disc if the root was found at a nearby coupling.
 *   <li>{@code StateCounter} shows that the states are independent, and counts them.
 *   <li>{@code Comparison} checks another table against the resulting {@code ProvedRows}, and
 *       {@code Allowance} decides for it whether a row is near enough to an eigenvalue.
 * </ol>
 *
 * <p>A <em>sector</em> holds the states of one total S^z. A <em>block</em> holds those states of a
 * sector in which each group of equal levels has a given total spin.
 */
package gaudin.analysis.trusted;
