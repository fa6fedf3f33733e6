package gaudin.ui.coupling;

import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.figure.Scripts;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Spins;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.ui.state.LabelSearch;
import java.util.Comparator;
import java.util.List;

/** The rows of the list of exceptional points, filtered and sorted off the FX thread. */
public final class PointRows {
  private PointRows() {}

  /** What the list shows, and can be sorted by. */
  public enum Column {
    COUPLING("g"),
    PAIR("Pair"),
    SZ("Sᶻ"),
    RATE("Decay rate");

    private final String title;

    Column(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }

    public String text(ExceptionalPoint point, Spins spins) {
      return switch (this) {
        case COUPLING -> Numbers.rounded(point.g(), 8);
        case PAIR -> Labels.shown(point.a().digits()) + " and " + Labels.shown(point.b().digits());
        case SZ -> Scripts.signed(spins.sz(point.a()));
        case RATE -> Numbers.known(-point.eigenvalue().real(), point.reError(), 8);
      };
    }

    private Comparator<ExceptionalPoint> order(Spins spins) {
      return switch (this) {
        case COUPLING -> Comparator.comparingDouble(ExceptionalPoint::g);
        case PAIR -> Comparator.comparing(point -> point.a().digits());
        case SZ -> Comparator.comparingDouble(point -> spins.sz(point.a()));
        case RATE -> Comparator.comparingDouble(point -> -point.eigenvalue().real());
      };
    }
  }

  public static List<ExceptionalPoint> of(
      ExceptionalPointList exceptionalPointList,
      boolean slowOnly,
      LabelSearch search,
      Column column,
      boolean rising) {
    Comparator<ExceptionalPoint> order = column.order(exceptionalPointList.setup().spins());
    return (slowOnly ? exceptionalPointList.slow() : exceptionalPointList.all())
        .stream()
            .filter(point -> search.finds(point.a()) || search.finds(point.b()))
            .sorted(rising ? order : order.reversed())
            .toList();
  }
}
