package gaudin.analysis.dynamics;

import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.Heap;
import gaudin.model.input.Labels;
import gaudin.model.input.Observable;

/** What a signal takes of the heap. */
final class Footprint {
  /** The program itself, the levels and the tables of the Bethe vectors. */
  private static final double FIXED_BYTES = 8 << 20;

  /** A mode is both a term and a row, with a name in each. On an EP it has four terms. */
  private static final double BYTES_PER_MODE = 480;

  private static final double BYTES_PER_ENTRY = 16;

  private Footprint() {}

  /** Returns as many of the wanted threads as fit, or refuses a signal too large for one. */
  static int affordableThreads(Observable observable, int size, int wanted) {
    int factors = Math.max(1, observable.mostFactors());
    double modes = observable.modes(size), shared = FIXED_BYTES + BYTES_PER_MODE * modes;
    // A state whose rapidities collide takes the dense matrix of its block.
    double block = Labels.dimension(Model.of(Levels.picket(factors), 0), 0);
    double perThread = BYTES_PER_ENTRY * block * block + BYTES_PER_MODE * Math.pow(3, factors);
    Heap.require(shared + perThread, "This signal at L = " + size, ", or a shorter observable");
    return (int) Math.max(1, Math.min(wanted, (Heap.usable() - shared) / perThread));
  }
}
