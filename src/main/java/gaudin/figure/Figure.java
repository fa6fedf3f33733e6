package gaudin.figure;

import gaudin.explorer.View;
import gaudin.explorer.Zoom;
import java.util.ArrayList;
import java.util.List;

/**
 * A figure as plain data.
 *
 * @param view what it shows
 * @param caption its parameters in words
 * @param sectors the legend of S^z colours, if it uses them
 * @param fitted its panels, with axes that fit their data
 */
public record Figure(View view, String caption, List<Sector> sectors, List<Panel> fitted) {
  /** One entry of the legend. */
  public record Sector(int sz, Ink ink, boolean shown) {}

  /** Returns the panels as the view has zoomed them. */
  public List<Panel> panels() {
    List<Panel> panels = new ArrayList<>(fitted);
    for (Zoom zoom : view.pageZooms()) {
      if (zoom.panel() < panels.size()) {
        Panel panel = panels.get(zoom.panel());
        panels.set(
            zoom.panel(),
            panel.withAxes(
                panel.x().withRange(zoom.left(), zoom.right()),
                panel.y().withRange(zoom.bottom(), zoom.top())));
      }
    }
    return panels;
  }

  /** Takes the zoom and the title from another view: neither needs any computing. */
  public Figure framedLike(View other) {
    return new Figure(
        view.withZooms(other.zooms().stream()).withTitle(other.title()), caption, sectors, fitted);
  }
}
