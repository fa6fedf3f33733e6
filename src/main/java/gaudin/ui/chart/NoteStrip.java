package gaudin.ui.chart;

import gaudin.figure.Mark;
import gaudin.figure.render.NoteBlock;
import gaudin.ui.controls.Controls;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;

/** The line above a panel, for the notes that would cover its marks. A tooltip has them in full. */
final class NoteStrip extends HBox {
  private final double fontSize;
  private List<?> shown = List.of();

  NoteStrip(double fontSize) {
    super(fontSize);
    this.fontSize = fontSize;
    setManaged(false);
    setAlignment(Pos.CENTER_LEFT);
    getStyleClass().add("note-strip");
  }

  /** It always has this room, so that the panel keeps its size while notes come and go. */
  double room() {
    return Math.ceil(1.35 * fontSize);
  }

  void show(List<Mark.Note> notes, boolean dark) {
    if (!shown.equals(List.of(notes, dark))) {
      shown = List.of(notes, dark);
      String all = notes.stream().map(NoteStrip::text).collect(Collectors.joining("\n"));
      getChildren().setAll(notes.stream().map(note -> label(note, dark, all)).toList());
    }
  }

  private Label label(Mark.Note note, boolean dark, String all) {
    Label label = new Label(text(NoteBlock.withShortLabels(note)));
    label.setStyle(
        "-fx-font-size: " + (fontSize - 1) + "px; -fx-text-fill: " + note.ink().hex(dark) + ";");
    label.setTooltip(Controls.tooltip(all));
    label.setMinWidth(0);
    // Most notes end with their number.
    label.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
    return label;
  }

  private static String text(Mark.Note note) {
    return switch (note.sample()) {
          case NONE -> "";
          case LINE -> "━ ";
          case DASHES -> "┅ ";
          case DOT -> "● ";
          case RING -> "○ ";
          case CROSS -> "× ";
        }
        + note.text();
  }
}
