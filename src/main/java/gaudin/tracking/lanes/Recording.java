package gaudin.tracking.lanes;

import gaudin.physics.Sector;

/** Keeps the paths that a spectrum's lanes take from a spectrum nearby. */
public interface Recording {
  PathRecorder start(Sector sector);

  /** Drops the path of a state that has to be followed again. */
  void forget(int slot);
}
