package gaudin.figure.export;

import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.figure.Style;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Takes out of a figure what a sheet does not show. A journal's figure keeps its key, its formulas
 * and its warnings, and its explanations join the caption in the metadata.
 */
final class Omissions {
  private final boolean explains;
  private final boolean hasKey;
  private final Set<String> caption = new LinkedHashSet<>();

  /** An entry that several panels have is given only in the first. */
  private final Set<Mark.Note> key = new HashSet<>();

  private Omissions(Sheet sheet) {
    explains = sheet.style() != Style.JOURNAL;
    hasKey = sheet.arrangement().key();
  }

  static Figure of(Figure figure, Sheet sheet) {
    Omissions kept = new Omissions(sheet);
    kept.caption.add(figure.caption());
    List<Panel> panels = figure.panels().stream().map(kept::panel).toList();
    return new Figure(figure.title(), String.join("; ", kept.caption), figure.legend(), panels);
  }

  private Panel panel(Panel panel) {
    List<Mark> marks = new ArrayList<>();
    for (Mark mark : panel.marks()) {
      if (mark instanceof Mark.Note note ? keeps(note) : explains || !isInnerRing(mark, panel)) {
        marks.add(withoutUnwantedText(mark));
      }
    }
    return panel.withMarks(marks);
  }

  /** The rings of a selection would run into that of its exceptional point in a small panel. */
  private static boolean isInnerRing(Mark mark, Panel panel) {
    return mark instanceof Mark.Points ring
        && ring.shape() == Mark.Shape.RING
        && ring.series().isEmpty()
        && ring.to() - ring.from() == 1
        && panel.marks().stream()
            .map(other -> other instanceof Mark.Explained explained ? explained.points() : other)
            .anyMatch(
                other ->
                    other instanceof Mark.Points outer
                        && outer.ink().equals(Ink.EXCEPTIONAL)
                        && outer.radius() > ring.radius()
                        && IntStream.range(outer.from(), outer.to())
                            .anyMatch(
                                i ->
                                    outer.xAt(i) == ring.xAt(ring.from())
                                        && outer.y()[i] == ring.y()[ring.from()]));
  }

  private boolean keeps(Mark.Note note) {
    return note.isKey()
        ? hasKey && key.add(note)
        : note.isLabel() || note.ink().equals(Ink.WARNING) || keepsExplanation(note.text());
  }

  private boolean keepsExplanation(String text) {
    if (!explains) {
      caption.add(text);
    }
    return explains;
  }

  private Mark withoutUnwantedText(Mark mark) {
    if (mark instanceof Mark.Explained points && !keepsExplanation(points.note().text())) {
      return points.points();
    }
    if (mark instanceof Mark.Rule rule
        && !Mark.Note.isFormula(rule.tag())
        && !keepsExplanation(rule.tag())) {
      return new Mark.Rule(rule.x(), rule.ink(), rule.dotted(), "");
    }
    if (mark instanceof Mark.Curve curve && !hasKey) {
      return Mark.Curve.of(
          curve.series(), curve.x(), curve.y(), curve.ink(), curve.width(), curve.dashed());
    }
    return mark;
  }
}
