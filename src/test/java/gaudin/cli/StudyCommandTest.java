package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.pages.Pages;
import gaudin.io.SavedViews;
import gaudin.model.input.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  private static final String GAP = "size,g,re,im,sz,method,error,searched,re_error";

  @TempDir Path folder;

  @Test
  void aRangeOfCouplingsHasTheRowsOfSingleRuns() {
    List<String[]> rows =
        Run.rows("gap --levels random:4:2 --g-min 0.1 --g-max 10 --steps 2", GAP + ",agreed\n");
    assertThat(rows).extracting(row -> row[1]).containsExactly("0.1", "1.0", "10.0");
    assertThat(rows.get(1)).isEqualTo(Run.rows("gap --levels random:4:2 -g 1", GAP).get(0));
    assertThat(Run.rows("gap --levels picket:3 --g-min 0 --g-max 1 --steps 4 --sz 1", GAP))
        .extracting(row -> row[1] + " " + row[4])
        .containsExactly("0.0 1", "0.25 1", "0.5 1", "0.75 1", "1.0 1");
  }

  @Test
  void eachSeedHasARowAndAFailedOneIsNamed() {
    List<String[]> rows = Run.rows("gap --levels random:4:5..9 -g 1", GAP + ",seed,agreed\n");
    assertThat(rows).extracting(row -> row[9]).containsExactly("5", "6", "7", "8", "9");
    assertThat(rows.get(2))
        .startsWith(Arrays.copyOf(Run.rows("gap --levels random:4:7 -g 1", GAP).get(0), 9));

    Run run = Run.of("gap --levels gaussian:6:2:1:1..8 -g 1");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("seed 1 at L = 6, g = 1 failed. Level 1 is -0.5");
    assertThat(run.out()).hasLineCount(9).contains("failed,NaN,0,NaN,1,false\n", "exhaustive");
  }

  @Test
  void ratiosArePooled() throws IOException {
    ObjectMapper json = new ObjectMapper();
    JsonNode both = json.readTree(Run.ok("ratios --levels random:5:1..2 -g 1 --sz -1"));
    double sum = 0;
    for (int seed = 1; seed <= 2; seed++) {
      sum +=
          json.readTree(Run.ok("ratios -g 1 --sz -1 --levels random:5:" + seed))
              .get("mean_r")
              .doubleValue();
    }
    assertThat(both.get("count").intValue()).isEqualTo(90);
    assertThat(both.get("mean_r").doubleValue()).isCloseTo(sum / 2, within(1e-14));
    assertThat(both.get("mean_cos_error").doubleValue()).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ratios --levels picket:3 -g 1 --sz -1|Too few",
            "ratios --levels homogeneous:8 -g 1 --sz -1|degenerate",
            "ratios --levels picket:6 -g 0 --sz -1|degenerate",
        "spectrum --levels random:4:1..3 -g 1|give one seed",
            "gap --levels random:4:3..1 -g 1|rising range",
            "gap --levels gaussian:4:1:-1:1 -g 1|width",
        "gap --levels picket:4 -g 1 --steps 3|keep one",
            "gap --levels picket:4 --steps 0|number of steps",
            "gap --levels random:4:1..100000 --steps 100|rows",
        "dynamics --levels picket:1000 -g 1 --observable Sx^2|limit", "figure -o x.png|--view FILE",
            "figure gap-disorder --levels picket:4 -g 1 -o x.png|range of seeds"
      })
  void badStudiesAreRefused(String line, String message) {
    Run.of(line).assertRefused(message);
  }

  @Test
  void theSpectrumOfOneSpinIsAPairOfLorentzians() {
    List<String[]> rows =
        Run.rows(
            "dynamics --levels 2 -g 0.1 --observable X --frequencies --omega-range 0,4 --steps 2",
            "omega,re,im\n");
    assertThat(Double.parseDouble(rows.get(1)[1]))
        .isCloseTo(0.5 / 0.2 + 0.5 * 0.2 / (0.04 + 16), within(1e-12));
  }

  @Test
  void aSavedViewIsRemadeLikeItsCommand() throws IOException {
    View base = Pages.view(Setup.of("random:4:1..5"), 0.5).withTitle("A study");
    for (Page<?, ?, ?> page : List.of(Pages.SPECTRUM, Pages.GAP_G, Pages.DISORDER, Pages.RATIOS)) {
      Path saved = folder.resolve("view.gaudin.json"), file = folder.resolve("data.json");
      SavedViews.write(saved, base.withPage(page));
      Run.ok("figure --view", saved, "-o", file);
      String fromView = Files.readString(file),
          command = new ObjectMapper().readTree(fromView).get("command").asText();
      assertThat(command).contains("figure " + page.id(), "'A study'");
      Run.ok(
          command.substring("gaudin ".length(), command.indexOf(" --title")),
          "--title",
          "A study",
          "-o",
          file);
      assertThat(file).hasContent(fromView);
    }
  }

  @Test
  void theManualsStudyRuns() throws IOException {
    List<String> commands =
        Files.readAllLines(Path.of("docs/study.md")).stream()
            .filter(line -> line.startsWith("    gaudin "))
            .toList();
    assertThat(commands).hasSizeGreaterThan(4);
    for (String command : commands) {
      String[] halves = command.substring("    gaudin ".length()).split(" -o ", -1);
      Run.ok(halves[0], "-o", folder.resolve(halves[1]));
      assertThat(folder.resolve(halves[1])).isNotEmptyFile();
    }
    List<Double> gaps =
        Files.readAllLines(folder.resolve("gap.csv")).stream()
            .skip(1)
            .map(row -> -Double.parseDouble(row.split(",", -1)[2]))
            .toList();
    assertThat(Files.readString(Path.of("docs/study.md")))
        .contains(
            gaps.stream()
                .map(gap -> String.format(Locale.ROOT, "%.3f", gap))
                .collect(Collectors.joining(" | ")));
    String[] slowest = Files.readAllLines(folder.resolve("rate.csv")).get(1).split(",", -1);
    assertThat(Files.readString(Path.of("docs/study.md")))
        .contains(
            String.format(
                Locale.ROOT,
                "| −%.5f | %s | %s |",
                -Double.parseDouble(slowest[2]),
                slowest[10],
                slowest[11]));
  }
}
