package gaudin.explorer.pages.spectrum;

import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.model.Label;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The pair that a detail shows in place of the slow modes.
 *
 * @param subject its labels and its meeting, which the axes are fitted to
 * @param extent holds its whole way through that meeting, and its place now
 */
record WatchedPair(String subject, Extent extent, Mark.Explained rings) {
  /** It goes round the rings of a selection. */
  static final double RING = 13.5;

  /** The share of the frame that keeps those rings inside it. */
  static final double ROOM = 0.08;

  static WatchedPair of(View view, Placement placement, List<Complex> now, Workbench bench) {
    Label a = placement.plane().watched().get(0), b = placement.plane().watched().get(1);
    List<Double> exceptionalPoints = bench.exceptionalPoints(view.setup(), a);
    Optional<ExceptionalPointPath> exceptionalPoint =
        exceptionalPoints.stream()
            .min(Comparator.comparingDouble(g -> Math.abs(g - view.g()) / (g + view.g())))
            .map(g -> new ExceptionalPointPath(g, a, b));
    Extent extent = new Extent();
    now.forEach(value -> extent.include(value.real() * placement.xFactor(), value.imag()));
    for (ExceptionalPointPath.Place place :
        exceptionalPoint.map(way -> bench.places(view.setup(), way)).orElse(List.of())) {
      extent.include(
          place.eigenvalue().real() / (placement.isRescaled() ? place.g() : 1),
          place.eigenvalue().imag());
    }
    String names = Labels.shown(a.digits()) + " and " + Labels.shown(b.digits());
    // Only the distance shows that both states have this point, and not just the first.
    boolean together =
        now.get(0).subtract(now.get(1)).abs()
            < 0.01 * Math.hypot(extent.width() / placement.xFactor(), extent.height());
    // Symmetric levels can give two states one eigenvalue on a whole side of their point.
    boolean coincide = now.get(0).subtract(now.get(1)).abs() < 1e-11 * now.get(0).abs();
    String text =
        exceptionalPoint
            .map(
                way ->
                    way.isAt(view.g()) && together
                        ? point(way)
                        : names
                            + ", EP at g = "
                            + Numbers.rounded(way.g(), 4)
                            + (coincide ? "; only their charges differ" : ""))
            .orElse(names + ", no EP");
    return new WatchedPair(
        names + exceptionalPoint.map(way -> " " + exceptionalPoints.indexOf(way.g())).orElse(""),
        extent,
        new Mark.Explained(
            Mark.Points.of("", now, placement.xFactor(), Mark.Shape.RING, Ink.EXCEPTIONAL, RING),
            new Mark.Note(text, Ink.EXCEPTIONAL, false, Mark.Sample.RING)));
  }

  /** Returns the pair itself in the full colour of its sector, unless that is hidden. */
  Mark.Points dots(Placement placement, double radius) {
    double sz = placement.model().spins().sz(placement.plane().watched().get(0));
    Mark.Points places = rings.points();
    return Mark.Points.of("", places.x(), places.y(), Mark.Shape.DOT, placement.ink(sz), radius)
        .only(i -> placement.shows(sz));
  }

  static String point(ExceptionalPointPath exceptionalPoint) {
    return "EP: "
        + Labels.shown(exceptionalPoint.a().digits())
        + " meets "
        + Labels.shown(exceptionalPoint.b().digits());
  }
}
