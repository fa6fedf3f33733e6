package gaudin.model;

/**
 * The name of a state: its occupations, from 0 to 2s, at g = 0, one digit a site. It names the
 * state reached along the real g axis, passing just below each exceptional point.
 *
 * @param digits the occupations; in the full Lindbladian, {@code _} marks a spin left out
 */
public record Label(String digits) {
  /** Checks the digits. */
  public Label {
    if (digits.isEmpty()) {
      throw new InvalidInputException("The label is empty; give one digit for each site.");
    }
    for (int j = 0; j < digits.length(); j++) {
      if ("0123456789_".indexOf(digits.charAt(j)) < 0) {
        throw new InvalidInputException(
            "The label has '"
                + Character.toString(digits.codePointAt(j))
                + "' at site "
                + (j + 1)
                + ", but an occupation is a digit, such as 0, 1 or 2.");
      }
    }
  }

  @Override
  public String toString() {
    return digits;
  }
}
