package gaudin.io.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.Comparison;
import gaudin.analysis.trusted.ProvedRows;
import gaudin.analysis.trusted.Verdict;
import gaudin.io.AtomicFile;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Ability;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The text of a proof, as CSV or JSON: a spectrum's table with the verdict on each row. */
public record ProofTable(ProvedRows proof, boolean json) {
  private static final String COLUMNS = ",radius,re_radius,proved,cause";

  /** Writes the rows, with no label if the one state has none by the product's convention. */
  public AtomicFile.Body rows(boolean labelled) {
    String head =
        json
            ? opening(proof.isProved(), "states")
            : SpectrumTable.COLUMNS
                + (withSpins() ? ",spins" : "")
                + SpectrumTable.LAST_COLUMN
                + COLUMNS;
    return table(
        head,
        proof.verdicts().size(),
        rank -> {
          Eigenstate state = proof.states().get(rank);
          Verdict verdict = proof.verdicts().get(rank);
          String label = labelled ? state.label().digits() : null;
          return json ? object(label, state, verdict) : line(label, state, verdict);
        });
  }

  /** Writes what is the matter with another table, which is nothing if that is right. */
  public AtomicFile.Body findings(Comparison comparison) {
    List<Comparison.Finding> findings = comparison.findings();
    return table(
        json
            ? opening(comparison.agrees(), "findings")
            : "problem,line,re,im,multiplicity,label,distance,sz",
        findings.size(),
        i -> finding(findings.get(i)));
  }

  private AtomicFile.Body table(String head, int size, IntFunction<String> row) {
    return out -> {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
      text.write(head);
      for (int i = 0; i < size; i++) {
        text.write(!json ? "\n" : i == 0 ? "\n  " : ",\n  ");
        text.write(row.apply(i));
      }
      text.write(json ? "\n]}\n" : "\n");
      text.flush();
    };
  }

  private String opening(boolean proved, String list) {
    List<Json> sectors =
        proof.sectors().stream()
            .map(
                count ->
                    new Json()
                        .put("sz", Json.spin(count.sz()))
                        .put("dimension", count.dimension())
                        .put("proved_states", count.proved())
                        .put("whole", count.isWhole()))
            .toList();
    return new Json()
        .putModel(proof.model())
        .put("proved", proved)
        .put("sectors", sectors)
        .opening(list);
  }

  private boolean withSpins() {
    return Ability.SUBSETS.of(proof.model());
  }

  private String line(@Nullable String label, Eigenstate state, Verdict verdict) {
    double sz = state.totalSz();
    Cause cause = verdict.cause();
    return String.join(
        ",",
        label == null ? "" : label,
        sz % 1 == 0 ? Integer.toString((int) sz) : Decimals.of(sz),
        Decimals.of(state.eigenvalue().real()),
        Decimals.of(state.eigenvalue().imag()),
        state.multiplicity().toString(),
        Decimals.of(state.error())
            + (withSpins() ? "," + Labels.spins(state.label().digits(), " ") : ""),
        Decimals.of(state.reError()),
        Decimals.of(verdict.radius()),
        Decimals.of(verdict.reRadius()),
        cause == null ? "true," : "false," + cause.text());
  }

  private String object(@Nullable String label, Eigenstate state, Verdict verdict) {
    Cause cause = verdict.cause();
    Json row =
        new Json()
            .put("label", label)
            .put("sz", Json.spin(state.totalSz()))
            .put("re", state.eigenvalue().real())
            .put("im", state.eigenvalue().imag())
            .put("multiplicity", state.multiplicity())
            .put("error", state.error())
            .put("re_error", state.reError());
    if (withSpins()) {
      row.put("spins", Labels.spins(state.label().digits()));
    }
    return row.put("radius", finite(verdict.radius()))
        .put("re_radius", finite(verdict.reRadius()))
        .put("proved", cause == null)
        .put("cause", cause == null ? null : cause.text())
        .line();
  }

  private String finding(Comparison.Finding finding) {
    Comparison.Entry entry = finding.entry();
    Label label = finding.label();
    Double distance = finite(finding.distance());
    return json
        ? new Json()
            .put("problem", finding.problem().word())
            .put("line", entry.line() > 0 ? entry.line() : null)
            .put("re", entry.re())
            .put("im", entry.im())
            .put("multiplicity", entry.copies())
            .put("label", label == null ? null : label.digits())
            .put("distance", distance)
            .put("sz", entry.sz() == null ? null : Json.spin(entry.sz()))
            .line()
        : String.join(
            ",",
            finding.problem().word(),
            entry.line() > 0 ? Long.toString(entry.line()) : "",
            Decimals.of(entry.re()),
            Decimals.of(entry.im()),
            entry.copies().toString(),
            label == null ? "" : label.digits(),
            distance == null ? "" : Decimals.of(distance),
            entry.sz() == null ? "" : Numbers.exact(entry.sz()));
  }

  /** JSON has no infinity. */
  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
