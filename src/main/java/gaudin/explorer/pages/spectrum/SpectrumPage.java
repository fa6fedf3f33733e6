package gaudin.explorer.pages.spectrum;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.explorer.Flag;
import gaudin.explorer.Page;
import gaudin.explorer.PageOption;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.Workbench;
import gaudin.explorer.cache.Slowest;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.parts.Sectors;
import gaudin.figure.Figure;
import gaudin.figure.Panel;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.traits.Ability;
import gaudin.model.traits.Words;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SlottedValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All eigenvalues at one coupling, with the slow modes beside them. */
public final class SpectrumPage implements Page<Plane, SpectrumPage.Key, List<SlottedValues>> {
  public static final SpectrumPage PAGE = new SpectrumPage();

  /** The states of L = 10. */
  private static final double MOST_QUICK_STATES = 59_049;

  private static final int MOST_QUICK_LEVELS = 100;

  /** The model of each row of panels, and the slowest modes if only those are drawn. */
  public record Key(List<Model> models, Optional<Slowest> slowest) {
    /** Does the searches that the window draws without, until they are done. */
    public void search(Workbench bench, Solver solver) {
      slowest.ifPresent(
          wanted -> models.forEach(model -> bench.slow().search(model, wanted, solver)));
    }
  }

  private SpectrumPage() {}

