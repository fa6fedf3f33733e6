package gaudin.ui.pages;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.pages.Pages;
import gaudin.ui.chart.FigurePane;
import gaudin.ui.controls.Controls;
import gaudin.ui.share.Sharing;
import gaudin.ui.state.Computations;
import gaudin.ui.state.Outcome;
import gaudin.ui.state.Result;
import gaudin.ui.state.Session;
import gaudin.ui.state.Staleness;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The centre of the window: tabs, and the figure, which is dimmed whenever it is out of date. */
public final class PagePane extends VBox {

  private final Session session;
  private final Computations computations;
  private final Sharing sharing;
  private final Staleness staleness;
  private final FigurePane figures;
  private final Label banner = Controls.note();
  private final Hyperlink retry;
  private final HBox bannerBox;
  private boolean showingTabs;

  public PagePane(
      Session session, Computations computations, Sharing sharing, Notices notices, Node... tools) {
    this.session = session;
    this.sharing = sharing;
    this.computations = computations;
    figures = new FigurePane(session, new PlotOffers(session, sharing));
    figures.setId("figure");
    staleness = new Staleness(session);
    figures.opacityProperty().bind(staleness.opacity());
    figures.setOnScreenChange(computations.previews()::setScreen);
    banner.setId("banner");
    retry =
        Controls.link("retry", "Try again", "Start this computation again.", computations::refresh);
    retry.setMinWidth(Region.USE_PREF_SIZE);
    bannerBox = Controls.row(banner, retry);
    bannerBox.getStyleClass().add("banner");
    bannerBox.setMaxSize(460, Region.USE_PREF_SIZE);
    bannerBox.setAlignment(Pos.CENTER);
    StackPane stack = new StackPane(figures, bannerBox, notices);
    stack.setMinHeight(0);
    stack.setPrefHeight(0);
    setVgrow(stack, Priority.ALWAYS);

    TabPane tabs = tabs();
    HBox.setHgrow(tabs, Priority.ALWAYS);
    HBox top =
        Controls.row(
            tabs,
            Controls.button(
                "fit",
                "Fit",
                "Fit the axes to the data. Drag a box or scroll to zoom, and Shift-drag to pan.",
                session::fit));
    top.getChildren().addAll(tools);
    top.getStyleClass().add("tab-row");
    getChildren().addAll(top, new PageOptions(session, notices.page), stack);
    setMinSize(0, 0);

    session.viewProperty().addListener((property, before, now) -> update());
    session.dragging().addListener((property, before, now) -> update());
    computations.plane().onChange(this::update);
    computations.previews().outcome().onChange(this::update);
    computations.page().onChange(this::update);
    staleness.stale().addListener((property, before, now) -> showBanner());
    update();
  }

  private TabPane tabs() {
    TabPane tabs =
        Controls.named(
            new TabPane(), "pages", "Views", "All views share the slider and the selection.");
    tabs.setTooltip(null);
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    Map<Page<?, ?, ?>, Tab> all = new LinkedHashMap<>();
    for (Page<?, ?, ?> page : Pages.TABS) {
      Tab tab = new Tab(page.title());
      tab.setId("tab-" + page.id());
      tab.setUserData(page);
      all.put(page, tab);
    }
    Map<Page<?, ?, ?>, Page<?, ?, ?>> lastModes = new HashMap<>();
    session.watch(
        view -> List.of(view.page(), Pages.tabsOf(view)),
        key -> {
          View view = session.view();
          List<Tab> wanted = Pages.tabsOf(view).stream().map(all::get).toList();
          lastModes.put(view.page().tab(), view.page());
          showingTabs = true;
          if (!tabs.getTabs().equals(wanted)) {
            tabs.getTabs().setAll(wanted);
          }
          tabs.getSelectionModel().select(all.get(view.page().tab()));
          showingTabs = false;
        });
    tabs.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, now) -> {
              if (!showingTabs && now != null) {
                Page<?, ?, ?> tab = (Page<?, ?, ?>) now.getUserData();
                session.edit(view -> view.withPage(lastModes.getOrDefault(tab, tab)));
              }
            });
    return tabs;
  }

  /** Returns what is under the pointer, in words. */
  public ReadOnlyStringProperty hover() {
    return figures.hover();
  }

  /** Returns the figure on the screen. */
  public @Nullable ViewFigure figure() {
    return figures.figure();
  }

  private void update() {
    View view = session.view();

    Optional<Result<?, ViewFigure>> result = computations.figure();
    ViewFigure figure = result.map(Result::value).orElse(null);
    figures.show(figure);
    sharing.followWindow();

    boolean catchingUp =
        figure != null
            && problem().isEmpty()
            && (session.dragging().get()
                || figure.view().withG(0).key().equals(view.withG(0).key()));
    staleness.update(result, session.requests().figure(), catchingUp);
    showBanner();
  }

  private String problem() {
    return (session.view().page().equals(Pages.SPECTRUM)
            ? computations.plane()
            : computations.page())
        .problem()
        .get();
  }

  private void showBanner() {
    String problem = problem();
    banner.setText(!problem.isEmpty() ? problem : staleness.stale().get() ? "Solving…" : "");
    Controls.setShown(
        retry, problem.equals(Outcome.CANCELLED) || problem.equals(Computations.WAITING));
    retry.setText(problem.equals(Computations.WAITING) ? "Solve it" : "Try again");
    bannerBox.setVisible(!banner.getText().isEmpty());
  }
}
