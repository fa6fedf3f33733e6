package gaudin.ui;

import gaudin.ui.controls.Controls;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.stage.Window;

/** The window's main uses and their keys, on one page. */
final class HelpSheet extends Dialog<ButtonType> {
  /** Headings stand alone, and a bar parts what to do from its keys. */
  private static final List<String> COLUMNS =
      List.of(
"""
Watch an exceptional point
Drag the slider, or|← →
Step from one to the next|Page Up, Page Down
Click a tick, or list them|Ctrl+I
Play|Space
Back to the slow modes|Ctrl+0
Move the levels
Drag a mark, or go to the strip|Ctrl+M
Choose a mark, and move it|↑ ↓, then ← →
Type, add or remove one|Enter, +, Delete
Pin the spectrum, to compare with it|Ctrl+B
""",
"""
Inspect a state
Click a point, or search the table|Ctrl+F
Drag a box to zoom, or zoom to the state|Ctrl+L
Right-click a point to copy its value|
Export a figure
With a preview|Ctrl+E
Copy the image|Ctrl+Shift+C
Anywhere
Back to the slider|Esc
Undo|Ctrl+Z
Back to the first screen|F2
""");

  HelpSheet(Window owner, Runnable guide) {
    initOwner(owner);
    setTitle("Help");
    ButtonType start = new ButtonType("Start the Guide", ButtonBar.ButtonData.LEFT);
    getDialogPane().getButtonTypes().addAll(start, ButtonType.CLOSE);
    Button close = (Button) getDialogPane().lookupButton(ButtonType.CLOSE);
    close.setDefaultButton(true);
    setOnShown(event -> Platform.runLater(close::requestFocus));
    setOnHidden(
        event -> {
          if (start.equals(getResult())) {
            Platform.runLater(guide);
          }
        });
    HBox columns = new HBox(40, COLUMNS.stream().map(HelpSheet::column).toArray(Node[]::new));
    columns.setId("help");
    columns.setPadding(new Insets(8, 20, 8, 20));
    getDialogPane().setContent(columns);
  }

  private static Node column(String text) {
    GridPane grid = new GridPane();
    grid.setHgap(18);
    grid.setVgap(6);
    String shortcut = System.getProperty("os.name", "").startsWith("Mac") ? "Cmd" : "Ctrl";
    text.replace("Ctrl", shortcut)
        .lines()
        .map(line -> line.split("\\|", -1))
        .forEach(
            cells -> {
              if (cells.length == 1) {
                grid.addRow(grid.getRowCount(), Controls.label(cells[0], "heading"));
              } else {
                grid.addRow(
                    grid.getRowCount(),
                    Controls.label(cells[0]),
                    Controls.label(cells[1], "muted"));
              }
            });
    return grid;
  }
}
