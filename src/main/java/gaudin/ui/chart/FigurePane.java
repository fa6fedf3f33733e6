package gaudin.ui.chart;

import gaudin.explorer.SteadyAxes;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.PlanePreview;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.figure.Axis;
import gaudin.figure.Panel;
import gaudin.figure.render.Picker;
import gaudin.ui.state.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** The panels of the current page, in rows. Their axes hold still while only g changes. */
public final class FigurePane extends Pane {
  private static final double FONT_SIZE = 13;

  /** The part of a panel's height that its x axis and its line of notes take. */
  private static final double AXIS_HEIGHT = 66;

  private static final double BARE_AXIS_HEIGHT = 24;

  private final Session session;
  private final Offers offers;
  private final StringProperty hover = new SimpleStringProperty("");
  private final List<PanelChart> charts = new ArrayList<>();
  private final SteadyAxes steady = new SteadyAxes();
  private List<Panel> held = List.of();
  private List<?> laidOut = List.of();
  private @Nullable ViewFigure figure;
  private boolean refitsNext;
  private Consumer<PlanePreview.Screen> screenListener = screen -> {};

  /** What a context menu offers, beyond what concerns the axes. */
  public interface Offers {
    List<MenuItem> forState(ViewFigure figure, int panel, Picker.Hit hit);

    List<MenuItem> forFigure();
  }

  public FigurePane(Session session, Offers offers) {
    this.session = session;
    this.offers = offers;
    setMinSize(0, 0);
    getStyleClass().add("figure");
    session.watch(View::zooms, zooms -> update());
    session.onRefit(this::refit);
  }

  public ReadOnlyStringProperty hover() {
    return hover;
  }

  /** Tells the listener what a preview would have to fit, whenever that may have changed. */
  public void setOnScreenChange(Consumer<PlanePreview.Screen> listener) {
    screenListener = listener;
  }

  /** No panel is much larger than the first. */
  private void reportScreen() {
    charts.stream()
        .findFirst()
        .flatMap(PanelChart::pixels)
        .ifPresent(
            pixels ->
                screenListener.accept(
                    new PlanePreview.Screen(
                        pixels, refitsNext ? new SteadyAxes() : steady.copy())));
  }

  /** Returns the figure on the screen. Axes that are held appear in its view as zooms. */
  public @Nullable ViewFigure figure() {
    return figure == null ? null : figure.framedLike(session.view()).onAxesOf(held);
  }

  @SuppressWarnings("ReferenceEquality") // Two figures can hold millions of equal numbers.
  public void show(@Nullable ViewFigure shown) {
    if (shown != figure) {
      figure = shown;
      if (refitsNext) {
        steady.release();
        refitsNext = false;
      }
      held = shown == null ? List.of() : steady.hold(shown);
      update();
    }
  }

  /** If the figure of the present coupling is still to come, that one sets the axes. */
  private void refit() {
    refitsNext =
        figure == null
            || figure.view().g() != session.view().g()
            || !figure.view().on(Pages.SPECTRUM).equals(session.view().on(Pages.SPECTRUM));
    if (figure != null && !refitsNext) {
      steady.release();
      held = steady.hold(figure);
      update();
    }
    reportScreen();
  }

  private void update() {
    reportScreen();
    ViewFigure framed = figure();
    List<Panel> panels = framed == null ? List.of() : framed.panels();
    while (charts.size() < panels.size()) {
      charts.add(chart(charts.size()));
    }
    if (getChildren().size() != panels.size()) {
      getChildren().setAll(charts.subList(0, panels.size()));
    }
    List<?> shape =
        panels.stream()
            .map(panel -> List.of(panel.weight(), panel.detailOf(), axisHeight(panel)))
            .toList();
    if (!shape.equals(laidOut)) {
      laidOut = shape;
      requestLayout();
    }
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      charts
          .get(i)
          .setAccessibleText(
              panel.y().isBare()
                  ? "Colours of " + (panel.x().isBare() ? "density" : panel.x().label())
                  : panel.y().label() + " against " + panel.x().label());
      charts.get(i).show(panel);
    }
  }

  @Override
  protected void layoutChildren() {
    if (figure == null) {
      return;
    }
    List<Panel> panels = figure.fitted().panels();
    List<List<Integer>> rows = figure.fitted().rows();
    double perWeight =
        Math.max(
                0,
                getHeight()
                    - rows.stream().mapToDouble(row -> axisHeight(panels.get(row.get(0)))).sum())
            / rows.stream().mapToDouble(row -> panels.get(row.get(0)).weight()).sum();
    double top = 0;
    for (List<Integer> row : rows) {
      double height =
          snapSpaceY(
              axisHeight(panels.get(row.get(0))) + perWeight * panels.get(row.get(0)).weight());
      double split =
          row.size() == 1 ? getWidth() : snapSpaceX((1 - Panel.DETAIL_SHARE) * getWidth());
      charts.get(row.get(0)).resizeRelocate(0, top, split, height);
      if (row.size() > 1) {
        charts.get(row.get(1)).resizeRelocate(split, top, getWidth() - split, height);
      }
      top += height;
    }
  }

  private static double axisHeight(Panel panel) {
    return panel.x().isBare() ? BARE_AXIS_HEIGHT : AXIS_HEIGHT;
  }

  private PanelChart chart(int index) {
    PanelChart chart = new PanelChart(FONT_SIZE, session.dark());
    chart.setId("panel-" + index);
    chart.shownProperty().addListener((property, before, now) -> reportScreen());
    Gestures.install(
        chart,
        new Gestures.Listener() {
          @Override
          public void zoom(Axis x, Axis y) {
            ViewFigure shown = figure();
            if (shown != null && shown.view().page().equals(session.view().page())) {
              session.nudge(view -> shown.zoomed(view, index, x, y));
            }
          }

          @Override
          public void fit() {
            session.fit();
          }

          @Override
          public void pick(List<Picker.Hit> hits) {
            select(index, hits);
          }

          @Override
          public void point(double x, double y) {
            if (figure != null && figure.view().key().equals(session.view().key())) {
              session.edit(view -> view.page().click(view, index, x, y));
            }
          }

          @Override
          public void hover(String text) {
            hover.set(text);
          }

          @Override
          public List<MenuItem> stateItems(Picker.Hit hit) {
            return figure == null ? List.of() : offers.forState(figure, index, hit);
          }

          @Override
          public List<MenuItem> figureItems() {
            return offers.forFigure();
          }
        });
    return chart;
  }

  /** Clicking again steps through states that overlap. */
  private void select(int panel, List<Picker.Hit> hits) {
    if (figure != null
        && panel < figure.fitted().panels().size()
        && figure.view().setup().equals(session.view().setup())) {
      List<String> names = hits.stream().map(Picker.Hit::name).toList();
      boolean second = SpectrumPage.isAtSecondG(figure, panel);
      int last =
          second == session.view().inSecondPanel() ? names.indexOf(session.view().selected()) : -1;
      session.select(names.get((last + 1) % names.size()), second);
    }
  }
}
