package gaudin.cli;

import gaudin.analysis.SpacingRatios;
import gaudin.analysis.pooling.RatioStudy;
import gaudin.io.AtomicFile;
import gaudin.io.tables.StudyTables;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "ratios",
    description =
        "Write the means of one sector's complex spacing ratios as JSON, pooled over a range of"
            + " seeds if one is given.",
    sortOptions = false,
    footer = {"", "Example:", "  gaudin ratios --levels random:8:1..20 -g 1 --sz -1"})
final class RatiosCommand extends OutputCommand {
  @Mixin ModelOptions model;

  @Option(
      names = "--sz",
      paramLabel = "M",
      required = true,
      description = "The sector. In 0, only the eigenvalues above the real axis count.")
  String sz = "";

  @Override
  AtomicFile.Body compute(Solver solver) {
    Setup setup = model.pooledSetup(Model.Kind.LIOUVILLIAN);
    double g = model.coupling(), sector = Labels.sector(setup.model(g), sz);
    RatioStudy study = RatioStudy.of(setup, g, sector, solver, partial -> {});
    study
        .failures()
        .forEach((seed, why) -> note("seed " + seed + " failed, and is not pooled. " + why));
    failed = !study.failures().isEmpty();
    int leftOut = study.samples().stream().mapToInt(SpacingRatios::leftOut).sum();
    if (leftOut > 0) {
      note(leftOut + " eigenvalues are degenerate within their errors, and have no ratio.");
    }
    return text(StudyTables.ratios(setup, g, sector, study));
  }
}
