package gaudin.explorer.selection;

import gaudin.explorer.View;
import gaudin.explorer.Zoom;
import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The exceptional points that a user can step between, and what the window shows at one. */
public final class ExceptionalPointSteps {
  private ExceptionalPointSteps() {}

  /**
   * Returns the points in shown sectors: those inside a zoom of the whole plane, or the slow ones.
   */
  public static List<ExceptionalPointPath> inSight(
      View view, ExceptionalPointList exceptionalPointList) {
    Plane plane = view.on(SpectrumPage.PAGE);
    Optional<Zoom> zoom =
        view.pageZooms().stream()
            .filter(each -> each.page().equals(SpectrumPage.PAGE) && each.panel() == 0)
            .findFirst();
    boolean rescaled = plane.shows(Plane.Layer.RESCALE);
    return (zoom.isEmpty() ? exceptionalPointList.slow() : exceptionalPointList.all())
        .stream()
            .filter(point -> !plane.hidden().contains(view.setup().spins().sz(point.a())))
            .filter(
                point ->
                    zoom.isEmpty()
                        || zoom.get()
                            .contains(
                                point.eigenvalue().real() / (rescaled ? point.g() : 1),
                                point.eigenvalue().imag()))
            .map(ExceptionalPointPath::of)
            .toList();
  }

  /**
   * Returns the next point in a direction: the selected state's own, or else one of those in sight.
   */
  public static Optional<ExceptionalPointPath> next(
      View view,
      List<ExceptionalPointPath> own,
      List<ExceptionalPointPath> inSight,
      int direction) {
    boolean touring =
        !view.on(SpectrumPage.PAGE).watched().isEmpty()
            && own.stream().anyMatch(point -> point.isAt(view.g()));
    return next(touring ? List.of() : own, view.g(), direction)
        .or(() -> next(inSight, view.g(), direction));
  }

  private static Optional<ExceptionalPointPath> next(
      List<ExceptionalPointPath> points, double g, int direction) {
    return points.stream()
        .filter(point -> direction * (point.g() - g) > 0 && !point.isAt(g))
        .min(Comparator.comparingDouble(point -> direction * point.g()));
  }

  /**
   * Goes to a stage of a pair's way through its point, with its pair selected, and magnified beside
   * the spectrum.
   */
  public static View visit(View view, ExceptionalPointPath point, double stage) {
    return SpectrumPage.withoutDetailZoom(view)
        .reaching(point.at(stage))
        .withSelected(point.holds(view.selected()) ? view.selected() : point.b().digits())
        .changing(
            SpectrumPage.PAGE,
            plane ->
                plane
                    .watching(List.of(point.a(), point.b()))
                    .withSector(view.setup().spins().sz(point.a()), true));
  }
}
