package gaudin.explorer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.model.input.Setup;

/**
 * A page's own parameters: their defaults, how they are saved, and how they follow the model.
 *
 * @param <P> the record that holds them
 */
public interface PageParameters<P extends Record> {
  P defaults();

  /** Adds the page's keys to a saved view. They are spelled out, so no renaming changes them. */
  void save(P parameters, ObjectNode root);

  P load(SavedEntry root);

  /** Drops whatever no longer fits a changed model. */
  default P fitTo(P parameters, Setup before, Setup now) {
    return parameters;
  }

  /** Lets the parameters follow a newly selected state to its sector. */
  default P follow(P parameters, double sz) {
    return parameters;
  }
}
