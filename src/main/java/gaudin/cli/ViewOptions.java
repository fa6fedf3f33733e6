package gaudin.cli;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.pages.gap.GapRange;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.internal.Numbers;
import gaudin.model.internal.Setup;
import gaudin.model.internal.Sweep;
import gaudin.solver.internal.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a figure shows. */
final class ViewOptions {
  @Mixin ModelOptions model;
  @Mixin KindOptions kind;
  @Mixin SignalOptions signal;

  @Option(
      names = "--label",
      paramLabel = "LABEL",
      description = "The selected state, or 'leading' (the default for charges).")
  String label = "";

  @Option(
      names = "--sz",
      paramLabel = "M",
      description = "The sector: of the flow (default: 0), or the only one in a spectrum.")
  @Nullable Integer sz;

  @Option(
      names = "--hide",
      split = ",",
      paramLabel = "M",
      description = "spectrum: sectors to leave out.")
  Set<Integer> hidden = new TreeSet<>();

  @Option(
      names = "--layers",
      paramLabel = "LIST",
      description =
          "spectrum: 'none', or some of lines, gap, exceptional, trail (the default) and rescale,"
              + " which plots Re/g.")
  @Nullable String layers;

  @Option(
      names = "--second-g",
      paramLabel = "G",
      description = "spectrum: add a panel at this coupling.")
  @Nullable Double secondG;

  @Option(
      names = "--g-min",
      paramLabel = "G",
      description =
          "flow, charges and GIF: the first coupling; 0 makes the axis linear (default: 0.01).")
  @Nullable Double smallestG;

  @Option(
      names = "--g-max",
      paramLabel = "G",
      description = "flow, charges and GIF: the last coupling (default: 10).")
  Double largestG = Sweep.DEFAULT.to();

  @Option(
      names = "--couplings",
      paramLabel = "LIST",
      description =
          "gap: the couplings (default: -g, or else 0.25,2). L runs up to that of --levels.")
  @Nullable String couplings;

  @Option(names = "--leading-only", description = "gap: follow only the paper's mode 2020...")
  boolean leadingOnly;

  @Option(
      names = "--single-modes",
      description = "spectrum: draw only the leading mode and --label, for large L.")
  boolean singleModes;

  View view(Page page) {
    Setup setup =
        page == Page.GAP && !model.hasLevels()
            ? model.setup("picket:" + GapRange.DEFAULT.largestSize(), kind.kind())
            : model.setup(kind.kind());
    Sweep sweep =
        new Sweep(
            smallestG != null ? smallestG : Math.min(Sweep.DEFAULT.from(), largestG / 100),
            largestG);
    View view =
        View.of(setup, Objects.requireNonNullElse(model.g, 0.0))
            .withPage(page)
            .withSelected(label)
            .withSweep(sweep)
            .withSignal(signal.signal());
    Stream.concat(hidden.stream(), Stream.ofNullable(sz))
        .forEach(sector -> Limits.requireSector(setup.size(), sector));
    int sector = sz != null ? sz : label.matches("[012_]+") ? new Label(label).sz() : 0;
    Set<Integer> left = new TreeSet<>(hidden);
    if (sz != null) {
      IntStream.rangeClosed(-setup.size(), setup.size())
          .filter(other -> other != sector)
          .forEach(left::add);
    }
    view = view.withSector(sector).withPlane(new Plane(layers(), left, secondG));
    return page == Page.GAP
        ? view.withGapRange(new GapRange(couplings(), setup.size(), leadingOnly))
        : view;
  }

  private List<Double> couplings() {
    if (couplings != null) {
      return Arrays.stream(couplings.split(",", -1))
          .map(text -> Numbers.parse(text, "A coupling"))
          .toList();
    }
    return model.g != null ? List.of(model.g) : GapRange.DEFAULT.couplings();
  }

  private Set<Plane.Layer> layers() {
    if (layers == null) {
      return Plane.DEFAULT.layers();
    }
    return Arrays.stream(layers.split(",", -1))
        .filter(name -> !name.equals("none"))
        .map(
            name ->
                Arrays.stream(Plane.Layer.values())
                    .filter(layer -> layer.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InvalidInputException(
                                "The layer '"
                                    + Numbers.brief(name)
                                    + "' is not known; the layers are lines, gap, exceptional,"
                                    + " trail and rescale.")))
        .collect(Collectors.toSet());
  }
}
