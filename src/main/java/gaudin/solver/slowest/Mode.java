package gaudin.solver.slowest;

import gaudin.model.Eigenstate;
import gaudin.solver.spectra.LaneEnd;
import gaudin.states.Multiplet;
import org.jspecify.annotations.Nullable;

/**
 * A checked state that a search has met.
 *
 * @param start its occupations at the start of the search's route, which are no label unless the
 *     model is Hermitian
 * @param key its decay rate, or its energy
 * @param end null if lanes cannot go on from it
 */
public record Mode(Multiplet.State start, Eigenstate state, double key, @Nullable LaneEnd end) {}
