package gaudin.ui;

import gaudin.ui.state.Clock;
import java.util.Comparator;
import java.util.PriorityQueue;
import javafx.util.Duration;

/** A clock that stands still until a test advances it. It is used on the FX thread alone. */
final class ManualClock implements Clock {
  private record Due(long nanos, Runnable action) {}

  private final PriorityQueue<Due> scheduled =
      new PriorityQueue<>(Comparator.comparingLong(Due::nanos));
  private long now;

  @Override
  public long nanos() {
    return now;
  }

  @Override
  public Runnable schedule(Duration delay, Runnable action) {
    Due due = new Due(now + Math.round(delay.toMillis() * 1e6), action);
    scheduled.add(due);
    return () -> scheduled.remove(due);
  }

  void advance(long millis) {
    long end = now + millis * 1_000_000;
    while (!scheduled.isEmpty() && scheduled.element().nanos <= end) {
      Due due = scheduled.remove();
      now = due.nanos;
      due.action.run();
    }
    now = end;
  }
}
