package gaudin.solver;

/** Hears how far a computation has got. It is called often, and from several threads. */
@FunctionalInterface
public interface Progress {
  /** Ignores all reports. */
  Progress NONE = (done, total) -> {};

  /** Reports that {@code done} of {@code total} parts are finished. */
  void update(long done, long total);
}
