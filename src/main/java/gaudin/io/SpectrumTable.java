package gaudin.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.SpectrumPart;
import gaudin.numerics.Workers;
import gaudin.solver.spectra.SolvedSpectrum;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** Writes a spectrum a few thousand rows at a time, so that its text is never held whole. */
public final class SpectrumTable {
  static final String COLUMNS = "label,sz,re,im,multiplicity,error";
  static final String SHARD_COLUMNS = ",shard,print_re,print_im,print_error,job";

  /** It follows the optional columns, so that they keep their places. */
  static final String LAST_COLUMN = ",re_error";

  private static final int CHUNK = 4096;

  private final SolvedSpectrum spectrum;
  private final Model model;
  private final SpectrumPart scope;
  private final int threads;
  private final boolean withSpins;

  public SpectrumTable(SolvedSpectrum spectrum, int threads) {
    this.spectrum = spectrum;
    this.threads = threads;
    model = spectrum.model();
    scope = spectrum.part();
    withSpins = model.kind() == Model.Kind.FULL_LINDBLADIAN;
  }

  private interface RowFormat {
    void append(StringBuilder text, int rank, int slot);
  }

  private void writeRows(OutputStream out, RowFormat format) throws IOException {
    int[] order = spectrum.order();
    int wave = CHUNK * 2 * Math.min(threads, 16);
    for (int start = 0; start < order.length; start += wave) {
      List<Integer> firsts =
          IntStream.iterate(start, first -> first + CHUNK)
              .limit((Math.min(wave, order.length - start) + CHUNK - 1) / CHUNK)
              .boxed()
              .toList();
      for (byte[] chunk : Workers.map(threads, firsts, first -> chunk(order, first, format))) {
        out.write(chunk);
      }
    }
  }

  private byte[] chunk(int[] order, int first, RowFormat format) {
    StringBuilder text = new StringBuilder(100 * CHUNK);
    for (int rank = first; rank < Math.min(first + CHUNK, order.length); rank++) {
      format.append(text, rank, order[rank]);
    }
    return text.toString().getBytes(UTF_8);
  }

  public void writeCsv(OutputStream out) throws IOException {
    StringBuilder header = new StringBuilder(COLUMNS).append(withSpins ? ",spins" : "");
    for (int j = 1; j <= model.size() && scope.charges(); j++) {
      header.append(",q").append(j).append("_re,q").append(j).append("_im");
    }
    out.write(
        header
            .append(scope.sharded() ? SHARD_COLUMNS : "")
            .append(LAST_COLUMN)
            .append('\n')
            .toString()
            .getBytes(UTF_8));
    writeRows(out, this::appendCsv);
  }

  private void appendCsv(StringBuilder text, int rank, int slot) {
    String label = spectrum.label(slot).digits();
    text.append(label)
        .append(',')
        .append(sector(slot))
        .append(',')
        .append(Decimals.of(spectrum.re(slot)))
        .append(',')
        .append(Decimals.of(spectrum.im(slot)));
    text.append(',')
        .append(multiplicity(slot))
        .append(',')
        .append(Decimals.of(spectrum.error(slot)));
    if (withSpins) {
      text.append(',').append(Labels.spins(label, " "));
    }
    if (scope.charges()) {
      for (Complex charge : spectrum.state(slot).charges()) {
        text.append(',')
            .append(Decimals.of(charge.real()))
            .append(',')
            .append(Decimals.of(charge.imag()));
      }
    }
    if (scope.sharded()) {
      text.append(',').append(scope.shard()).append('/').append(scope.shards());
      for (double value : spectrum.fingerprint(slot)) {
        text.append(',').append(Decimals.of(value));
      }
      text.append(',').append(rank == 0 ? Shards.describe(model, scope) : "");
    }
    text.append(',').append(Decimals.of(spectrum.reError(slot))).append('\n');
  }

  private String sector(int slot) {
    double sz = spectrum.sz(slot);
    return sz % 1 == 0 ? Integer.toString((int) sz) : Decimals.of(sz);
  }

  private String multiplicity(int slot) {
    BigInteger count = spectrum.multiplicity(slot);
    return count.equals(BigInteger.ONE) ? "1" : count.toString();
  }

  public void writeJson(OutputStream out) throws IOException {
    out.write(("{" + Tables.modelKeys(model) + ",\n \"states\": [").getBytes(UTF_8));
    writeRows(out, this::appendJson);
    out.write("\n]}\n".getBytes(UTF_8));
  }

  private void appendJson(StringBuilder text, int rank, int slot) {
    String label = spectrum.label(slot).digits();
    text.append(rank == 0 ? "\n" : ",\n")
        .append("  {\"label\": \"")
        .append(label)
        .append("\", \"sz\": ")
        .append(sector(slot));
    text.append(", \"re\": ")
        .append(Decimals.of(spectrum.re(slot)))
        .append(", \"im\": ")
        .append(Decimals.of(spectrum.im(slot)));
    text.append(", \"multiplicity\": ")
        .append(multiplicity(slot))
        .append(", \"error\": ")
        .append(Decimals.of(spectrum.error(slot)));
    text.append(", \"re_error\": ").append(Decimals.of(spectrum.reError(slot)));
    if (withSpins) {
      text.append(", \"spins\": [").append(Labels.spins(label, ", ")).append(']');
    }
    if (scope.charges()) {
      text.append(", \"charges\": ").append(Decimals.pairs(spectrum.state(slot).charges()));
    }
    text.append('}');
  }
}