  @Override
  public String id() {
    return "spectrum";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SLIDER, Trait.ONE_COUPLING, Trait.SELECTION, Trait.SHARED_DATA);
  }

  @Override
  public Plane defaults() {
    return Plane.DEFAULT;
  }

  @Override
  public Key key(View view) {
    return new Key(
        Stream.concat(Stream.of(view.g()), Stream.ofNullable(view.on(this).secondG()))
            .map(view.setup()::model)
            .toList(),
        SlowView.subject(view).slowest());
  }

  /** Returns no spectra where only single modes can be had. */
  @Override
  public List<SlottedValues> compute(
      Key key, Workbench bench, Solver solver, Consumer<List<SlottedValues>> listener) {
    return key.models.stream()
        .<SlottedValues>flatMap(model -> bench.spectrumToDraw(model, key.slowest, solver).stream())
        .toList();
  }

  @Override
  public Figure figure(View view, List<SlottedValues> spectra, Workbench bench, Solver solver) {
    List<Model> models = key(view).models;
    Reference reference = view.on(this).reference();
    List<Panel> panels = new ArrayList<>(), details = new ArrayList<>();
    for (int row = 0; row < models.size(); row++) {
      Placement placement = new Placement(view.on(this), models.get(row));
      SelectionMarks selection =
          new SelectionMarks(view.withG(models.get(row).g()), placement, bench, solver);
      SpectrumPanels maker = new SpectrumPanels(placement);
      if (spectra.size() < models.size()) {
        maker.addSingleModes(selection);
      } else {
        maker.addStates(
            spectra.get(row),
            bench.slow().isSearch(spectra.get(row)),
            selection,
            row == 0 ? bench.denseCheckToDraw(view.model(), solver) : Optional.empty());
      }
      if (reference != null) {
        maker.addReference(
            reference.dots(view, bench, solver),
            reference.difference(view.setup().withFirstSeed(), models.get(row).g()));
      }
      panels.add(maker.whole());
      maker.detail(row).ifPresent(details::add);
    }
    // The details come last, so that a panel's number does not depend on them.
    panels.addAll(details);
    Model model = view.model();
    List<Figure.Sector> sectors =
        SlowView.coloured(view).stream()
            .map(
                sz ->
                    new Figure.Sector(
                        Sectors.number(model, sz),
                        SlowView.ink(view.on(this), model, sz),
                        !view.on(this).hidden().contains(sz)))
            .toList();
    String couplings =
        Captions.coupling(view.model())
            + (models.size() == 1 ? "" : " and " + Numbers.rounded(models.get(1).g(), 6));
    return new Figure(
        "",
        Captions.of(view.setup(), true, couplings)
            + (reference == null ? "" : "; grey circles: " + reference.caption()),
        new Figure.Legend(view.words().sectorHeading(), sectors),
        panels);
  }

  @Override
  public boolean isQuick(View view) {
    double rows = Limits.rows(view.model());
    return view.setup().size() <= MOST_QUICK_LEVELS
        && (rows <= MOST_QUICK_STATES || rows > Workbench.MOST_LIVE_STATES);
  }

  @Override
  public List<PageOption> options() {
    return SpectrumOptions.options();
  }

  @Override
  public List<Flag> flags() {
    return SpectrumOptions.flags();
  }

  @Override
  public void save(Plane plane, ObjectNode root) {
    ObjectNode keys =
        root.putObject("spectrum")
            .put("second_g", plane.secondG())
            .put("slowest", plane.slowest())
            .put("zooms_apart", plane.zoomsApart());
    Optional.ofNullable(plane.reference())
        .ifPresent(pinned -> pinned.save(keys.putObject("reference")));
    ArrayNode layers = keys.putArray("layers");
    plane.layers().forEach(layer -> layers.add(SavedEntry.name(layer)));
    plane.hidden().forEach(keys.putArray("hidden_sz")::add);
    ArrayNode watched = keys.putArray("watched");
    plane.watched().forEach(label -> watched.add(label.digits()));
  }

  @Override
  public Plane load(SavedEntry root) {
    SavedEntry keys = root.get("spectrum");
    Plane plane =
        new Plane(
            Set.copyOf(keys.get("layers").list(layer -> layer.choice(Plane.Layer.values()))),
            Set.copyOf(keys.get("hidden_sz").list(SavedEntry::number)),
            keys.get("second_g").node().isNull() ? null : keys.get("second_g").number(),
            root.isOlderThan(4)
                ? List.of()
                : keys.get("watched").list(label -> new Label(label.text())),
            root.isOlderThan(5) ? 0 : keys.get("slowest").whole(),
            root.isOlderThan(7) ? hadOwnZooms(root) : keys.get("zooms_apart").flag(),
            keys.get("reference").node().isMissingNode()
                ? null
                : Reference.load(keys.get("reference")));
    // Format 1 could not ask for the slow modes, or against them.
    return root.get("version").whole() == 1 ? plane.with(Plane.Layer.SLOW, true) : plane;
  }

  /** Before format 7, a zoom of one coupling left the other as it was. */
  private boolean hadOwnZooms(SavedEntry root) {
    return !root.get("spectrum").get("second_g").node().isNull()
        && root.get("zooms").list(zoom -> zoom.get("page").text()).contains(id());
  }

  @Override
  public Plane fitTo(Plane old, Setup before, Setup now) {
    Reference pinned = old.reference();
    // The spectra of different operators have no axes in common.
    Plane plane =
        pinned == null || pinned.setup().kind() == now.kind() ? old : old.withReference(null);
    Model model = now.model(0);
    boolean samePair =
        before.size() == now.size()
            && before.spins().equals(now.spins())
            && Ability.sameOperator(before.model(0), model)
            && Ability.EXCEPTIONAL_POINTS.of(model);
    Plane fitted =
        SlowView.fitted(samePair ? plane : plane.watching(List.of()), before.model(0), model);
    fitted.watched().forEach(label -> Labels.requireFit(label, model));
    return before.model(0).totalSpin() == model.totalSpin() ? fitted : fitted.hiding(Set.of());
  }

  /** The panels of the two couplings come in pairs: 0 and 1, and their details 2 and 3. */
  @Override
  public OptionalInt zoomedWith(View view, int panel) {
    Plane plane = view.on(this);
    return plane.secondG() == null || plane.zoomsApart()
        ? OptionalInt.empty()
        : OptionalInt.of(panel ^ 1);
  }

  /**
   * Tells by S^z which sectors of a model a view shows, which may be the model of its reference. In
   * the pairing model those are the sectors with the same number of pairs.
   */
  public static DoublePredicate shownSectors(View view, Model model) {
    Set<Double> hidden = view.on(PAGE).hidden();
    if (hidden.isEmpty()) {
      return sz -> true;
    }
    Set<Double> shown = new HashSet<>(Labels.sectors(view.model()));
    shown.removeAll(hidden);
    double shift = Words.sectorOffset(model) - Words.sectorOffset(view.model());
    return sz -> shown.contains(sz + shift + 0.0);
  }

  @Override
  public View fit(View view) {
    return unwatched(view).withoutZoom();
  }

  /** Gives the detail back to the slow modes. */
  static View unwatched(View view) {
    return view.on(PAGE).watched().isEmpty()
        ? view
        : withoutDetailZoom(view).changing(PAGE, plane -> plane.watching(List.of()));
  }

  /** Returns the number of the first detail, which comes after the whole panels. */
  public static int firstDetail(View view) {
    return view.on(PAGE).secondG() == null ? 1 : 2;
  }

  /** Returns whether a panel of a figure is the one at the second coupling, or its detail. */
  public static boolean isAtSecondG(ViewFigure figure, int panel) {
    return figure.view().page().equals(PAGE)
        && figure.fitted().panels().get(panel).detailOf().orElse(panel) == 1;
  }

  /** Returns the view at the coupling at which its selected state is inspected. */
  public static View inspected(View view) {
    Double second = view.on(PAGE).secondG();
    return second != null && view.inSecondPanel() && view.page().equals(PAGE)
        ? view.withG(second)
        : view;
  }

  public static View withoutDetailZoom(View view) {
    return view.withZooms(
        view.zooms().stream()
            .filter(zoom -> !zoom.page().equals(PAGE) || zoom.panel() < firstDetail(view)));
  }

  /** Shows one sector, and hides all others. */
  public static View showingOnly(View view, double sz) {
    return view.changing(
        PAGE,
        plane ->
            plane.hiding(
                Labels.sectors(view.model()).stream()
                    .filter(other -> other != sz)
                    .collect(Collectors.toSet())));
  }

  /** Files and commands count the pairing model's sectors as S^z. */
  @Override
  public double zoomOffset(View view) {
    return Words.sectorOffset(view.model());
  }
}
