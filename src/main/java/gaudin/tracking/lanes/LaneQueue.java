package gaudin.tracking.lanes;

import gaudin.states.Block;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The paths still to track in one block. Threads claim them a few at a time.
 *
 * @param slots of a state and its PT partner, only the first
 */
public record LaneQueue(Block block, int[] slots, AtomicInteger next) {
  public boolean isEmpty() {
    return next.get() >= slots.length;
  }
}
