package gaudin.explorer;

import java.util.Locale;

/** The kinds of figure: a tab each in the window. */
public enum Page {
  SPECTRUM,
  FLOW,
  CHARGES,
  GAP,
  DYNAMICS;

  /** Returns the name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
