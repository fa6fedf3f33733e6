package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.explorer.Page;
import gaudin.explorer.Panes;
import gaudin.explorer.pages.Pages;
import gaudin.figure.Figure;
import gaudin.io.Settings;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.traits.Ability;
import gaudin.model.traits.Words;
import gaudin.ui.controls.Controls;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LayoutTest extends WindowFixture {
  private double width(String id) {
    return ask(node(id, Region.class)::getWidth);
  }

  @Test
  void thePlotsGetMostOfTheWindowWithOrWithoutASelection() {
    fx(
        () -> {
          stage.setWidth(1440);
          stage.setHeight(900);
        });
    for (String label : List.of("", "210")) {
      edit(view -> view.withSelected(label));
      Region figure = node("figure", Region.class);
      assertThat(ask(() -> figure.getWidth() * figure.getHeight())).isGreaterThan(0.6 * 1440 * 900);
    }
  }

  /** Software drawing pays for each in every frame of a drag. */
  @Test
  void onlyOneFillLiesBehindThePlots() {
    Region panel = node("panel-0", Region.class);
    assertThat(
            ask(
                () ->
                    lookup(
                            (Node node) ->
                                node instanceof Region region
                                    && Controls.isShown(region)
                                    && region.getWidth() > 0.7 * panel.getWidth()
                                    && region.getHeight() > 0.7 * panel.getHeight()
                                    && region.getBackground() != null
                                    && !region.getBackground().isEmpty())
                        .queryAll()))
        .containsExactly(stage.getScene().getRoot());
  }

  @Test
  void thePanesFoldAndAreResizedAndKeepThat() throws IOException {
    Node divider =
        ask(
            () ->
                lookup("#side-panes")
                    .query()
                    .getParent()
                    .getParent()
                    .getChildrenUnmodifiable()
                    .stream()
                    .filter(node -> node.getStyleClass().contains("split-pane-divider"))
                    .findFirst()
                    .orElseThrow());
    drag(divider).dropBy(80, 0);
    settle();
    double wider = width("side-panes");
    assertThat(wider).isCloseTo(Panes.DEFAULT.width() + 80, within(3.0));
    click("model-toggle");
    assertThat(isShown("levels")).isFalse();
    type(KeyCode.F4);
    settle();
    assertThat(width("figure")).isGreaterThan(1270);
    type(KeyCode.F4);
    settle();
    assertThat(width("side-panes")).isCloseTo(wider, within(2.0));
    ask(
        () -> {
          window.close();
          return null;
        });
    assertThat(new Settings(folder.resolve("settings")).panes())
        .isEqualTo(new Panes(false, true, (int) wider));
    type(KeyCode.F2);
    assertThat(view()).isEqualTo(ExplorerApp.firstView());
    assertThat(ask(window.session.panes()::get)).isEqualTo(Panes.DEFAULT);
  }

  /** Returns all text that is on the screen, as it is drawn. */
  private List<Text> texts() {
    return ask(
        () ->
            lookup((Node node) -> node instanceof Text && Controls.isShown(node))
                .<Text>queryAll()
                .stream()
                .toList());
  }

  @ParameterizedTest
  @EnumSource(Model.Kind.class)
  void eachModelSpeaksItsLanguageWithNoTextCut(Model.Kind kind) {
    edit(view -> view.withSetup(Setup.of("random:5:1").withKind(kind)).withSelected("11010"));
    boolean decays = view().has(Ability.DECAY);
    assertThat(List.of("next-ep", "layers", "tab-dynamics", "tab-gap"))
        .allMatch(id -> isShown(id) == decays);
    assertThat(isShown("tab-ratios")).isEqualTo(kind == Model.Kind.LIOUVILLIAN);
    assertThat(text("operator"))
        .startsWith(Words.formula(view().model()))
        .contains(" = 0.5, L = 5");
    click("table-toggle");
    for (Page<?, ?, ?> page : List.of(Pages.SPECTRUM, Pages.FLOW, Pages.CHARGES)) {
      edit(view -> view.withPage(page));
      List<Text> texts = texts();
      assertThat(
              ask(
                  () ->
                      texts.stream()
                          .allMatch(text -> text.getLocalToSceneTransform().getMxx() == 1)))
          .as("no text is scaled")
          .isTrue();
      List<String> words = new ArrayList<>(ask(() -> texts.stream().map(Text::getText).toList()));
      assertThat(words).noneMatch(word -> word.endsWith("..."));
      Figure figure = figure().figure();
      words.addAll(List.of(figure.caption(), figure.legend().heading()));
      figure.panels().forEach(panel -> words.addAll(List.of(panel.x().label(), panel.y().label())));
      if (!decays) {
        assertThat(words).noneMatch(word -> word.matches(".*(γ|\\bg\\b|\\bEP).*"));
      }
      if (kind == Model.Kind.PAIRING) {
        assertThat(words)
            .noneMatch(word -> word.contains("ω") || word.contains("Sᶻ"))
            .contains("εⱼ", "Pairs");
      }
    }
  }

  @Test
  void theNarrowestWindowShowsTheWholeBar() {
    fx(() -> stage.setWidth(stage.getMinWidth()));
    settle();
    Node last = node("ep-list", Node.class);
    assertThat(ask(() -> last.localToScene(last.getLayoutBounds()).getMaxX()))
        .isLessThan(ask(stage::getMinWidth));
  }

  @Test
  void aFlatPanelKeepsItsAxisInSight() {
    fx(() -> stage.setHeight(690));
    edit(view -> view.withSetup(Setup.of("picket:2")).withPage(Pages.GAP_MAP));
    Node bar = node("panel-1", Node.class), figure = node("figure", Node.class);
    double bottom = ask(() -> figure.localToScene(figure.getLayoutBounds()).getMaxY());
    assertThat(
            ask(
                () ->
                    bar.lookupAll(".axis").stream()
                        .map(axis -> axis.localToScene(axis.getLayoutBounds()).getMaxY())
                        .toList()))
        .hasSize(2)
        .allMatch(end -> end <= bottom + 1);
  }

  @Test
  void imaginaryPartsGetTheirRoomBack() {
    for (Model.Kind kind : List.of(Model.Kind.HERMITIAN, Model.Kind.LIOUVILLIAN)) {
      edit(view -> view.withSetup(view.setup().withKind(kind)).withSelected("110"));
    }
    TableView<?> charges = node("charges", TableView.class);
    assertThat(
            ask(
                () ->
                    charges.getColumns().get(2).getWidth()
                        / charges.getColumns().get(1).getWidth()))
        .isBetween(0.7, 1.4);
  }

  @Test
  void aPageThatTheModelLacksGivesWay() {
    edit(view -> view.withPage(Pages.RATIOS));
    edit(view -> view.withSetup(view.setup().withKind(Model.Kind.PAIRING)));
    assertThat(view().page()).isEqualTo(Pages.SPECTRUM);
    assertThat(isShown("guide")).isFalse();
  }

  @Test
  void aWideNumberLosesDigitsAndNeverItsMeaning() {
    enter("levels", HERTZ);
    enter("g", "1.234567891e-7");
    enter("label", "221110");
    TextField value = node("fact-eigenvalue", TextField.class);
    assertThat(text("fact-eigenvalue")).matches("−\\S+ \\+ [0-9.e]+ i");
    assertThat(ask(() -> value.lookup(".text").getLayoutBounds().getWidth() - value.getWidth()))
        .isNegative();
    assertThat(text("g")).endsWith("e−7");
    assertThat(text("levels")).endsWith(",…");
    click("levels");
    assertThat(text("levels")).isEqualTo(HERTZ);
    assertThat(view().g()).isEqualTo(1.234567891e-7);
  }

  @Test
  void messagesExpire() {
    fx(() -> window.files.warn("An old error."));
    edit(view -> view.withG(0.7));
    assertThat(isShown("messages")).isFalse();
    assertThat(
            ask(
                () -> {
                  window.files.tell("Done.");
                  return lookup("#messages").query().isVisible();
                }))
        .isTrue();
    await(() -> !lookup("#messages").query().isVisible());
  }
}
