package gaudin.ui;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.LevelSamples;
import gaudin.explorer.View;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class ColumnDialogTest extends WindowFixture {
  private boolean isAsking() {
    return ask(
        () ->
            Window.getWindows().stream()
                .anyMatch(each -> each.getScene().lookup("#column-confirm") != null));
  }

  private boolean isUndecided() {
    return isAsking() && node("column-confirm", Node.class).isDisabled();
  }

  private void open(Path file) {
    fx(() -> window.files.open(file));
    settle();
  }

  private void typeLines(String lines) {
    TextField field = node("column-lines", TextField.class);
    fx(() -> field.setText(lines));
    settle();
  }

  private void chooseSpins(int index) {
    ComboBox<?> spins = node("column-degeneracies", ComboBox.class);
    fx(() -> spins.getSelectionModel().select(index));
  }

  private void confirm() {
    fx(node("column-confirm", Button.class)::fire);
    settle();
  }

  /** Does in the dialog what the sample's options do on the command line. */
  private void answer(LevelSamples.Sample sample) {
    if (!sample.option("--lines").isEmpty()) {
      typeLines(sample.option("--lines"));
    }
    if (sample.option("--column").matches("\\d+") && isAsking()) {
      RadioButton column = node("column-" + sample.option("--column"), RadioButton.class);
      fx(() -> column.setSelected(true));
    }
    if (sample.options().contains("--spins") || sample.options().contains("--degeneracy-column")) {
      chooseSpins(sample.options().contains("--spins") ? 0 : 1);
    }
  }

  @Test
  void everySampleFileGivesItsResult() throws IOException {
    edit(view -> view.withSetup(view.setup().withKind(Model.Kind.PAIRING)));
    for (LevelSamples.Sample sample : LevelSamples.all()) {
      View before = view();
      open(sample.file());
      answer(sample);
      String said = isAsking() ? text("column-remark") : text("message");
      assertThat(said).as("%s", sample).doesNotContain("--");
      if (sample.isRefused() || (sample.mayAsk() && isUndecided())) {
        assertThat(said).as("%s", sample).contains(sample.line()).doesNotContain("Opened");
        assertThat(isAsking()).as("%s", sample).isEqualTo(isUndecided());
        if (isAsking()) {
          type(KeyCode.ESCAPE);
        }
        assertThat(view()).as("%s", sample).isEqualTo(before);
      } else if (sample.options().contains("--degeneracy-column")) {
        // The window would take a long time over the whole spectrum of these shells.
        assertThat(said).contains("Read 5 levels (1.5, 2.5, 3.5, …)", "the model has 7 levels");
        assertThat(isUndecided()).isFalse();
        type(KeyCode.ESCAPE);
      } else {
        if (isAsking()) {
          confirm();
        }
        assertThat(view().setup().model(0).levels().toArray())
            .as("%s", sample)
            .isEqualTo(sample.levels());
        assertThat(text("message"))
            .contains("Opened " + sample.file().getFileName(), sample.note());
      }
    }
  }

  private Node line(int number) {
    Node list = node("column-text", Node.class);
    return ask(
        () ->
            list.lookupAll(".list-cell").stream()
                .filter(
                    cell ->
                        cell.isVisible()
                            && Integer.valueOf(number).equals(((ListCell<?>) cell).getItem()))
                .findFirst()
                .orElseThrow());
  }

  @Test
  void theLinesOfTheTableCanBeMarkedWithTheMouse() {
    open(LevelSamples.file("settings-above.dat"));
    assertThat(text("column-remark")).contains("Line 1", "may be a setting", "which lines");
    assertThat(isUndecided()).isTrue();
    typeLines("7-4");
    assertThat(text("column-remark")).contains("first line before the last");
    assertThat(isUndecided()).isTrue();
    clickOn(line(4));
    press(KeyCode.SHIFT).clickOn(line(7)).release(KeyCode.SHIFT);
    settle();
    confirm();
    assertThat(view().setup().levels()).isEqualTo("0.7,1.9,2.6,4.3");
  }

  @Test
  void aWrappedListCanBeReadRowByRow() {
    open(LevelSamples.file("wrapped.dat"));
    assertThat(isUndecided()).isTrue();
    click("column-one-list");
    confirm();
    assertThat(view().setup().levels()).isEqualTo("0.7,1.9,2.6,4.3,4.9");
  }

  @Test
  void aColumnThatMayNumberTheSpinsIsAskedAbout() {
    edit(view -> view.withSetup(Setup.of("1,2")));
    for (int choice : new int[] {0, 1}) {
      open(LevelSamples.file("spin-numbers.csv"));
      assertThat(text("column-remark")).contains("only number the spins?");
      assertThat(isUndecided()).isTrue();
      chooseSpins(choice);
      confirm();
      assertThat(view().setup().spins()).isEqualTo(choice == 0 ? Spins.ONE : Spins.of(1, 2, 4));
    }
  }
}
