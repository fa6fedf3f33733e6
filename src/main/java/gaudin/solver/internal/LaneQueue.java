package gaudin.solver.internal;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * The paths still to track on one set of sites. Threads claim them a few at a time.
 *
 * @param jobs slots to continue from a nearby spectrum, and ~slot for those to start at g = 0
 */
record LaneQueue(Sites sites, int[] jobs, AtomicInteger next) {
  boolean isEmpty() {
    return next.get() >= jobs.length;
  }
}
