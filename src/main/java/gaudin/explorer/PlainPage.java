package gaudin.explorer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A page with no parameters of its own. */
public interface PlainPage<K extends Record, D> extends Page<PlainPage.None, K, D> {
  /** No parameters. */
  record None() {}

  @Override
  default None defaults() {
    return new None();
  }

  @Override
  default List<Flag> flags() {
    return List.of();
  }

  @Override
  default void save(None parameters, ObjectNode root) {}

  @Override
  default None load(SavedEntry root) {
    return defaults();
  }
}
