package gaudin.io.tables;

import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Listing;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Ability;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SolvedSpectrum;
import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** The text of a spectrum, as CSV or JSON. */
public record SpectrumTable(Model model, SpectrumPart scope, boolean json) {
  static final String COLUMNS = "label,sz,re,im,multiplicity,error";
  static final String SHARD_COLUMNS = ",shard,print_re,print_im,print_error,job";

  /** It follows the optional columns, so that they keep their places. */
  static final String LAST_COLUMN = ",re_error";

  private boolean withSpins() {
    return Ability.SUBSETS.of(model);
  }

  /** Returns about how long the text is, for all sectors. */
  double usualBytes() {
    return Limits.rows(model) / scope.shards() * usualRowBytes();
  }

  int usualRowBytes() {
    return (json ? 160 : 85)
        + (scope.sharded() ? 65 : 0)
        + model.size() * (scope.charges() ? 38 : 1);
  }

  /** Takes what the rows stand for, if they are just the slowest. */
  String head(Optional<Listing> listing) {
    if (json) {
      Json head = new Json().putModel(model);
      listing.ifPresent(
          list ->
              head.put("complete", list.complete())
                  .put("agreed", list.agreed())
                  .put("searched", list.searched()));
      return head.opening("states");
    }
    StringBuilder header = new StringBuilder(COLUMNS).append(withSpins() ? ",spins" : "");
    for (int j = 1; j <= model.size() && scope.charges(); j++) {
      header.append(",q").append(j).append("_re,q").append(j).append("_im");
    }
    return header + (scope.sharded() ? SHARD_COLUMNS : "") + LAST_COLUMN + "\n";
  }

  String tail() {
    return json ? "\n]}\n" : "";
  }

  /** The first row has no comma before it in JSON, and names the job in a shard. */
  String asFirst(String row) {
    if (json) {
      return row.substring(1);
    }
    return scope.sharded()
        ? new StringBuilder(row)
            .insert(row.lastIndexOf(','), Shards.describe(model, scope))
            .toString()
        : row;
  }

  void append(StringBuilder text, SolvedSpectrum spectrum, int slot) {
    if (json) {
      appendJson(text, spectrum, slot);
    } else {
      appendCsv(text, spectrum, slot);
    }
  }

  private void appendCsv(StringBuilder text, SolvedSpectrum spectrum, int slot) {
    String label = spectrum.label(slot).digits();
    text.append(label)
        .append(',')
        .append(sector(spectrum.sz(slot)))
        .append(',')
        .append(Decimals.of(spectrum.re(slot)))
        .append(',')
        .append(Decimals.of(spectrum.im(slot)));
    text.append(',')
        .append(count(spectrum.multiplicity(slot)))
        .append(',')
        .append(Decimals.of(spectrum.error(slot)));
    if (withSpins()) {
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
      text.append(',');
    }
    text.append(',').append(Decimals.of(spectrum.reError(slot))).append('\n');
  }

  private static String sector(double sz) {
    return sz % 1 == 0 ? Integer.toString((int) sz) : Decimals.of(sz);
  }

  private static String count(BigInteger count) {
    return count.equals(BigInteger.ONE) ? "1" : count.toString();
  }

  private void appendJson(StringBuilder text, SolvedSpectrum spectrum, int slot) {
    String label = spectrum.label(slot).digits();
    Json state =
        new Json()
            .put("label", label)
            .put("sz", Json.spin(spectrum.sz(slot)))
            .put("re", spectrum.re(slot))
            .put("im", spectrum.im(slot))
            .put("multiplicity", spectrum.multiplicity(slot))
            .put("error", spectrum.error(slot))
            .put("re_error", spectrum.reError(slot));
    if (withSpins()) {
      state.put("spins", Labels.spins(label));
    }
    if (scope.charges()) {
      state.put("charges", spectrum.state(slot).charges());
    }
    // Rows are made apart and may be sorted on disk, so no one generator sees them all.
    text.append(",\n  ").append(state.line());
  }
}
