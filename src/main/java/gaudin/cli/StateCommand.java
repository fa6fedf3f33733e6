package gaudin.cli;

import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.state.StateDetails;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.View;
import gaudin.io.AtomicFile;
import gaudin.io.tables.Tables;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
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
          "One digit from 0 to 2s for each level; 'leading' for the paper's leading mode; or"
              + " 'ground' with --pairing.")
  String label = "";

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Give the eigenvalue and the charges to N correct digits, at most 200.")
  @Nullable Integer digits;

  @Option(
      names = "--pairs",
      paramLabel = "N",
      description = "The pairs of the ground state (default: half filling).")
  @Nullable Integer pairs;

  @Override
  AtomicFile.Body compute(Solver solver) {
    Model chosen = model.model(kind.kind());
    if (digits != null) {
      Digits.require(chosen, digits);
    }
    boolean leading = label.equals(View.LEADING);
    boolean labelled = !leading || chosen.size() <= Trajectory.MAX_SIZE;
    FollowedState state = leading ? LeadingMode.labelled(chosen) : named(chosen);
    return text(
        Tables.state(
            StateDetails.of(state), labelled, digits == null ? null : Digits.of(state, digits)));
  }

  private FollowedState named(Model chosen) {
    if (label.equals("ground")) {
      int count = pairs != null ? pairs : (int) chosen.totalSpin();
      // More digits are those of the levels as given, with none merged.
      return digits == null
          ? FollowedState.ground(chosen, count)
          : FollowedState.of(chosen, FollowedState.groundLabel(chosen, count));
    }
    Label typed = new Label(label);
    Labels.requireFit(typed, chosen);
    if (pairs != null && Labels.sectorOfPairs(chosen, pairs) != chosen.spins().sz(typed)) {
      throw new InvalidInputException(
          "The label " + Numbers.brief(label) + " does not have " + pairs + " pairs.");
    }
    return FollowedState.of(chosen, typed);
  }
}
