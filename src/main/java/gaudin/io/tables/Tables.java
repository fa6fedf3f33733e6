package gaudin.io.tables;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.dense.SignalCheck;
import gaudin.analysis.state.Quantization;
import gaudin.analysis.state.StateDetails;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.input.Numbers;
import gaudin.model.input.Signal;
import gaudin.model.traits.Ability;
import gaudin.solver.single.Digits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The small outputs: exceptional points, one state and the dense checks. */
public final class Tables {
  private Tables() {}

  static String row(Object... fields) {
    return Arrays.stream(fields)
        .map(field -> field instanceof Double number ? Decimals.of(number) : field.toString())
        .collect(Collectors.joining(",", "", "\n"));
  }

  public static String exceptionalPoints(List<ExceptionalPoint> points) {
    return points.stream()
        .map(
            point ->
                row(
                    point.g(),
                    point.eigenvalue().real(),
                    point.eigenvalue().imag(),
                    point.a(),
                    point.b(),
                    point.error(),
                    point.reError()))
        .collect(Collectors.joining("", "g,re,im,label_a,label_b,error,re_error\n", ""));
  }

  public static String denseCheck(DenseCheck check) {
    return check.sectors().stream()
        .map(
            sector ->
                row(
                    Numbers.exact(sector.sz()),
                    sector.eigenvalues().size(),
                    sector.distance(),
                    sector.denseError()))
        .collect(Collectors.joining("", "sz,states,distance,dense_error\n", ""));
  }

  public static String signalCheck(Signal signal, SignalCheck check) {
    return "t_max,steps,distance,ode_error\n"
        + row(signal.duration(), signal.steps(), check.distance(), check.odeError());
  }

  private static List<BigDecimal> pair(Digits.Pair value) {
    return List.of(value.re(), value.im());
  }

  /** Returns one state as JSON. It has no label if that is the leading mode's, and not known. */
  public static String state(StateDetails details, boolean labelled, @Nullable Digits digits) {
    Eigenstate state = details.eigenstate();
    Json json =
        new Json()
            .put("label", labelled ? state.label().toString() : null)
            .put("sz", Json.spin(state.totalSz()))
            .put("eigenvalue", state.eigenvalue())
            .put("error", state.error())
            .put("re_error", state.reError())
            .put("charges", state.charges());
    if (digits != null) {
      json.put("eigenvalue", pair(digits.eigenvalue()))
          .put("error", digits.error())
          .put("re_error", digits.reError())
          .put("charges", digits.charges().stream().map(Tables::pair).toList());
    }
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
    StateDetails.Vector vector = details.vector();
    if (vector != null) {
      Json amplitudes = new Json();
      vector
          .largest()
          .forEach(each -> amplitudes.put(String.valueOf(each.occupations()), each.value()));
      json.put("phase_rigidity", vector.rigidity()).put("amplitudes", amplitudes);
    }
    return json.put("method", details.method()).putModel(details.model()).document();
  }
}
