package gaudin.explorer.cache;

import gaudin.model.input.Setup;
import java.util.Optional;

/** The states that a plane draws at any coupling: all of a model's, or its slowest. */
public record Subject(Setup setup, Optional<Slowest> slowest) {}
