package gaudin.cli;

import gaudin.io.LevelFiles;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that define a model. */
final class ModelOptions {
  @Option(
      names = "--levels",
      paramLabel = "SPEC",
      description = "The levels: 1,2,3 or picket:8 or homogeneous:8 or random:8:SEED.")
  @Nullable String levels;

  @Option(
      names = "--levels-file",
      paramLabel = "PATH",
      description = "Read the levels from a text file.")
  @Nullable Path levelsFile;

  @Option(names = "-g", paramLabel = "G", description = "The coupling to the bath.")
  @Nullable Double g;

  @Option(
      names = "--g0",
      paramLabel = "G0",
      description = "The dephasing, which shifts a sector by -g0 (S^z)^2 (default: 0).")
  Double g0 = 0.0;

  @Option(
      names = "--omega0",
      paramLabel = "OMEGA",
      description = "The common field, which shifts a sector by i OMEGA S^z (default: 0).")
  Double omega0 = 0.0;

  @Option(
      names = "--spread",
      paramLabel = "S",
      description = "Pull the levels towards the lowest: 1 leaves them, 0 makes them equal.")
  Double spread = 1.0;

  boolean hasLevels() {
    return levels != null || levelsFile != null;
  }

  Setup setup(Model.Kind kind) {
    if (levels != null && levelsFile != null) {
      throw new InvalidInputException(
          "Both --levels and --levels-file are given; keep one of them.");
    }
    if (levelsFile != null) {
      return setup(Setup.list(LevelFiles.read(levelsFile)), kind);
    }
    if (levels == null) {
      throw new InvalidInputException(
          "The levels are missing. Give --levels, such as --levels picket:8, or --levels-file.");
    }
    return setup(levels, kind);
  }

  Setup setup(String spec, Model.Kind kind) {
    return new Setup(spec, spread, g0, omega0, kind);
  }

  double coupling() {
    if (g == null) {
      throw new InvalidInputException("The coupling is missing. Give -g, such as -g 0.5.");
    }
    return g;
  }

  Model model(Model.Kind kind) {
    return setup(kind).model(coupling());
  }
}
