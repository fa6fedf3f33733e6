package gaudin.io.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.analysis.dynamics.Dynamics;
import gaudin.io.AtomicFile;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.PrimitiveIterator;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;

/** Writes a signal a row at a time, so that the number of rows costs no memory. */
public final class SignalTables {
  private SignalTables() {}

  public static AtomicFile.Body values(Dynamics dynamics, DoubleStream times) {
    return table("t,value\n", times, time -> Tables.row(time, dynamics.value(time)));
  }

  public static AtomicFile.Body transform(Dynamics dynamics, DoubleStream frequencies) {
    return table(
        "omega,re,im\n",
        frequencies,
        omega -> {
          Complex value = dynamics.transform(omega);
          return Tables.row(omega, value.real(), value.imag());
        });
  }

  private static AtomicFile.Body table(
      String header, DoubleStream points, DoubleFunction<String> row) {
    return out -> {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      writer.write(header);
      for (PrimitiveIterator.OfDouble each = points.iterator(); each.hasNext(); ) {
        writer.write(row.apply(each.nextDouble()));
      }
      writer.flush();
    };
  }
}
