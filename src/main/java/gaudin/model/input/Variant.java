package gaudin.model.input;

import gaudin.model.Model;

/** One model of a study. Its levels are read late, since those of one seed may not be valid. */
public record Variant(Setup setup, String levels, double g) {
  public Model model() {
    return setup.withLevels(levels).model(g);
  }
}
