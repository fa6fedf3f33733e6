package gaudin.io.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.analysis.dynamics.Dynamics;
import gaudin.io.AtomicFile;
import gaudin.model.input.Labels;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;

/** Writes a signal a row at a time, so that the number of rows costs no memory. */
public final class SignalTables {
  private SignalTables() {}

  public static AtomicFile.Body values(Dynamics dynamics, DoubleStream times) {
    return table("t,value\n", times.iterator(), time -> Tables.row(time, dynamics.value(time)));
  }

  public static AtomicFile.Body transform(Dynamics dynamics, DoubleStream frequencies) {
    return table(
        "omega,re,im\n",
        frequencies.iterator(),
        omega -> {
          Complex value = dynamics.transform(omega);
          return Tables.row(omega, value.real(), value.imag());
        });
  }

  /** Lists the modes of a signal of this many spins. */
  public static AtomicFile.Body modes(Dynamics dynamics, int size) {
    return table(
        "label,spins,re,im,weight_re,weight_im\n",
        dynamics.modes().iterator(),
        mode ->
            Tables.row(
                mode.name().label(size).digits(),
                Labels.joined(mode.name().spins(), " "),
                mode.eigenvalue().real(),
                mode.eigenvalue().imag() + 0.0,
                mode.trueWeight().real(),
                mode.trueWeight().imag() + 0.0));
  }

  private static <T> AtomicFile.Body table(
      String header, Iterator<T> items, Function<T, String> row) {
    return out -> {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      writer.write(header);
      while (items.hasNext()) {
        writer.write(row.apply(items.next()));
      }
      writer.flush();
    };
  }
}
