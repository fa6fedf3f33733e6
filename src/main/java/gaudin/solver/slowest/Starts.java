package gaudin.solver.slowest;

import java.util.List;
import java.util.SplittableRandom;

/** One kind of name from which a search starts. */
interface Starts {
  /** The kinds, which have nothing in common. */
  enum Kind {
    SINGLETS,
    STRETCHES;

    Starts in(PatternSpace space) {
      return this == SINGLETS ? new SingletStarts(space) : new StretchStarts(space);
    }
  }

  /**
   * Returns names of one style, from the best of which a descent sets out. Later batches have other
   * styles, and there is no end to them.
   */
  List<Pattern> batch(int index, int count, SplittableRandom random);
}
