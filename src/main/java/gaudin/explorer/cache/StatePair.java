package gaudin.explorer.cache;

import gaudin.model.Label;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A state, and the one that it meets at its nearest exceptional point, if there is one. */
public record StatePair(Label own, @Nullable Label partner) {
  public List<Label> labels() {
    return partner == null ? List.of(own) : List.of(own, partner);
  }
}
