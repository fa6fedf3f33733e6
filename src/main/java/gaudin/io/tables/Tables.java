package gaudin.io.tables;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.dense.SignalCheck;
import gaudin.model.ExceptionalPoint;
import gaudin.model.input.Numbers;
import gaudin.model.input.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The small outputs: exceptional points and the dense checks. */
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
}
