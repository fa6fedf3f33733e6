package gaudin.explorer;

import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A figure with the view that it shows.
 *
 * @param fitted on axes that fit its data
 * @param preview whether its values were only looked up, so that it is not to be exported
 */
public record ViewFigure(View view, Figure fitted, boolean preview) {
  public ViewFigure(View view, Figure fitted) {
    this(view, fitted, false);
  }

  /**
   * Returns the figure to draw: with its title, zoomed, and with each detail framed in its whole.
   */
  public Figure figure() {
    List<Panel> panels =
        IntStream.range(0, fitted.panels().size()).mapToObj(this::zoomedPanel).toList();
    return new Figure(view.title(), fitted.caption(), fitted.legend(), panels).framed();
  }

  private Panel zoomedPanel(int index) {
    Panel panel = fitted.panels().get(index);
    return view.zoomOf(index)
        .map(
            zoom ->
                panel.withAxes(
                    panel.x().withRange(zoom.left(), zoom.right()),
                    panel.y().withRange(zoom.bottom(), zoom.top())))
        .orElse(panel);
  }

  /** Returns the figure for a data file, where an axis of pairs gives way to S^z. */
  public Figure asData() {
    Figure drawn = figure();
    double offset = view.page().zoomOffset(view);
    return offset == 0
        ? drawn
        : new Figure(
            drawn.title(),
            drawn.caption(),
            drawn.legend(),
            drawn.panels().stream()
                .map(
                    panel ->
                        Panel.of(
                            panel.x(),
                            Axis.linear("Sᶻ", panel.y().min() - offset, panel.y().max() - offset),
                            panel.marks().stream()
                                .map(
                                    mark ->
                                        mark instanceof Mark.Points points
                                            ? points.lowered(offset)
                                            : mark)
                                .toList()))
                .toList());
  }

  public List<Panel> panels() {
    return figure().panels();
  }

  /** Takes the zoom and the title from another view: neither needs any computing. */
  public ViewFigure framedLike(View other) {
    return new ViewFigure(
        view.withZooms(other.zooms().stream()).withTitle(other.title()), fitted, preview);
  }

  /** Puts each panel that the view does not zoom on the axes of another, as a zoom. */
  public ViewFigure onAxesOf(List<Panel> others) {
    int count = Math.min(others.size(), fitted.panels().size());
    IntPredicate differs =
        i ->
            i < count
                && !(fitted.panels().get(i).x().equals(others.get(i).x())
                    && fitted.panels().get(i).y().equals(others.get(i).y()));
    View zoomed = view;
    for (int i = 0; i < count; i++) {
      // Without a zoom of its own, a panel would take that of its partner.
      if (!view.isZoomed(i)
          && (differs.test(i) || view.page().zoomedWith(view, i).stream().anyMatch(differs))) {
        zoomed = zoomed.withZoom(Zoom.of(view.page(), i, others.get(i).x(), others.get(i).y()));
      }
    }
    return new ViewFigure(zoomed, fitted, preview);
  }

  /**
   * Returns a view with one panel zoomed, and with it its partner and those that share its x axis.
   */
  public View zoomed(View current, int index, Axis x, Axis y) {
    View zoomed = current.withZoom(Zoom.of(current.page(), index, x, y));
    for (int partner : current.page().zoomedWith(current, index).stream().toArray()) {
      zoomed = zoomed.withZoom(Zoom.of(current.page(), partner, x, y));
    }
    List<Panel> panels = panels();
    for (int i = 0; i < panels.size(); i++) {
      if (i != index
          && current.page().has(Page.Trait.COMMON_X)
          && panels.get(i).x().label().equals(x.label())) {
        zoomed = zoomed.withZoom(Zoom.of(current.page(), i, x, panels.get(i).y()));
      }
    }
    return zoomed;
  }
}
