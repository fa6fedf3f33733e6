package gaudin.bench;

import gaudin.analysis.gap.GapSearch;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import gaudin.solver.slowest.SlowSpectrum;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.Tally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Measures how many of the slowest modes the search finds, and how often the true gap. */
final class SlowSurvey {
  private static final int COUNT = 100;

  /** Each is LEVELS@G. The search was designed on other models. */
  private static final String MODELS =
      """
      picket:12@0.03 picket:12@0.12 picket:12@0.35 picket:12@1.7 picket:12@4 picket:13@0.7
      random:12:201@1 random:12:202@0.02 random:12:203@0.2 random:12:204@3 random:12:205@0.07
      random:12:206@0.5 random:12:207@5 random:12:208@0.035 random:12:209@1.6 random:12:210@0.12
      random:12:211@0.75 random:13:212@0.05 random:14:213@0.4
      gaussian:12:10:2:301@0.5 gaussian:12:10:2:302@5 gaussian:12:5:1:303@0.05
      gaussian:12:20:3:304@1.5 gaussian:12:10:2:305@0.02 gaussian:12:8:1:306@0.15
      gaussian:12:10:3:307@0.8 gaussian:12:30:2:308@0.03 gaussian:12:6:1:309@2.5
      gaussian:12:10:2:310@0.3 gaussian:13:10:2:311@2\
      """;

  /** Sizes whose numbers of candidates for the gap are tried. */
  private static final int[] SIZES = {12, 300, 1000, 10_000};

  private SlowSurvey() {}

  /** Takes models as LEVELS@G, or none for the usual thirty. */
  public static void main(String[] chosen) throws IOException {
    String[] models = chosen.length > 0 ? chosen : MODELS.split("\\s+", -1);
    int found = 0, gapsFound = 0;
    DoubleSummaryStatistics[] excesses = new DoubleSummaryStatistics[SIZES.length];
    Arrays.setAll(excesses, i -> new DoubleSummaryStatistics());
    int[] gaps = new int[SIZES.length];
    for (String name : models) {
      String[] parts = name.split("@", -1);
      Model model = Setup.of(parts[0]).model(Double.parseDouble(parts[1]));
      List<String[]> rows = slowestOfWhole(parts[0], parts[1]);
      SolvedSpectrum slow = SlowSpectrum.find(model, COUNT, null, 2, Tally.NONE).requireChecked();
      int hits = (int) rows.stream().filter(row -> holds(slow, row)).count();
      found += hits;
      gapsFound += holds(slow, rows.get(0)) ? 1 : 0;
      System.out.println(name + ": " + hits + " from " + slow.listing().orElseThrow().searched());
      for (int i = 0; i < SIZES.length; i++) {
        double rate =
            GapSearch.candidates(model, new Solver(), GapSearch.budget(SIZES[i]))
                .eigenvalue()
                .real();
        double excess = rate / Double.parseDouble(rows.get(0)[2]) - 1;
        gaps[i] += excess < 1e-8 ? 1 : 0;
        excesses[i].accept(excess);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "Found %d of %d modes, and %d gaps%n",
        found,
        COUNT * models.length,
        gapsFound);
    for (int i = 0; i < SIZES.length; i++) {
      System.out.printf(
          Locale.ROOT,
          "gap from %d states: %d of %d, at worst %.1f%% too large%n",
          GapSearch.budget(SIZES[i]),
          gaps[i],
          models.length,
          100 * excesses[i].getMax());
    }
  }

  /** Returns the first rows of a whole spectrum. They are kept, since all take half an hour. */
  private static List<String[]> slowestOfWhole(String levels, String g) throws IOException {
    Path kept = Path.of("target", "whole-spectra", levels + "@" + g + ".csv");
    if (!Files.exists(kept)) {
      Processes.seconds(".", "2g", "spectrum --levels " + levels + " -g " + g);
      Files.createDirectories(kept.getParent());
      try (Stream<String> lines = Files.lines(Processes.OUTPUT)) {
        Files.write(kept, lines.limit(COUNT + 1).toList());
      }
    }
    return Files.readAllLines(kept).stream()
        .skip(1)
        .limit(COUNT)
        .map(line -> line.split(",", -1))
        .toList();
  }

  /** The last row may be either one of a conjugate pair, so a row counts if the layout holds it. */
  private static boolean holds(SolvedSpectrum slow, String[] row) {
    int slot = slow.layout().slotOf(new Label(row[0]));
    return slot >= 0
        && Math.hypot(
                slow.re(slot) - Double.parseDouble(row[2]),
                slow.im(slot) - Double.parseDouble(row[3]))
            < 1e-7;
  }
}
