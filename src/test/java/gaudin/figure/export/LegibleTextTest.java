package gaudin.figure.export;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.explorer.Flag;
import gaudin.explorer.Page;
import gaudin.explorer.SharedResults;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.export.FigureRequest;
import gaudin.explorer.pages.Pages;
import gaudin.figure.Figure;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.figure.Style;
import gaudin.figure.render.Box;
import gaudin.figure.render.Look;
import gaudin.figure.render.MarkPainter;
import gaudin.figure.render.PanelRaster;
import gaudin.figure.render.RasterSurface;
import gaudin.figure.render.TextLine;
import gaudin.figure.render.Viewport;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Measures the text of random figures. -Dseed and -Dsheets choose other ones, and more. */
class LegibleTextTest {
  private static final double PIXELS_PER_MM = 96 / 25.4, PIXELS_PER_POINT = 96 / 72.0;
  private static final long SEED = Long.getLong("seed", 1);
  private static final int SHEETS = Integer.getInteger("sheets", 5);

  private static final List<String> VIEWS =
      List.of(
          "spectrum random:5:3 0.4",
          "spectrum random:6:1 0.3 --second-g 0.9",
          "spectrum 1,1,1.001,2,2 2 --reference g=1,family=xxx",
          "spectrum 5e9,5.000001e9,5.0000023e9,5.0000031e9 1e-4",
          "spectrum picket:3 0.8 --watch 012,210 --second-g 0.85",
          "spectrum random:12:2 0.05 --slowest 12 --layers slow,gap",
          "flow random:4:5 0.3",
          "flow random:5:2 0.3 --sz -1",
          "charges picket:8 0.5",
          "charges picket:40 0.3",
          "correlations random:6:1 1",
          "gap picket:7 1 --asymptote --local-slope",
          "gap-g random:4:3 0.5",
          "gap-disorder random:3:1..8 1",
          "dynamics random:4:1 0.3",
          "ratios random:6:1 1");

  private static final List<ViewFigure> FIGURES =
      VIEWS.stream().map(LegibleTextTest::draw).toList();

  private static ViewFigure draw(String text) {
    List<String> words = List.of(text.split(" ", -1));
    Page<?, ?, ?> page = Pages.named(words.get(0)).orElseThrow();
    View view =
        Pages.commanded(
            page, Setup.of(words.get(1)), Double.parseDouble(words.get(2)), "", new Sweep(0.1, 2));
    for (Flag flag : page.flags()) {
      int at = words.indexOf(flag.name());
      view =
          at < 0
              ? view
              : flag.write().apply(view, flag.parameter().isEmpty() ? "" : words.get(at + 1));
    }
    return new FigureRequest(view, false, false).draw(new SharedResults(), new Solver());
  }

  @SafeVarargs
  private static <T> T oneOf(Random random, T... values) {
    return values[random.nextInt(values.length)];
  }

  /** A zoom into the data leaves the text little room. */
  private static Figure zoomedAtRandom(ViewFigure figure, Random random) {
    Panel panel = figure.panels().get(0);
    double left = 0.6 * random.nextDouble(), bottom = 0.6 * random.nextDouble();
    View zoomed =
        figure.zoomed(
            figure.view(),
            0,
            panel.x().withRange(panel.x().valueAt(left), panel.x().valueAt(left + 0.4)),
            panel.y().withRange(panel.y().valueAt(bottom), panel.y().valueAt(bottom + 0.4)));
    return figure
        .framedLike(
            (random.nextInt(3) == 0 ? zoomed : figure.view())
                .withTitle(
                    oneOf(
                        random,
                        "",
                        "",
                        "",
                        "Qubits at g = 1, with a rather long title above them")))
        .figure();
  }

  private static Sheet sheet(Figure figure, Random random) {
    List<Integer> panels = new ArrayList<>(Arrangement.choices(figure));
    Collections.shuffle(panels, random);
    Arrangement arrangement =
        new Arrangement(
            random.nextBoolean() ? List.of() : panels.subList(0, 1 + random.nextInt(panels.size())),
            oneOf(random, Arrangement.Direction.values()),
            oneOf(random, Arrangement.Shared.values()),
            random.nextInt(5) > 0,
            random.nextInt(4) > 0
                ? List.of()
                : List.of(
                    AxisTitle.parse(random.nextBoolean(), "Decay rate Γ₁ of the qubits (s⁻¹)")));
    String size =
        oneOf(
            random,
            "86mm",
            "178mm",
            "column",
            "slide",
            (60 + random.nextInt(120)) + "x" + (50 + random.nextInt(90)) + "mm",
            (300 + random.nextInt(700)) + "x" + (300 + random.nextInt(500)));
    return Sheet.of(size).withStyle(oneOf(random, Style.values())).withArrangement(arrangement);
  }

