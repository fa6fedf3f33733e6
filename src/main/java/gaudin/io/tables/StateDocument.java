package gaudin.io.tables;

import gaudin.analysis.eigenvector.BetheEigenvector;
import gaudin.analysis.state.Quantization;
import gaudin.analysis.state.StateDetails;
import gaudin.model.Correlations;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.traits.Ability;
import gaudin.solver.single.Digits;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** One state as JSON, with whatever a user has asked for beyond the usual keys. */
public final class StateDocument {
  private final StateDetails details;
  private final Json json = new Json();

  /** Takes whether the state has a label. That of a large system's leading mode is not known. */
  public StateDocument(StateDetails details, boolean labelled) {
    this.details = details;
    Eigenstate state = details.eigenstate();
    json.put("label", labelled ? state.label().toString() : null)
        .put("sz", Json.spin(state.totalSz()))
        .put("eigenvalue", state.eigenvalue())
        .put("error", state.error())
        .put("re_error", state.reError())
        .put("charges", state.charges());
    StateDetails.Rapidities rapidities = details.rapidities();
    if (rapidities == null) {
      json.put("rapidities", null).put("note", details.singular());
    } else {
      json.put("rapidities", rapidities.values()).put("bethe_residual", rapidities.residual());
    }
    boolean known = !details.magnetization().isEmpty();
    json.put("magnetization", known ? details.magnetization() : null);
    if (Ability.PAIRS.of(details.model())) {
      json.put("occupations", known ? details.occupations() : null);
    }
    json.put("multiplicity", state.multiplicity());
    if (Ability.DECAY.of(details.model())) {
      json.put("pt_broken", details.isBroken())
          .put("mirror", labelled ? String.valueOf(details.mirror()) : null);
    }
    Quantization quantization = details.quantization();
    if (quantization != null) {
      json.put(
          "quantization",
          new Json()
              .put("ratio", quantization.ratio())
              .put("p", quantization.line())
              .put("distance", quantization.distance())
              .put("laguerre", rapidities == null ? null : rapidities.predicted()));
    }
    details.rigidity().ifPresent(rigidity -> json.put("phase_rigidity", rigidity));
    if (!details.largestAmplitudes().isEmpty()) {
      json.put("amplitudes", byOccupations(details.largestAmplitudes()));
    }
    json.put("method", details.method()).putModel(details.model());
  }

  /** Replaces the eigenvalue and the charges by values with more digits. */
  public void putDigits(Digits digits) {
    json.put("eigenvalue", pair(digits.eigenvalue()))
        .put("error", digits.error())
        .put("re_error", digits.reError())
        .put("charges", digits.charges().stream().map(StateDocument::pair).toList());
  }

  /** Takes nothing where they diverge. */
  public void putCorrelations(Optional<Correlations> found) {
    json.put("zz", found.map(Correlations::zz).orElse(null))
        .put("plus_minus", found.map(Correlations::plusMinus).orElse(null))
        .put("dot", found.map(Correlations::dot).orElse(null));
    if (found.isEmpty()) {
      json.put("correlation_note", BetheEigenvector.DIVERGENT);
      return;
    }
    Correlations correlations = found.get();
    if (Ability.PAIRS.of(details.model())) {
      json.put("occupation_correlations", correlations.occupations())
          .put(
              "pair_correlations",
              correlations.plusMinus().stream()
                  .map(row -> row.stream().map(Complex::real).toList())
                  .toList());
    }
    json.put("correlation_residual", correlations.residual());
  }

  public void putAmplitude(Complex amplitude) {
    json.put("amplitude", amplitude);
  }

  public void putVector(Map<Label, Complex> vector) {
    json.put("vector", byOccupations(vector));
  }

  public String text() {
    return json.document();
  }

  public void write(OutputStream out) throws IOException {
    json.writeDocument(out);
  }

  private static Json byOccupations(Map<Label, Complex> amplitudes) {
    Json object = new Json();
    amplitudes.forEach((occupations, value) -> object.put(occupations.digits(), value));
    return object;
  }

  private static List<BigDecimal> pair(Digits.Pair value) {
    return List.of(value.re(), value.im());
  }
}
