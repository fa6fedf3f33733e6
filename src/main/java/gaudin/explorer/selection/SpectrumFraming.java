package gaudin.explorer.selection;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.Zoom;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark.Points;
import gaudin.figure.Panel;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** Zooms the closest panel of the spectrum onto states. */
public final class SpectrumFraming {
  private static final double MARGIN = 0.25;

  private SpectrumFraming() {}

  /** Frames the selected state and its partner, a little closer than the panel is now. */
  public static View aroundSelection(View view, ViewFigure shown) {
    int row = view.inSecondPanel() && SpectrumPage.firstDetail(view) > 1 ? 1 : 0,
        detail = SpectrumPage.firstDetail(view) + row;
    int index = shown.panels().size() > detail ? detail : Math.min(row, shown.panels().size() - 1);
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
}
