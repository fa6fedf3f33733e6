package gaudin.cli;

import gaudin.analysis.gap.GapSearch;
import gaudin.io.AtomicFile;
import gaudin.io.tables.Shards;
import gaudin.io.tables.SpectrumTable;
import gaudin.io.tables.SpectrumWriter;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Heap;
import gaudin.model.input.Numbers;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.policy.Purpose;
import gaudin.solver.slowest.SlowSpectrum;
import gaudin.solver.spectra.Sections;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "spectrum",
    description = "Write every eigenvalue, slowest mode first.",
    sortOptions = false,
    footer = {"", "Example:", "  gaudin spectrum --levels picket:8 -g 1 --sz 0 -o spectrum.csv"})
final class SpectrumCommand extends OutputCommand {
  @Mixin ModelOptions model;
  @Mixin KindOptions kind;
  @Mixin FormatOption format;

  @Mixin SectorOptions sector;

  @Option(
      names = "--slowest",
      paramLabel = "K",
      description =
          "Write just the K slowest modes, or lowest energies: up to 1,000 of them, for L up to"
              + " 200.")
  @Nullable Integer slowest;

  @Mixin EffortOption effort;

  @Option(names = "--charges", description = "Add the conserved charges q_j.")
  boolean charges;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solve part I (from 0) of N even parts, for 'merge' to join and check.")
  @Nullable String shard;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "The equations to solve: charges (the eigenvalue-based ones), rapidities, or auto (the"
              + " default), which takes charges wherever they are accurate.")
  String method = "auto";

  @Option(names = "--stats", description = "Tell on standard error how the states were solved.")
  boolean statistics;

  @Option(
      names = "--dry-run",
      description =
          "Check the options and the memory needed, and describe the job without solving it. With"
              + " --shard, also check the memory for merging.")
  boolean dryRun;

  @Override
  boolean writesOutput() {
    return !dryRun;
  }

  @Override
  AtomicFile.Body compute(Solver solver) throws IOException {
    boolean json = format.isJson(output);
    Model chosen = model.model(kind.kind());
    Purpose equations = Purpose.ofMethod(method);
    SpectrumPart scope =
        (charges ? SpectrumPart.WHOLE : SpectrumPart.WHOLE.withoutCharges())
            .inSector(sector.sector(chosen));
    effort.requireSlowest(slowest);
    if (slowest != null) {
      return searchSlowest(chosen, scope, slowest, json, effort.applyTo(solver));
    }
    if (shard != null) {
      Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(shard);
      if (!parts.matches()) {
        throw new InvalidInputException(
            "The shard '" + Numbers.brief(shard) + "' is not understood; give I/N, such as 0/4.");
      }
      if (json) {
        throw new InvalidInputException(
            "A shard is written as CSV; give --format json to 'merge' instead.");
      }
      scope = scope.inShard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
    List<SpectrumPart> sections = Sections.toSolve(chosen, scope, Heap.usable());
    sections.forEach(section -> Limits.requireSpectrum(chosen, section));
    if (dryRun) {
      return describe(chosen, scope);
    }
    return new SpectrumWriter(new SpectrumTable(chosen, scope, json), solver.threads())
        .prepare(
            sections,
            section -> {
              if (sections.size() > 1 && (statistics || Terminal.showsErrors())) {
                note("part " + (sections.indexOf(section) + 1) + " of " + sections.size());
              }
              return solve(equations, chosen, section, solver);
            },
            output);
  }

  private AtomicFile.Body searchSlowest(
      Model chosen, SpectrumPart scope, int count, boolean json, Solver solver) throws IOException {
    if (shard != null || Purpose.ofMethod(method) != Purpose.SPECTRUM) {
      throw new InvalidInputException(
          "--shard and --method belong to whole spectra; leave them out with --slowest.");
    }
    SlowSpectrum.require(chosen, count);
    if (dryRun) {
      return text(
          Shards.describe(chosen, scope) + " charges=" + charges + " slowest=" + count + "\n");
    }
    SolvedSpectrum spectrum =
        SlowSpectrum.find(chosen, count, scope.sz(), GapSearch.options(solver));
    if (statistics) {
      spectrum.describeFormulations().forEach(this::note);
    }
    spectrum.requireChecked();
    note(SlowSpectrum.describe(spectrum));
    return new SpectrumWriter(new SpectrumTable(chosen, scope, json), solver.threads())
        .prepare(List.of(scope), whole -> spectrum, output);
  }

  private AtomicFile.Body describe(Model chosen, SpectrumPart scope) {
    if (shard != null) {
      MergeCommand.sections(chosen, scope.inShard(0, 1));
    }
    return text(Shards.describe(chosen, scope) + " charges=" + charges + "\n");
  }

  private SolvedSpectrum solve(
      Purpose equations, Model chosen, SpectrumPart section, Solver solver) {
    SolvedSpectrum spectrum =
        SpectrumJob.of(chosen, section)
            .forPurpose(equations)
            .run(solver.threads(), solver.progress()::update);
    if (statistics) {
      spectrum.describeFormulations().forEach(this::note);
    }
    if (equations != Purpose.SPECTRUM && !spectrum.isChecked()) {
      note(
          "--method "
              + method
              + " cannot reach the promised digits for this model. Try --method auto.");
    }
    return spectrum.requireChecked();
  }
}
