package gaudin.cli;

import gaudin.io.AtomicFile;
import gaudin.io.Shards;
import gaudin.io.SpectrumTable;
import gaudin.solver.Solver;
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
  AtomicFile.Body compute(Solver solver) {
    boolean json = format.isJson(output);
    SpectrumTable table = new SpectrumTable(Shards.merge(files), solver.threads());
    return json ? table::writeJson : table::writeCsv;
  }
}
