package gaudin.ui.inspector;

import gaudin.analysis.proofsearch.BoundFormat;
import gaudin.analysis.proofsearch.Prover;
import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.Verdict;
import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.FollowedState;
import gaudin.ui.controls.Explanations;
import gaudin.ui.inspector.Facts.Fact;
import gaudin.ui.state.Countdown;
import gaudin.ui.state.Outcome;
import gaudin.ui.state.Result;
import gaudin.ui.state.Selection;
import gaudin.ui.state.Session;
import java.util.Objects;
import java.util.Optional;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Proves the selected state in the background, once it has stood still for a moment. */
final class ProofLine {
  private static final Duration REST = Duration.millis(250);
  private static final String HELP = Explanations.PROOF;

  /** What a proof is about. It is shown for nothing else. */
  private record Subject(Model model, Eigenstate state) {
    static Subject of(FollowedState followed) {
      return new Subject(followed.model(), followed.eigenstate());
    }
  }

  private final Session session;
  private final Outcome<Subject, Verdict> outcome;
  private final Countdown rest;
  private @Nullable Subject subject;
  private @Nullable FollowedState followed;

  /** Takes what to do when the line has changed. */
  ProofLine(Session session, Runnable changed) {
    this.session = session;
    outcome = new Outcome<>(session.clock());
    outcome.value().addListener((property, before, now) -> runIf(now != null, changed));
    outcome.problem().addListener((property, before, now) -> runIf(!now.isEmpty(), changed));
    rest = new Countdown(session.clock(), this::start);
  }

  private static void runIf(boolean wanted, Runnable action) {
    if (wanted) {
      action.run();
    }
  }

  void follow(@Nullable Selection selection) {
    followed = selection == null ? null : selection.followed();
    Subject next = followed == null ? null : Subject.of(followed);
    if (!Objects.equals(next, subject)) {
      subject = next;
      close();
      if (next != null && !isTooLarge(next)) {
        rest.start(REST);
      }
    }
  }

  private static boolean isTooLarge(Subject wanted) {
    return wanted.model.size() > Limits.MAX_LABEL_SIZE;
  }

  private void start() {
    FollowedState wanted = followed;
    if (session.dragging().get()) {
      rest.start(REST);
    } else if (wanted != null) {
      outcome.request(Subject.of(wanted), solver -> Prover.of(wanted).verdicts().get(0));
    }
  }

  void close() {
    rest.stop();
    outcome.clear();
  }

  Fact fact() {
    Verdict verdict =
        Optional.ofNullable(subject).flatMap(outcome::answerTo).map(Result::value).orElse(null);
    if (subject != null && isTooLarge(subject)) {
      return new Fact("Proof", "only up to L = " + Limits.MAX_LABEL_SIZE, HELP);
    }
    if (!outcome.problem().get().isEmpty()) {
      return new Fact("Proof", "none", outcome.problem().get());
    }
    if (verdict == null) {
      return new Fact("Proof", "…", HELP);
    }

    Cause cause = verdict.cause();
    if (cause != null) {
      return new Fact(
          "Proof",
          "none: " + brief(cause),
          "There is no proof, since " + cause.text() + ". That does not make the value wrong.");
    }
    return new Fact(
        "Proof",
        verdict.radius() == 0
            ? "exact"
            : "within "
                + BoundFormat.roundedUp(verdict.radius(), 1)
                + (verdict.reRadius() < 0.1 * verdict.radius()
                    ? ", rate " + BoundFormat.roundedUp(verdict.reRadius(), 1)
                    : ""),
        HELP);
  }

  private static String brief(Cause cause) {
    return switch (cause) {
      case EXCEPTIONAL_POINT -> "on an EP";
      case WHOLE_INVERSE_COUPLING -> "1/G is an integer";
      case NO_RAPIDITIES, POLE, NO_ROOT -> "singular rapidities";
      case UNCHECKED, TOO_WIDE, MISPLACED, NOT_DISTINCT -> "the test did not pass";
    };
  }
}
