package gaudin.solver.spectra;

import gaudin.solver.ways.Way;

/** Where a state's path in lanes ended: enough to go on from there in the same way. */
public record LaneEnd(Way way, double[] point) {}
