package gaudin.ui.state;

import gaudin.analysis.proofsearch.ProofSummary;
import gaudin.analysis.proofsearch.Prover;
import gaudin.analysis.trusted.ProvedRows;
import gaudin.model.Model;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Proves the spectrum that is shown, and tells the verdict for as long as it is. */
public final class SpectrumProof {
  /**
   * What the window keeps of a proof.
   *
   * @param shown null if the proof had to solve the model itself
   */
  public record Report(@Nullable SolvedSpectrum shown, String text, boolean proved) {
    static Report of(Model model, @Nullable SolvedSpectrum shown, Solver solver) {
      ProvedRows rows =
          shown == null ? Prover.solve(model, null, solver) : Prover.of(shown, solver);
      return new Report(shown, String.join(" ", ProofSummary.conclusion(rows)), rows.isProved());
    }

    public boolean proves(SolvedSpectrum spectrum) {
      return proved && shown == spectrum;
    }
  }

  private final Session session;
  private final Outcome<Requests.OfSpectrum, PlaneResult> plane;
  private final Outcome<Model, Report> proof;
  private final FileActions files;

  public SpectrumProof(Session session, Computations computations, FileActions files) {
    this.session = session;
    this.files = files;
    plane = computations.plane();
    proof = computations.proof();
    proof.value().addListener((property, before, now) -> tell(before, now));
    proof.problem().addListener((property, before, now) -> warn(now));
    plane.value().addListener((property, before, now) -> follow(before, now));
  }

  /** Starts once the spectrum is solved. */
  public void start() {
    plane.whenCurrent(this::proveShown);
  }

  private void proveShown() {
    Model model = session.view().model();
    Optional<Result<Requests.OfSpectrum, PlaneResult>> shown =
        plane.answerTo(session.requests().spectrum());
    if (shown.isPresent() && !shown.get().complete()) {
      warn("The search for the slowest modes has not finished. Start the proof again when it has.");
      return;
    }
    SolvedSpectrum spectrum = shown.map(result -> result.value().spectrum()).orElse(null);
    proof.clear();
    proof.request(model, solver -> Report.of(model, spectrum, solver));
  }

  /** The same model can show other rows, such as more of its slowest modes. */
  private void follow(@Nullable PlaneResult before, @Nullable PlaneResult now) {
    if (before != null
        && now != null
        && before.model().equals(now.model())
        && before.spectrum() != now.spectrum()) {
      proof.clear();
    }
  }

  private void tell(@Nullable Report before, @Nullable Report now) {
    if (now != null && now.proved) {
      files.tell(now.text);
    } else if (now != null) {
      files.warn(now.text);
    } else if (before != null && files.message().get().text().equals(before.text)) {
      files.tell("");
    }
  }

  private void warn(String problem) {
    if (!problem.isEmpty()) {
      files.warn(problem);
    }
  }
}
