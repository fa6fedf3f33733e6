package gaudin.cli;

import gaudin.analysis.Gap;
import gaudin.analysis.GapLaw;
import gaudin.analysis.gap.GapSearch;
import gaudin.analysis.gap.Gaps;
import gaudin.analysis.samples.Attempt;
import gaudin.io.AtomicFile;
import gaudin.io.tables.StudyTables;
import gaudin.model.Model;
import gaudin.model.input.Certainty;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.slowest.SlowestMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "gap",
    description =
        "Write the slowest mode: from all states up to L = 11, and by a search beyond. A range of"
            + " couplings or seeds gives a row for each. For the rate at which real spins 1/2"
            + " relax, add --full-lindbladian.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  gaudin gap --levels picket:100 -g 2",
      "  gaudin gap --full-lindbladian --family xxx --levels random:1000:1 -g 0.6",
      "  gaudin gap --levels picket:6 --g-min 0.1 --g-max 2 --steps 20",
      "  gaudin gap --levels random:8:1..200 -g 1"
    })
final class GapCommand extends OutputCommand {
  @Mixin ModelOptions model;

  @Option(
      names = "--full-lindbladian",
      description =
          "Write the slowest decaying mode of L real spins 1/2, and the spins that it lives on."
              + " Without this, the gap is that of the block in which all L spins take part.")
  boolean full;

  @Mixin GapOptions table;
  @Mixin EffortOption effort;

  @Option(
      names = "--sz",
      paramLabel = "M",
      description =
          "Solve every state of this sector, and write the slowest. The limits of 'spectrum'"
              + " apply.")
  @Nullable String sz;

  @Override
  AtomicFile.Body compute(Solver solver) {
    Setup setup = model.pooledSetup(full ? Model.Kind.FULL_LINDBLADIAN : Model.Kind.LIOUVILLIAN);
    List<GapOptions.Row> rows = table.rows(setup, model);
    List<Attempt<SlowestMode>> gaps = find(rows, setup, effort.applyTo(solver));
    StringBuilder text = new StringBuilder(StudyTables.GAP_COLUMNS);
    rows.get(0).extras().keySet().forEach(column -> text.append(',').append(column));
    text.append(full ? ",agreed,spins,steady_states" : ",agreed");
    for (int i = 0; i < rows.size(); i++) {
      GapOptions.Row row = rows.get(i);
      text.append('\n')
          .append(
              StudyTables.gapFields(
                  row.size(),
                  row.variant().g(),
                  gaps.get(i).value().map(mode -> mode.as(Gap::new))));
      row.extras().values().forEach(value -> text.append(',').append(value));
      text.append(',').append(gaps.get(i).value().filter(GapCommand::isAgreed).isPresent());
      if (full) {
        text.append(',')
            .append(
                gaps.get(i)
                    .value()
                    .map(
                        mode ->
                            Labels.joined(mode.spins(), " ")
                                + ","
                                + GapSearch.steadyStates(row.variant().model()))
                    .orElse(",0"));
      }
      if (gaps.get(i).value().isEmpty()) {
        failed = true;
        note(row.name() + " failed. " + gaps.get(i).failure());
      }
    }
    noteSearches(gaps.stream().flatMap(gap -> gap.value().stream()).toList());
    if (Ability.REAL_SPINS_BLOCK.of(setup.model(0))) {
      note(
          "this is the gap of the block in which every spin takes part. Real spins 1/2 can relax"
              + " far more slowly; --full-lindbladian gives their gap.");
    }
    if (table.sizes != null && !failed) {
      noteFits(rows, gaps);
    }
    return text(text + "\n");
  }

  private static boolean isAgreed(SlowestMode mode) {
    return mode.certainty() != Certainty.UPPER_BOUND;
  }

  private void noteSearches(List<SlowestMode> modes) {
    long searched = modes.stream().filter(mode -> mode.certainty() != Certainty.EXHAUSTIVE).count();
    long bounds = modes.stream().filter(mode -> !isAgreed(mode)).count();
    String where =
        modes.size() == 1
            ? ""
            : " in " + (bounds > 0 ? bounds : "all") + " of the " + searched + " searched rows";
    if (bounds > 0) {
      note(
          "two independent searches disagree"
              + where
              + ", so the true gap may be smaller. A larger --effort may find it.");
    } else if (searched > 0 && full) {
      note(
          "the gap comes from a search of all single spins, all pairs of neighbouring levels, and"
              + " the subsets round the slowest of them. That is no proof, and the true gap may be"
              + " smaller.");
    } else if (searched > 0) {
      note(
          "two independent searches agree"
              + where
              + ". That is no proof, and the true gap may be smaller.");
    }
  }

  private List<Attempt<SlowestMode>> find(List<GapOptions.Row> rows, Setup setup, Solver solver) {
    Model largest =
        Collections.max(rows, Comparator.comparingInt(GapOptions.Row::size))
            .variant()
            .setup()
            .model(0);
    Double sector = sz == null ? null : Labels.sector(largest, sz);
    if (sector != null) {
      Limits.requireSpectrum(largest, SpectrumPart.WHOLE.withoutCharges().inSector(sector));
    } else {
      GapSearch.requireGap(largest);
    }
    BiFunction<GapOptions.Row, Solver, SlowestMode> work =
        (row, each) ->
            sector == null
                ? GapSearch.find(row.variant().model(), each)
                : GapSearch.inSector(row.variant().model(), sector, each);
    // A single gap that fails leaves no table.
    return rows.size() == 1 && setup.seedRange().isEmpty()
        ? List.of(new Attempt<>(Optional.of(work.apply(rows.get(0), solver)), ""))
        : Attempt.all(
            rows,
            sector == null
                ? Gaps.isLight(largest, solver)
                : Attempt.isLight(2 * Labels.dimension(largest, sector), solver),
            solver,
            work);
  }

  private void noteFits(List<GapOptions.Row> rows, List<Attempt<SlowestMode>> gaps) {
    IntStream.range(0, rows.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                i ->
                    "g = "
                        + Numbers.exact(rows.get(i).variant().g())
                        + (table.spreadSteps == null
                            ? ""
                            : ", spread " + rows.get(i).extras().get("spread")),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (where, group) -> {
              double[] sizes = group.stream().mapToDouble(i -> rows.get(i).size()).toArray();
              if (Arrays.stream(sizes).distinct().count() >= 3
                  && !(full && rows.get(group.get(0)).variant().g() == 0)) {
                GapLaw fit =
                    GapLaw.fit(
                        sizes,
                        group.stream()
                            .mapToDouble(i -> gaps.get(i).value().orElseThrow().rate())
                            .map(rate -> full ? Math.log(rate) : rate)
                            .toArray());
                note(
                    "at "
                        + where
                        + (full ? " the logarithm of the gap fits (" : " the gap fits (")
                        + Numbers.withError(fit.slope(), fit.slopeError())
                        + ") ln L + ("
                        + Numbers.withError(fit.intercept(), fit.interceptError())
                        + ").");
              }
            });
  }
}
