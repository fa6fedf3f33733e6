package gaudin.explorer.pages.ratios;

import gaudin.analysis.SpacingRatios;
import gaudin.analysis.pooling.RatioStudy;
import gaudin.analysis.ratios.Ginibre;
import gaudin.explorer.View;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.parts.Seeds;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Histogram;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.figure.Scripts;
import gaudin.model.input.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The density of the ratios on the unit disc and its two marginals, beside Poisson's and Ginibre's.
 */
final class RatiosFigure {
  private static final double DISC_PITCH = 2.25;

  /** The last colour: twice the density of uncorrelated points. */
  private static final double DENSEST = 2 / Math.PI;

  private static final int FINE = 48;
  private static final Ink DATA = Ink.distinct(0);
  private static final Ink GINIBRE = Ink.distinct(1);

  /** They never change, and take a moment. */
  private static final List<Mark> REFERENCE_DISCS =
      List.of(disc("", 1, 1, (r, theta) -> 1 / Math.PI), disc("", 2, 14, Ginibre::density));

  private static final Mark GINIBRE_RADII =
      marginal(
          "Ginibre",
          0,
          1,
          r -> 2 * Math.PI * r * mean(share -> Ginibre.density(r, Math.PI * share)));
  private static final Mark GINIBRE_ANGLES =
      marginal(
          "Ginibre", -1, 1, angle -> Math.PI * mean(r -> r * Ginibre.density(r, Math.PI * angle)));

  private RatiosFigure() {}

  static Figure of(View view, RatioStudy study, Optional<Complex> selected) {
    SpacingRatios ratios = study.pooled();
    int count = ratios.count();
    double[] r = new double[count], angles = new double[count];
    Arrays.setAll(r, i -> Math.hypot(ratios.re()[i], ratios.im()[i]));
    Arrays.setAll(angles, i -> Math.atan2(ratios.im()[i], ratios.re()[i]) / Math.PI);
    int bins = (int) Math.max(5, Math.min(40, Math.sqrt(count) / 2.5));
    Histogram radial = Histogram.of(Arrays.stream(r), 0, 1, bins, (double) bins / count),
        angular = Histogram.of(Arrays.stream(angles), -1, 1, bins | 1, (bins | 1) / 2.0 / count);
    List<Mark> upper = new ArrayList<>(radial.marks("ratios", DATA)),
        lower = new ArrayList<>(angular.marks("ratios", DATA));
    upper.addAll(
        List.of(
            Mark.Curve.of("Poisson", new double[] {0, 1}, new double[] {0, 2}, Ink.TEXT, 1.2, true),
            GINIBRE_RADII,
            new Mark.Note(
                "⟨r⟩ = " + Numbers.withError(ratios.meanR(), ratios.meanRError()),
                DATA,
                false,
                Mark.Sample.LINE),
            new Mark.Note("Poisson: 0.667", Ink.TEXT, false, Mark.Sample.DASHES),
            new Mark.Note("Ginibre: 0.739", GINIBRE, false, Mark.Sample.LINE)));
    lower.addAll(
        List.of(
            Mark.Curve.of(
                "Poisson", new double[] {-1, 1}, new double[] {0.5, 0.5}, Ink.TEXT, 1.2, true),
            GINIBRE_ANGLES,
            new Mark.Note(
                "⟨cos θ⟩ = " + Numbers.withError(ratios.meanCos(), ratios.meanCosError()),
                DATA,
                false,
                Mark.Sample.LINE)));
    String failed = Seeds.failed(study.failures().keySet());
    List<Mark> discs = new ArrayList<>(List.of(disc(r, angles)));
    discs.addAll(REFERENCE_DISCS);
    List<String> names =
        List.of(String.format(Locale.ROOT, "%,d ratios", count), "Poisson", "Ginibre");
    IntStream.range(0, names.size())
        .forEach(i -> discs.add(new Mark.Text(i * DISC_PITCH, -1.05, names.get(i), Ink.TEXT)));
    selected.ifPresent(
        z ->
            discs.add(Mark.Points.of("selected", List.of(z), 1, Mark.Shape.RING, Ink.SELECTED, 5)));
    if (!failed.isEmpty()) {
      upper.add(new Mark.Note(failed, Ink.WARNING, false, Mark.Sample.NONE));
    }
    if (study.samples().size() + study.failures().size() < study.expected()) {
      lower.add(
          Mark.Note.of(study.samples().size() + " of " + study.expected() + " seeds", Ink.MUTED));
    }
    return Figure.of(
        Captions.pooled(
            view.setup(),
            true,
            Captions.coupling(view.model()),
            "Sᶻ = " + Scripts.signed(view.on(RatiosPage.PAGE).sector()),
            "the discs show densities from 0 (dark) to 2/π",
            ratios.leftOut() == 0 ? "" : ratios.leftOut() + " degenerate eigenvalues are left out",
            failed),
        List.of(
            Panel.over(
                Axis.bare(-1.05, 2 * DISC_PITCH + 1.05),
                Axis.bare(-1.45, 1.12),
                List.of(),
                discs,
                1.2),
            Panel.of(
                Axis.linear("r", 0, 1),
                Axis.linear("P(r)", 0, 1.1 * Math.max(2.5, radial.highest())),
                upper),
            Panel.of(
                Axis.linear("θ/π", -1, 1),
                Axis.linear("P(θ/π)", 0, 1.3 * Math.max(0.7, angular.highest())),
                lower)));
  }

