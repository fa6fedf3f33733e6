package gaudin.explorer.selection;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.Zoom;
import gaudin.explorer.cache.Collisions;
import gaudin.explorer.pages.spectrum.Placement;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.explorer.pages.spectrum.Plane.Layer;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark.Points;
import gaudin.figure.Panel;
import gaudin.model.ExceptionalPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** Zooms the closest panel of the spectrum onto states, and tells what a zoom has in sight. */
public final class SpectrumFraming {
  private static final double MARGIN = 0.25;

  private SpectrumFraming() {}

  /** Returns the number of the panel with the slow modes, or 0 if there is none. */
  private static int closestPanel(View view) {
    Plane plane = view.on(SpectrumPage.PAGE);
    return !new Placement(plane, view.model()).showsSlowModes()
        ? 0
        : plane.secondG() == null ? 1 : 2;
  }

  /** Frames eigenvalues, which are given by their coupling. */
  public static View around(View view, Map<Double, List<Complex>> eigenvalues) {
    List<Complex> places = new ArrayList<>();
    eigenvalues.forEach(
        (g, values) -> {
          Placement placement = new Placement(view.on(SpectrumPage.PAGE), view.setup().model(g));
          values.forEach(value -> places.add(placement.position(value, 0)));
        });
    return zoomed(view, closestPanel(view), places, 1e-9, 1e-9);
  }

  /** Frames the selected state and its partner, a little closer than the panel is now. */
  public static View aroundSelection(View view, ViewFigure shown) {
    int index = Math.min(closestPanel(view), shown.panels().size() - 1);
    Panel panel = shown.panels().get(index);
    List<Complex> places =
        panel.marks().stream()
            .flatMap(
                mark ->
                    mark instanceof Points points
                            && List.of(Ink.SELECTED, Ink.PARTNER).contains(points.ink())
                        ? Stream.of(ofCartesian(points.xAt(0), points.y()[0]))
                        : Stream.empty())
            .toList();
    return places.isEmpty()
        ? view
        : zoomed(
            view,
            index,
            places,
            (panel.x().max() - panel.x().min()) / 4,
            (panel.y().max() - panel.y().min()) / 4);
  }

  private static View zoomed(
      View view, int panel, List<Complex> places, double leastWidth, double leastHeight) {
    return view.withZoom(
        Zoom.of(
            SpectrumPage.PAGE,
            panel,
            range(places.stream().mapToDouble(Complex::real), leastWidth),
            range(places.stream().mapToDouble(Complex::imag), leastHeight)));
  }

  private static Axis range(DoubleStream values, double least) {
    DoubleSummaryStatistics ends = values.summaryStatistics();
    double middle = (ends.getMin() + ends.getMax()) / 2;
    double half =
        Math.max(
            (0.5 + MARGIN) * (ends.getMax() - ends.getMin()),
            Math.max(least / 2, 1e-9 * Math.abs(middle)));
    return Axis.linear("", middle - half, middle + half);
  }

  /** Returns the points in shown sectors: those inside the user's zoom, or else the slow ones. */
  public static List<ExceptionalPoint> inSight(View view, Collisions collisions) {
    Plane plane = view.on(SpectrumPage.PAGE);
    List<ExceptionalPoint> shown =
        collisions.all().stream()
            .filter(point -> !plane.hidden().contains(view.setup().spins().sz(point.a())))
            .toList();
    int closest = closestPanel(view);
    Optional<Zoom> zoom =
        view.pageZooms().stream()
            .filter(each -> each.panel() == 0 || each.panel() == closest)
            .max(Comparator.comparingInt(Zoom::panel));
    if (zoom.isEmpty() || !view.page().equals(SpectrumPage.PAGE)) {
      return collisions.slow().stream()
          .filter(point -> !plane.hidden().contains(view.setup().spins().sz(point.a())))
          .toList();
    }
    boolean rescaled = plane.shows(Layer.RESCALE);
    return shown.stream()
        .filter(
            point ->
                zoom.get()
                    .contains(
                        point.eigenvalue().real() / (rescaled ? point.g() : 1),
                        point.eigenvalue().imag()))
        .toList();
  }
}
