package gaudin.solver.spectra;

/** Hears how many states of a spectrum are solved. It is called often, and from several threads. */
@FunctionalInterface
public interface ProgressListener {
  ProgressListener NONE = (done, total) -> {};

  void update(long done, long total);
}
