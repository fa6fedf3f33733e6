package gaudin.io.tables;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.dense.SignalCheck;
import gaudin.analysis.dynamics.Dynamics;
import gaudin.analysis.state.Quantization;
import gaudin.analysis.state.StateDetails;
import gaudin.explorer.SavedEntry;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.input.Signal;
import gaudin.model.traits.Ability;
import gaudin.solver.single.Digits;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The small outputs: exceptional points, one state and the dynamics. */
public final class Tables {
  private Tables() {}

  static String modelKeys(Model model) {
    String levels =
        Arrays.stream(model.levels().toArray())
            .mapToObj(Decimals::of)
            .collect(Collectors.joining(", "));
    return "\"model\": \""
        + SavedEntry.name(model.kind())
        + "\", \"levels\": ["
        + levels
        + "], \"g\": "
        + Decimals.of(model.g())
        + ", \"g0\": "
        + Decimals.of(model.g0())
        + ", \"omega0\": "
        + Decimals.of(model.omega0())
        + ", \"family\": \""
        + SavedEntry.name(model.family())
        + "\", \"site_spins\": "
        + IntStream.range(0, model.size())
            .mapToObj(j -> Numbers.exact(model.spins().get(j)))
            .toList();
  }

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

  public static String dynamics(Dynamics dynamics, Signal signal) {
    return IntStream.rangeClosed(0, signal.steps())
        .mapToObj(step -> row(signal.time(step), dynamics.value(signal.time(step))))
        .collect(Collectors.joining("", "t,value\n", ""));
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

  private static String pair(Digits.Pair value) {
    return "[" + value.re() + ", " + value.im() + "]";
  }

  /** Returns one state as JSON. It has no label if that is the leading mode's, and not known. */
  public static String state(StateDetails details, boolean labelled, @Nullable Digits digits) {
    Eigenstate state = details.eigenstate();
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("label", labelled ? "\"" + state.label() + "\"" : "null");
    keys.put("sz", Numbers.exact(state.totalSz()));
    keys.put("eigenvalue", Decimals.pair(state.eigenvalue()));
    keys.put("error", Decimals.of(state.error()));
    keys.put("re_error", Decimals.of(state.reError()));
    keys.put("charges", Decimals.pairs(state.charges()));
    if (digits != null) {
      keys.put("eigenvalue", pair(digits.eigenvalue()));
      keys.put("error", Decimals.of(digits.error()));
      keys.put("re_error", Decimals.of(digits.reError()));
      keys.put(
          "charges",
          digits.charges().stream().map(Tables::pair).collect(Collectors.joining(", ", "[", "]")));
    }
    StateDetails.Rapidities rapidities = details.rapidities();
    keys.put("rapidities", rapidities == null ? "null" : Decimals.pairs(rapidities.values()));
    if (rapidities == null) {
      keys.put("note", "\"" + details.singular() + "\"");
    } else {
      keys.put("bethe_residual", Decimals.of(rapidities.residual()));
    }
    boolean known = !details.magnetization().isEmpty();
    keys.put("magnetization", known ? Decimals.pairs(details.magnetization()) : "null");
    if (Ability.PAIRS.of(details.model())) {
      keys.put(
          "occupations",
          known ? details.occupations().stream().map(Decimals::of).toList() : "null");
    }
    keys.put("multiplicity", state.multiplicity());
    if (Ability.DECAY.of(details.model())) {
      keys.put("pt_broken", details.isBroken());
      keys.put("mirror", labelled ? "\"" + details.mirror() + "\"" : "null");
    }
    Quantization quantization = details.quantization();
    if (quantization != null) {
      keys.put(
          "quantization",
          "{\"ratio\": "
              + Decimals.of(quantization.ratio())
              + ", \"p\": "
              + quantization.line()
              + ", \"distance\": "
              + Decimals.of(quantization.distance())
              + ", \"laguerre\": "
              + (rapidities == null ? "null" : Decimals.pairs(rapidities.predicted()))
              + "}");
    }
    StateDetails.Vector vector = details.vector();
    if (vector != null) {
      keys.put("phase_rigidity", Decimals.of(vector.rigidity()));
      keys.put(
          "amplitudes",
          vector.largest().stream()
              .map(
                  amplitude ->
                      "\"" + amplitude.occupations() + "\": " + Decimals.pair(amplitude.value()))
              .collect(Collectors.joining(", ", "{", "}")));
    }
    return object(keys, details.model());
  }

  /** Returns JSON with these keys, whose values are JSON already, and the model's. */
  static String object(Map<String, Object> keys, Model model) {
    return keys.entrySet().stream()
        .map(entry -> "  \"" + entry.getKey() + "\": " + entry.getValue() + ",\n")
        .collect(Collectors.joining("", "{\n", "  " + modelKeys(model) + "\n}\n"));
  }
}
