package gaudin.ui.controls;

import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;

/** One line on each term that the window uses in several places. It appears on hover. */
public final class Explanations {
  public static final String LABEL =
      "A label names a state by the occupation of each level at zero coupling, one digit for each"
          + " level.";
  public static final String LINE =
      "At strong coupling, modes gather on the lines g Im γ / Re γ = ±1/(2p + 1), which p numbers.";
  public static final String ERROR =
      "An estimate of how far the computed eigenvalue lies from the exact one. Digits in doubt are"
          + " not shown.";
  public static final String PROOF =
      "A rigorous bound, with all rounding included, on how far the computed eigenvalue lies from"
          + " an exact one.";

  private Explanations() {}

  /** Gives a column a heading that explains itself on hover. */
  public static void explain(TableColumn<?, ?> column, String explanation) {
    Label heading = new Label(column.getText());
    heading.setTooltip(Controls.tooltip(explanation));
    column.setGraphic(heading);
    column.setText("");
  }
}
