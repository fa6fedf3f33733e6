package gaudin.model.internal;

import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;

/** Checks a label against a model. */
public final class Labels {
  private Labels() {}

  public static void requireFit(Label label, Model model) {
    String digits = label.digits();
    if (digits.length() != model.size()) {
      throw new InvalidInputException(
          "The label has "
              + digits.length()
              + " digits, but there are "
              + model.size()
              + " levels; give one digit for each.");
    }
    if (digits.contains("_") && model.kind() != Model.Kind.FULL_LINDBLADIAN) {
      throw new InvalidInputException(
          "The label has '_', which belongs to the full Lindbladian; use the digits 0, 1 and 2.");
    }
  }
}
