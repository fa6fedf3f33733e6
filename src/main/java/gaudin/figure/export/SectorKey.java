package gaudin.figure.export;

import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Scripts;
import gaudin.figure.render.Box;
import gaudin.figure.render.Look;
import gaudin.figure.render.Surface;
import gaudin.figure.render.TextLine;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The bar beside the panels that gives the colour of each sector. */
record SectorKey(String heading, List<Figure.Sector> sectors, Look look) {
  /** The gap before the bar, its width, and the gap after it, in font sizes. */
  private static final double GAP = 0.6, BAR = 0.75, LABEL_GAP = 0.25;

  /**
   * Lists the sectors that have a point in sight, unless that is only one.
   *
   * @param moving whether points come and go, so that all that are not hidden must be listed
   */
  static SectorKey of(Figure figure, Sheet sheet, boolean moving) {
    Look look = sheet.look();
    String heading = figure.legend().heading();
    Set<Ink> seen =
        figure.panels().stream()
            // An axis of sectors is their key already.
            .filter(panel -> !look.isJournal() || !panel.y().label().equals(heading))
            .flatMap(
                panel ->
                    Mark.all(panel.marks(), Mark.Points.class)
                        .filter(points -> points.shape() == Mark.Shape.DOT)
                        .filter(
                            points ->
                                moving
                                    || points.inSight(panel.x(), panel.y()).findAny().isPresent()))
            .map(Mark.Points::ink)
            .collect(Collectors.toSet());
    List<Figure.Sector> listed =
        figure.legend().sectors().stream()
            .filter(Figure.Sector::shown)
            .flatMap(
                sector ->
                    Stream.of(sector.ink(), sector.ink().faded())
                        .filter(seen::contains)
                        .limit(1)
                        .map(ink -> new Figure.Sector(sector.number(), ink, true)))
            .toList();
    return new SectorKey(
        heading, listed.size() > 1 && sheet.arrangement().key() ? listed : List.of(), look);
  }

  private TextLine label(Figure.Sector sector) {
    return look.typeface().set(Scripts.signed(sector.number()), look.smaller(0.85));
  }

  private double widestLabel() {
    return sectors.stream().mapToDouble(sector -> label(sector).width()).max().orElse(0);
  }

  double width() {
    double font = look.fontSize();
    return sectors.isEmpty()
        ? 0
        : (GAP + (look.isJournal() ? 0.1 : 0.6)) * font
            + Math.max(
                (BAR + LABEL_GAP) * font + widestLabel(), look.typeface().width(heading, font));
  }

  /** Takes the box round all panels, and draws to its right. */
  void paint(Surface surface, Box panels) {
    if (sectors.isEmpty()) {
      return;
    }
    double font = look.fontSize(), left = panels.right() + GAP * font;
    double top = panels.top() + 1.55 * font;
    double pitch = Math.min(1.6 * font, (panels.bottom() - top) / sectors.size());
    int stride = (int) Math.ceil(1.1 * font / pitch), rgb = look.rgb(Ink.TEXT);
    int central =
        IntStream.range(0, sectors.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(sectors.get(i).number())))
            .orElseThrow();
    surface.text(look.typeface().set(heading, font), left, panels.top() + 0.85 * font, rgb, false);
    for (int i = 0; i < sectors.size(); i++) {
      Figure.Sector sector = sectors.get(i);
      double y = top + (sectors.size() - 1 - i) * pitch;
      surface.fill(
          new Box(left, y, BAR * font, pitch * (pitch > 0.4 * font ? 0.92 : 1.05)),
          look.rgb(sector.ink()));
      if ((i - central) % stride == 0) {
        TextLine label = label(sector);
        surface.text(
            label,
            left + (BAR + LABEL_GAP) * font + widestLabel() - label.width(),
            y + 0.46 * pitch + 0.35 * label.size(),
            rgb,
            false);
      }
    }
  }
}
