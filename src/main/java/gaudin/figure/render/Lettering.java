package gaudin.figure.render;

import gaudin.figure.Mark;
import java.util.List;

/**
 * The text of one panel, at places measured from its top left corner.
 *
 * @param outside the notes that have no clear place in the panel, and so go above it
 * @param holdsHeading whether the panel's letter, if it has one, is inside
 */
public record Lettering(List<Placed> inside, List<Mark.Note> outside, boolean holdsHeading) {
  /** Something that has its place. */
  public interface Placed {
    /** Takes where the corner of the panel is. */
    void paint(Surface surface, double left, double top);
  }

  public void paint(Surface surface, Box panel) {
    inside.forEach(placed -> placed.paint(surface, panel.left(), panel.top()));
  }
}
