package gaudin.analysis.proofsearch;

import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.ProvedRows;
import gaudin.analysis.trusted.SectorCount;
import gaudin.analysis.trusted.Verdict;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Formats the result of a proof as sentences. */
public final class ProofSummary {
  private ProofSummary() {}

  /** Returns a line for each sector, and then the {@link #conclusion}. */
  public static List<String> lines(ProvedRows proof) {
    return Stream.concat(
            proof.sectors().stream().map(sector -> line(proof.model(), sector)),
            conclusion(proof).stream())
        .toList();
  }

  private static String line(Model model, SectorCount sector) {
    String name =
        Words.of(model).sector() + " = " + Numbers.exact(sector.sz() + Words.sectorOffset(model));
    return sector.isWhole()
        ? name + ": proved whole, with " + counted(sector.dimension(), "state") + "."
        : String.format(
            Locale.ROOT,
            "%s: not proved whole, with %,d of %,d states.",
            name,
            sector.proved(),
            sector.dimension());
  }

  /** Says what is proved, and why the rest is not. */
  public static List<String> conclusion(ProvedRows proof) {
    Map<Cause, Integer> causes = new EnumMap<>(Cause.class);
    for (Verdict verdict : proof.verdicts()) {
      Cause cause = verdict.cause();
      if (cause != null) {
        causes.merge(cause, 1, Integer::sum);
      }
    }
    long proved = proof.verdicts().stream().filter(Verdict::isProved).count();
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "Proved: %,d of %s%s. %s",
            proved,
            counted(BigInteger.valueOf(proof.verdicts().size()), "row"),
            proved > 0 ? ", to within " + BoundFormat.roundedUp(proof.largestRadius(), 2) : "",
            proof.completeness()));
    causes.forEach(
        (cause, count) ->
            lines.add(
                String.format(
                    Locale.ROOT,
                    "Not proved, in %s: %s.",
                    counted(BigInteger.valueOf(count), "row"),
                    cause.text())));
    return lines;
  }

  private static String counted(BigInteger count, String noun) {
    return String.format(
        Locale.ROOT, "%,d %s%s", count, noun, count.equals(BigInteger.ONE) ? "" : "s");
  }
}
