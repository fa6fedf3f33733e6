package gaudin.solver.slowest;

import gaudin.solver.spectra.ProgressListener;

/**
 * How a search is run.
 *
 * @param effort how many times as hard as usual it searches
 */
public record SearchOptions(int threads, int effort, ProgressListener progress) {}
