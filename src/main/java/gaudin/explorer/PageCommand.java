package gaudin.explorer;

import gaudin.model.input.Setup;
import java.util.List;
import java.util.Optional;

/** How the figure command asks for a page. */
public interface PageCommand {
  /** Returns its options on the command line, in the order in which they are applied. */
  List<Flag> flags();

  /** Returns how much higher a zoom's y is on the axis than in files and commands. */
  default double zoomOffset(View view) {
    return 0;
  }

  /** Returns the levels of a command that gives none, if the page has any. */
  default Optional<String> defaultLevels() {
    return Optional.empty();
  }

  /** Takes from a command's model whatever the page reads there. */
  default View fromCommand(View view) {
    return view;
  }

  /** Returns the model that a command must give to remake the figure. */
  Setup forCommand(View view);
}