  @Test
  void noTextOverlapsAnythingOrIsClipped() {
    Random random = new Random(SEED);
    int measured = 0;
    for (int i = 0; i < SHEETS * FIGURES.size(); i++) {
      Figure figure = zoomedAtRandom(FIGURES.get(i % FIGURES.size()), random);
      Sheet sheet = sheet(figure, random);
      String about = VIEWS.get(i % VIEWS.size()) + " on " + sheet;
      try {
        RecordedPage page = new RecordedPage(figure, sheet);
        // A zoom into the discs of the ratios can leave no text at all.
        if (!page.texts.isEmpty()) {
          assertLegible(page, sheet, about);
          measured++;
        }
      } catch (InvalidInputException e) {
        assertThat(e).as(about).hasMessageContaining("Choose a larger size, or fewer panels");
      }
    }
    assertThat(measured).isGreaterThan(SHEETS * FIGURES.size() * 8 / 10);
  }

  private static void assertLegible(RecordedPage page, Sheet sheet, String about) {

    for (int i = 0; i < page.texts.size(); i++) {
      Rectangle2D place = page.texts.get(i).bounds();
      String text = "'" + page.words().get(i) + "' in " + about;
      assertThat(page.page.contains(place)).as("%s is on the page", text).isTrue();
      assertThat(
              page.marks.stream()
                  .filter(mark -> mark.touches(place))
                  .map(RecordedPage.Drawn::bounds))
          .as("marks under %s", text)
          .isEmpty();
      assertThat(
              page.texts.stream()
                  .limit(i)
                  .filter(other -> other.bounds().intersects(place))
                  .map(other -> other.line().text()))
          .as("text under %s", text)
          .isEmpty();
    }
    if (sheet.style() == Style.JOURNAL) {
      assertThat(page.thinnestLine / PIXELS_PER_POINT).as(about).isGreaterThanOrEqualTo(0.5);
      assertThat(letterHeights(page).filter(height -> height < 2 * PIXELS_PER_MM))
          .as(about)
          .isEmpty();
    }
  }

  /** Measures every capital and numeral that is not a subscript or a superscript. */
  private static DoubleStream letterHeights(RecordedPage page) {
    return page.texts.stream()
        .flatMap(text -> text.line().runs().stream())
        .filter(run -> run.y() == 0)
        .flatMap(
            run ->
                run.text()
                    .chars()
                    .filter(c -> Character.isUpperCase(c) || Character.isDigit(c))
                    .mapToObj(
                        c ->
                            new TextLine.Run(
                                Character.toString(c), run.face(), false, run.size(), 0, 0)))
        .distinct()
        .mapToDouble(glyph -> glyph.outline().getBounds2D().getHeight());
  }

  @Test
  void aColumnLosesNoEntryOfItsKeyAndNoTagOfThePapersFigures() {
    Sheet column = Sheet.of(Sheet.ONE_COLUMN).withStyle(Style.JOURNAL);
    for (ViewFigure drawn : FIGURES) {
      String written = String.join(" ", new RecordedPage(drawn.figure(), column).words());
      drawn.panels().stream()
          .flatMap(panel -> Mark.all(panel.marks(), Mark.Note.class))
          .filter(note -> note.isKey() && !note.text().matches("\\d{40}"))
          .forEach(note -> assertThat(written).contains(note.text()));
    }
    assertThat(
            new RecordedPage(FIGURES.get(VIEWS.indexOf("charges picket:40 0.3")).figure(), column)
                .words())
        .contains("200220…022002");
    Figure flow = draw("flow picket:3 0.5").figure();
    assertThat(new RecordedPage(flow, column).words())
        .contains("012", "021", "102", "111", "120", "201", "210");
    assertThat(new RecordedPage(draw("spectrum picket:4 1").figure(), column).dotRadii)
        .hasSizeGreaterThan(81)
        .allMatch(radius -> 2 * radius >= PIXELS_PER_MM);
  }

  /** The same panel without its text tells which pixels belong to its marks. */
  @Test
  void onTheScreenTextLeavesEveryPixelOfTheMarksAsItIs() {
    Random random = new Random(SEED);
    int outside = 0, lettered = 0;
    for (ViewFigure drawn : FIGURES) {
      for (Panel panel : zoomedAtRandom(drawn, random).panels()) {
        PanelRaster.Target target =
            new PanelRaster.Target(
                panel.x(),
                panel.y(),
                200 + random.nextInt(500),
                100 + random.nextInt(300),
                1,
                13,
                false);
        PanelRaster.Drawn shown = new PanelRaster().draw(panel, target);
        BufferedImage bare =
            new BufferedImage(target.width(), target.height(), BufferedImage.TYPE_INT_ARGB_PRE);
        MarkPainter.paint(
            panel.allMarks(),
            new RasterSurface(bare, 1),
            new Viewport(panel.x(), panel.y(), new Box(0, 0, target.width(), target.height())),
            new Look(Style.STANDARD, 13, false));
        int[] marks = RasterSurface.pixels(bare);
        assertThat(
                IntStream.range(0, marks.length)
                    .filter(i -> marks[i] != 0 && marks[i] != shown.pixels()[i])
                    .count())
            .as("pixels under text in %s at %s", drawn.fitted().caption(), target)
            .isZero();
        lettered += Arrays.equals(marks, shown.pixels()) ? 0 : 1;
        outside += shown.outside().size();
      }
    }
    assertThat(lettered).as("panels with text inside").isGreaterThan(10);
    assertThat(outside).as("notes that were moved out").isPositive();
  }
}