  private static double mean(DoubleUnaryOperator ofShare) {
    return IntStream.range(0, FINE / 2)
        .mapToDouble(i -> ofShare.applyAsDouble((2 * i + 1.0) / FINE))
        .average()
        .orElseThrow();
  }

  private static Mark marginal(String series, double from, double to, DoubleUnaryOperator density) {
    double[] x =
        IntStream.rangeClosed(0, FINE).mapToDouble(i -> from + (to - from) * i / FINE).toArray();
    return Mark.Curve.of(series, x, Arrays.stream(x).map(density).toArray(), GINIBRE, 1.5, false);
  }

  /** Ring k has 3 (2k + 1) cells, so all have one area. One of them is centred on θ = 0. */
  private static int cellsIn(int ring) {
    return 3 * (2 * ring + 1);
  }

  private static int cellAt(int ring, double theta) {
    return Math.floorMod(Math.round(theta / (2 * Math.PI) * cellsIn(ring)), cellsIn(ring));
  }

  /** About 40 ratios to a cell keep its noise below a sixth. */
  private static Mark disc(double[] r, double[] angles) {
    int rings = (int) Math.max(2, Math.min(14, Math.sqrt(r.length / 120.0)));
    int[][] counts = new int[rings][];
    Arrays.setAll(counts, ring -> new int[cellsIn(ring)]);
    for (int i = 0; i < r.length; i++) {
      int ring = Math.min(rings - 1, (int) (r[i] * rings));
      counts[ring][cellAt(ring, Math.PI * angles[i])]++;
    }
    return disc(
        "density",
        0,
        rings,
        (radius, theta) ->
            counts[(int) (radius * rings)][cellAt((int) (radius * rings), theta)]
                * 3.0
                * rings
                * rings
                / (Math.PI * r.length));
  }

  private static Mark disc(String series, int position, int rings, DoubleBinaryOperator density) {
    List<Mark.Cell> cells = new ArrayList<>();
    for (int ring = 0; ring < rings; ring++) {
      double width = 2 * Math.PI / cellsIn(ring), radius = (ring + 0.5) / rings;
      int arc = 2 + 24 / (ring + 1);
      for (int cell = 0; cell < cellsIn(ring); cell++) {
        double[] x = new double[2 * arc], y = new double[2 * arc];
        for (int k = 0; k < 2 * arc; k++) {
          double edge = (ring + (k < arc ? 0.0 : 1.0)) / rings,
              theta = width * (cell - 0.5 + Math.min(k, 2 * arc - 1 - k) / (arc - 1.0));
          x[k] = position * DISC_PITCH + edge * Math.cos(theta);
          y[k] = edge * Math.sin(theta);
        }
        double value = density.applyAsDouble(radius, width * cell);
        cells.add(
            new Mark.Cell(
                radius * Math.cos(width * cell),
                radius * Math.sin(width * cell),
                value,
                new Mark.Area(x, y, Ink.shade(value / DENSEST))));
      }
    }
    return new Mark.Cells(series, cells);
  }
}
