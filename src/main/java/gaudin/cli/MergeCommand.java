package gaudin.cli;

import gaudin.io.AtomicFile;
import gaudin.io.tables.Shards;
import gaudin.io.tables.SpectrumTable;
import gaudin.io.tables.SpectrumWriter;
import gaudin.model.Model;
import gaudin.model.input.Heap;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.Solver;
import gaudin.solver.spectra.Assembly;
import gaudin.solver.spectra.Sections;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Join the shards of a spectrum, and check that it is whole.",
    sortOptions = false,
    footer = {"", "Example:", "  gaudin merge shard-*.csv -o spectrum.csv"})
final class MergeCommand extends OutputCommand {
  @Mixin FormatOption format;

  @Parameters(
      arity = "1..*",
      paramLabel = "SHARD",
      description = "The files that 'spectrum --shard' wrote, in any order.")
  List<Path> files = new ArrayList<>();

  @Override
  AtomicFile.Body compute(Solver solver) throws IOException {
    boolean json = format.isJson(output);
    Shards shards = Shards.of(files);
    shards.noteOnOldShards().ifPresent(this::note);
    List<SpectrumPart> sections = sections(shards.model(), shards.scope());
    return new SpectrumWriter(
            new SpectrumTable(shards.model(), shards.scope(), json), solver.threads())
        .prepare(sections, section -> shards.merge(section, solver.threads()), output);
  }

  /** Returns the parts to merge one after the other, or refuses if one would not fit the heap. */
  static List<SpectrumPart> sections(Model model, SpectrumPart whole) {
    List<SpectrumPart> sections = Sections.toMerge(model, whole, Heap.usable());
    sections.forEach(section -> Assembly.requireHeap(model, section));
    return sections;
  }
}
