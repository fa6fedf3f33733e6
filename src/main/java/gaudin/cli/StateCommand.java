package gaudin.cli;

import gaudin.analysis.eigenvector.BetheEigenvector;
import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.state.StateDetails;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.View;
import gaudin.io.AtomicFile;
import gaudin.io.tables.StateDocument;
import gaudin.model.Correlations;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.solver.Solver;
import gaudin.solver.single.Digits;
import gaudin.solver.single.FollowedState;
import java.util.Optional;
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
  private static final String GROUND = "ground";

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

  @Option(
      names = "--correlations",
      description = "Add the correlations of all pairs of sites, as three L x L matrices.")
  boolean correlations;

  @Option(
      names = "--amplitude",
      paramLabel = "OCCUPATIONS",
      description = "Add the eigenvector's amplitude on one product state, given like a label.")
  @Nullable String amplitude;

  @Option(
      names = "--vector",
      description = "Add the whole eigenvector, if its sector has at most a million states.")
  boolean vector;

  @Override
  AtomicFile.Body compute(Solver solver) {
    Model chosen = model.model(kind.kind());
    if (digits != null) {
      Digits.require(chosen, digits);
    }
    if (correlations || vector || amplitude != null) {
      BetheEigenvector.requireSize(chosen);
    }
    if (amplitude != null) {
      Labels.requireFit(new Label(amplitude), chosen);
    }
    boolean leading = label.equals(View.LEADING);
    if (vector) {
      BetheEigenvector.requireListable(
          chosen, leading ? LeadingMode.papersLabel(chosen) : named(chosen));
    }
    FollowedState state =
        leading
            ? LeadingMode.labelled(chosen)
            // More digits are those of the levels as given, with none merged.
            : label.equals(GROUND) && digits == null
                ? FollowedState.ground(chosen, pairsOfGround(chosen))
                : FollowedState.of(chosen, named(chosen));
    StateDetails details = StateDetails.of(state);
    StateDocument document =
        new StateDocument(details, !leading || chosen.size() <= Trajectory.MAX_SIZE);
    if (digits != null) {
      document.putDigits(Digits.of(state, digits));
    }
    if (correlations) {
      Optional<Correlations> found = details.eigenvector().correlations();
      if (found.isEmpty()) {
        note(BetheEigenvector.DIVERGENT);
      }
      document.putCorrelations(found);
    }
    if (amplitude != null) {
      document.putAmplitude(details.eigenvector().amplitude(new Label(amplitude)));
    }
    if (vector) {
      document.putVector(details.eigenvector().vector(solver.threads()));
    }
    return document::write;
  }

  private int pairsOfGround(Model chosen) {
    return pairs != null ? pairs : (int) chosen.totalSpin();
  }

  private Label named(Model chosen) {
    if (label.equals(GROUND)) {
      return FollowedState.groundLabel(chosen, pairsOfGround(chosen));
    }
    Label typed = new Label(label);
    Labels.requireFit(typed, chosen);
    if (pairs != null && Labels.sectorOfPairs(chosen, pairs) != chosen.spins().sz(typed)) {
      throw new InvalidInputException(
          "The label " + Numbers.brief(label) + " does not have " + pairs + " pairs.");
    }
    return typed;
  }
}
