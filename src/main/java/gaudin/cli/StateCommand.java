package gaudin.cli;

import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.state.StateDetails;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.View;
import gaudin.io.AtomicFile;
import gaudin.io.Tables;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.solver.Solver;
import gaudin.solver.single.Digits;
import gaudin.solver.single.FollowedState;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "state",
    description = "Write one state as JSON, without solving the rest.",
    sortOptions = false,
    footer = {"", "Example:", "  gaudin state --levels picket:6 -g 2 --label 200220"})
final class StateCommand extends OutputCommand {
  @Mixin ModelOptions model;
  @Mixin KindOptions kind;

  @Option(
      names = "--label",
      required = true,
      paramLabel = "LABEL",
      description =
          "One digit 0, 1 or 2 for each level, or 'leading' for the paper's leading mode.")
  String label = "";

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Give the eigenvalue and the charges to N right digits, at most 200.")
  @Nullable Integer digits;

  @Override
  AtomicFile.Body compute(Solver solver) {
    Model chosen = model.model(kind.kind());
    if (digits != null) {
      Digits.require(chosen, digits);
    }
    boolean leading = label.equals(View.LEADING);
    boolean labelled = !leading || chosen.size() <= Trajectory.MAX_SIZE;
    FollowedState state =
        labelled
            ? FollowedState.of(chosen, leading ? LeadingMode.label(chosen) : new Label(label))
            : LeadingMode.of(chosen);
    return text(
        Tables.state(
            StateDetails.of(state), labelled, digits == null ? null : Digits.of(state, digits)));
  }
}
