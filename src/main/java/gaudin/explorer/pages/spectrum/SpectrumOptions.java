package gaudin.explorer.pages.spectrum;

import gaudin.explorer.Flag;
import gaudin.explorer.PageOption;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.pages.spectrum.Plane.Layer;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Ability;
import gaudin.solver.slowest.SlowSpectrum;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Spectrum tab's controls and flags. */
final class SpectrumOptions {
  private SpectrumOptions() {}

  private static Plane plane(View view) {
    return view.on(SpectrumPage.PAGE);
  }

  static List<PageOption> options() {
    Predicate<View> decays = view -> view.has(Ability.DECAY);
    return List.of(
        new PageOption.Sectors(),
        new PageOption.Action(
            "unwatch",
            "Show slow modes",
            "Stop magnifying this pair, and let the right panel show the slow modes again.",
            SpectrumPage::unwatched),
        new PageOption.Action(
            "unpin", "Unpin", "Remove the grey circles of the pinned spectrum.", Reference::unpin),
        new PageOption.Text(
            "slowest",
            view -> view.has(Ability.DECAY) ? "Slowest" : "Lowest",
            "How many modes to search for, up to 1,000. If it is empty, only the leading mode and"
                + " the selected state are drawn.",
            3,
            view -> plane(view).slowest() > 0 || SlowView.isUsual(view.model()),
            view -> slowest(view).orElse(""),
            (view, text) ->
                text.isEmpty()
                    ? view.changing(SpectrumPage.PAGE, plane -> plane.withSlowest(0))
                    : withSlowest(view, text)),
        new PageOption.Text(
            "second-g",
            view -> "Also at " + view.words().coupling(),
            "Adds a second panel at a fixed coupling. Leave it empty for none.",
            3,
            view -> true,
            view -> secondG(view).orElse(""),
            (view, text) -> withSecondG(view, text).withoutZoom()),
        new PageOption.Check(
            "zoom-together",
            "Zoom together",
            "A zoom of either coupling's panel sets the same ranges in the other.",
            false,
            view -> plane(view).secondG() != null,
            view -> !plane(view).zoomsApart(),
            SpectrumOptions::zoomingTogether),
        layer(
            Layer.SLOW,
            "Slow modes",
            "A second panel on the modes that decay most slowly.",
            decays),
        layer(
            Layer.RESCALE,
            "Divide Re γ by g",
            "Decay rates grow with g. Dividing by it keeps the points in view.",
            decays),
        layer(
            Layer.LINES,
            "Lines 1/(2p + 1)",
            "At strong coupling, g Im γ / Re γ gathers near ±1/(2p + 1). They need Ω = g₀ = 0.",
            view -> Placement.hasLines(view.model())),
        layer(Layer.GAP, "Gap", "Marks the smallest decay rate of all modes.", decays),
        layer(
            Layer.EXCEPTIONAL,
            "Exceptional points",
            "Rings the pairs of states that are about to merge, or just have.",
            decays),
        layer(
            Layer.TRAIL,
            "Trail of the selection",
            "Where the selected pair goes as g changes.",
            decays));
  }

  private static PageOption layer(Layer layer, String name, String help, Predicate<View> applies) {
    return new PageOption.Check(
        "layer-" + SavedEntry.name(layer),
        name,
        help,
        true,
        applies,
        view -> plane(view).shows(layer),
        (view, shown) -> {
          View changed = view.with(SpectrumPage.PAGE, plane(view).with(layer, shown));
          return layer == Layer.RESCALE
              ? changed.withoutZoom()
              : layer == Layer.SLOW ? SpectrumPage.unwatched(changed) : changed;
        });
  }

