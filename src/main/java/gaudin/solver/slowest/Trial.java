package gaudin.solver.slowest;

import gaudin.equations.rapidities.Roots;

/**
 * A state that a search has followed to the model's coupling, but has not checked.
 *
 * @param rate its decay rate or its energy, to about seven digits
 * @param rows how many rows of the spectrum it stands for: itself, and its conjugate if that counts
 * @param roots none where the state has a closed form
 */
record Trial(Pattern name, double rate, int rows, Roots roots) {
  boolean hasClosedForm() {
    return roots.count() == 0;
  }
}
