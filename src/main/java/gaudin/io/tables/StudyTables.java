package gaudin.io.tables;

import gaudin.analysis.Gap;
import gaudin.analysis.SpacingRatios;
import gaudin.analysis.pooling.RatioStudy;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import java.util.List;
import java.util.Optional;

/** The outputs of studies: many gaps, spacing ratios, and a signal's frequency spectrum. */
public final class StudyTables {
  public static final String GAP_COLUMNS = "size,g,re,im,sz,method,error,searched,re_error";

  private StudyTables() {}

  /** Returns the fields of one gap. A failed one keeps its row, with no numbers. */
  public static String gapFields(int size, double g, Optional<Gap> found) {
    return found
        .map(
            gap ->
                Tables.row(
                    size,
                    g,
                    gap.eigenvalue().real(),
                    gap.eigenvalue().imag(),
                    Numbers.exact(gap.totalSz()),
                    gap.exhaustive() ? "exhaustive" : "candidate",
                    gap.error(),
                    gap.searched(),
                    gap.reError()))
        .orElseGet(() -> Tables.row(size, g, "NaN,NaN,NaN,failed,NaN,0,NaN"))
        .strip();
  }

  public static String ratios(Setup setup, double g, double sz, RatioStudy study) {
    SpacingRatios ratios = study.pooled();
    Json json =
        new Json()
            .put("count", ratios.count())
            .put("mean_r", ratios.meanR())
            .put("mean_r_error", ratios.meanRError())
            .put("mean_cos", ratios.meanCos())
            .put("mean_cos_error", ratios.meanCosError())
            .put("left_out", ratios.leftOut())
            .put("samples", study.samples().size())
            .put("failed_seeds", study.failures().keySet())
            .put("sz", Json.spin(sz));
    setup.seedRange().ifPresent(range -> json.put("seeds", List.of(range.first(), range.last())));
    return json.putModel(setup.model(g)).document();
  }
}