  static List<Flag> flags() {
    return List.of(
        new Flag(
            "--slowest",
            "K",
            "only the K slowest modes or lowest energies, as 'spectrum --slowest' finds them.",
            SpectrumOptions::slowest,
            SpectrumOptions::withSlowest),
        new Flag(
            "--layers",
            "LIST",
            "'none', or some of slow, lines, gap, exceptional, trail (the default) and rescale,"
                + " which plots Re/g.",
            view ->
                Flag.when(
                    !plane(view).layers().equals(Plane.DEFAULT.layers()),
                    layerNames(plane(view).layers())),
            (view, text) ->
                view.changing(SpectrumPage.PAGE, plane -> plane.withLayers(layers(text)))),
        new Flag(
            "--hide",
            "M",
            "sectors to leave out.",
            view -> Flag.when(!plane(view).hidden().isEmpty(), Flag.joined(plane(view).hidden())),
            (view, text) ->
                hiding(
                    view,
                    Arrays.stream(text.split(",", -1))
                        .map(word -> Labels.sector(view.model(), word)))),
        new Flag(
            "--sz",
            "M",
            "the only sector to show.",
            view -> Optional.empty(),
            (view, text) -> only(view, Labels.sector(view.model(), text))),
        new Flag(
            "--pairs",
            "N",
            "with --pairing, the only sector to show.",
            view -> Optional.empty(),
            (view, text) ->
                only(
                    view,
                    Labels.sectorOfPairs(
                        view.model(), Numbers.parseWhole(text, "The number of pairs")))),
        new Flag(
            "--watch",
            "A,B",
            "magnify the meeting of these two states, in place of the slow modes.",
            view ->
                Flag.when(
                    !plane(view).watched().isEmpty(),
                    plane(view).watched().stream()
                        .map(Label::digits)
                        .collect(Collectors.joining(","))),
            SpectrumOptions::watching),
        new Flag(
            "--second-g",
            "G",
            "add a panel at this coupling.",
            SpectrumOptions::secondG,
            SpectrumOptions::withSecondG),
        new Flag(
            "--zoom-apart",
            "",
            "a --zoom of one coupling leaves the other coupling's panel as it is.",
            view -> Flag.when(plane(view).zoomsApart(), ""),
            (view, text) -> zoomingTogether(view, false)),
        new Flag(
            "--reference",
            "KEY=VALUE,...",
            "draw another spectrum as grey circles. Give what differs, of g, levels, spread,"
                + " family, spins, g0, omega0 and slowest, such as g=0.5,levels=picket:6.",
            view -> Optional.ofNullable(plane(view).reference()).map(pinned -> pinned.text(view)),
            (view, text) ->
                view.changing(
                    SpectrumPage.PAGE, plane -> plane.withReference(Reference.parse(text, view)))));
  }

  /** When the panels are joined again, those of the second coupling follow those of the first. */
  private static View zoomingTogether(View view, boolean together) {
    return view.changing(SpectrumPage.PAGE, plane -> plane.withZoomsApart(!together))
        .withZooms(
            view.zooms().stream()
                .filter(
                    zoom ->
                        !together
                            || !zoom.page().equals(SpectrumPage.PAGE)
                            || zoom.panel() % 2 == 0));
  }

  private static View only(View view, double shown) {
    return hiding(view, Labels.sectors(view.model()).stream().filter(sz -> sz != shown));
  }

  private static View hiding(View view, Stream<Double> more) {
    return view.changing(
        SpectrumPage.PAGE,
        plane ->
            plane.hiding(Stream.concat(plane.hidden().stream(), more).collect(Collectors.toSet())));
  }

  private static Optional<String> secondG(View view) {
    return Optional.ofNullable(plane(view).secondG()).map(Numbers::exact);
  }

  private static View withSecondG(View view, String text) {
    return view.changing(
        SpectrumPage.PAGE,
        plane ->
            plane.withSecondG(text.isEmpty() ? null : Numbers.parse(text, "The second coupling")));
  }

  private static Optional<String> slowest(View view) {
    return Flag.when(plane(view).slowest() > 0, Integer.toString(plane(view).slowest()));
  }

  private static View withSlowest(View view, String text) {
    int count = Numbers.parseWhole(text, "The number of slowest modes");
    SlowSpectrum.require(view.model(), count);
    return view.changing(SpectrumPage.PAGE, plane -> plane.withSlowest(count));
  }

  private static String layerNames(Collection<Layer> layers) {
    return layers.isEmpty()
        ? "none"
        : layers.stream().map(SavedEntry::name).collect(Collectors.joining(","));
  }

  private static Set<Layer> layers(String names) {
    return Arrays.stream(names.split(",", -1))
        .filter(name -> !name.equals("none"))
        .map(
            name ->
                Arrays.stream(Layer.values())
                    .filter(layer -> layer.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InvalidInputException(
                                "The layer '"
                                    + Numbers.brief(name)
                                    + "' is not known; the layers are "
                                    + layerNames(List.of(Layer.values())).replace(",", ", ")
                                    + ".")))
        .collect(Collectors.toSet());
  }

  private static View watching(View view, String text) {
    if (!view.has(Ability.EXCEPTIONAL_POINTS)) {
      throw new InvalidInputException(
          "This model has no exceptional points, so it has no pair to watch.");
    }
    List<Label> pair = Arrays.stream(text.split(",", -1)).map(Label::new).toList();
    pair.forEach(label -> Labels.requireFit(label, view.model()));
    return view.changing(SpectrumPage.PAGE, plane -> plane.watching(pair));
  }
}
