package gaudin.explorer;

import static java.util.Objects.requireNonNull;

import gaudin.analysis.gap.LeadingMode;
import gaudin.figure.export.Sheet;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Ability;
import gaudin.model.traits.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Everything that a figure, and so the window, depends on.
 *
 * @param selected a label, {@link #LEADING}, or empty
 * @param inSecondPanel whether that state was picked in the spectrum's second panel, and so is
 *     inspected at the coupling of that panel
 * @param sweep the range of the slider, and of all that is drawn against g
 * @param ownSweep whether the user set that range. If not, it follows the model
 * @param parameters those of each page
 * @param title typed by the user, and never interpreted
 * @param sheets the choices of the last export of each page that has had one
 */
public record View(
    Setup setup,
    double g,
    Page<?, ?, ?> page,
    String selected,
    boolean inSecondPanel,
    Sweep sweep,
    boolean ownSweep,
    Map<Page<?, ?, ?>, Record> parameters,
    List<Zoom> zooms,
    String title,
    Map<Page<?, ?, ?>, Sheet> sheets) {

  /** Selects the paper's leading mode, which can be followed to larger L than a label. */
  public static final String LEADING = "leading";

  private static final int MAX_TITLE = 300;

  public View {
    g = setup.model(g).g();
    parameters = Map.copyOf(parameters);
    zooms = List.copyOf(zooms);
    sheets = Map.copyOf(sheets);
    if (!selected.isEmpty() && !selected.equals(LEADING)) {
      Labels.requireFit(new Label(selected), setup.model(g));
    }
    if (selected.equals(LEADING)) {
      LeadingMode.requireThePapers(setup.model(g));
    }
    if (title.length() > MAX_TITLE) {
      throw new InvalidInputException(
          "The title has " + title.length() + " characters; the limit is " + MAX_TITLE + ".");
    }
  }

  private Map<Page<?, ?, ?>, Record> forEachPage(Function<Page<?, ?, ?>, Record> value) {
    return parameters.keySet().stream().collect(Collectors.toMap(each -> each, value));
  }

  public Model model() {
    return setup.model(g);
  }

  public Words words() {
    return Words.of(setup.kind());
  }

  public boolean has(Ability ability) {
    return ability.of(setup.kind(), setup.family(), setup.spins());
  }

  /** Returns what the costly part of the current page depends on. */
  public Record key() {
    return page.key(this);
  }

  public boolean selectsLabel() {
    return !selected.isEmpty() && !selected.equals(LEADING);
  }

  /** Returns the parameters of a page. */
  @SuppressWarnings("unchecked") // Only the page's own type is ever stored under it.
  public <P extends Record> P on(Page<P, ?, ?> owner) {
    return (P) requireNonNull(parameters.get(owner));
  }

  public <P extends Record> View with(Page<P, ?, ?> owner, P value) {
    Map<Page<?, ?, ?>, Record> changed = new HashMap<>(parameters);
    changed.put(owner, value);
    return new View(
        setup, g, page, selected, inSecondPanel, sweep, ownSweep, changed, zooms, title, sheets);
  }

  public <P extends Record> View changing(Page<P, ?, ?> owner, UnaryOperator<P> change) {
    return with(owner, change.apply(on(owner)));
  }

  /** Changes the model, drops whatever no longer fits it, and lets the range follow it. */
  public View withSetup(Setup value) {
    View next = withSetupInRange(value);
    return value.equals(setup) || ownSweep ? next : next.withFittedSweep();
  }

  /** The same, with the range as it is: one that changed during a drag would hide what moves. */
  public View withSetupInRange(Setup value) {
    Model model = value.model(0);
    boolean sameSize = value.size() == setup.size() && value.spins().equals(setup.spins());
    boolean keepsLabel =
        selected.equals(LEADING)
            ? Labels.isThePapers(model)
            : sameSize && (Ability.SUBSETS.of(model) || !selected.contains("_"));
    return new View(
        value,
        Ability.SIGNED_COUPLING.of(model) ? g : Math.abs(g),
        page,
        keepsLabel ? selected : "",
        keepsLabel && inSecondPanel,
        sweep,
        ownSweep,
        forEachPage(each -> fitted(each, value)),
        sameSize && Ability.sameOperator(model, model()) ? zooms : List.of(),
        title,
        sheets);
  }

  private <P extends Record> P fitted(Page<P, ?, ?> owner, Setup value) {
    return owner.fitTo(on(owner), setup, value);
  }

  public View withG(double value) {
    return new View(
        setup,
        value,
        page,
        selected,
        inSecondPanel,
        sweep,
        ownSweep,
        parameters,
        zooms,
        title,
        sheets);
  }

  public View withPage(Page<?, ?, ?> value) {
    return new View(
        setup,
        g,
        value,
        selected,
        inSecondPanel,
        sweep,
        ownSweep,
        parameters,
        zooms,
        title,
        sheets);
  }

  /** Selects a state, and lets each page turn to it. */
  public View withSelected(String value) {
    View next =
        new View(setup, g, page, value, false, sweep, ownSweep, parameters, zooms, title, sheets);
    return next.selectsLabel()
        ? new View(
            setup,
            g,
            page,
            value,
            false,
            sweep,
            ownSweep,
            forEachPage(next::following),
            zooms,
            title,
            sheets)
        : next;
  }

  /**
   * Lets the selected state be inspected at the coupling of the second panel, or at the slider's.
   */
  public View withInSecondPanel(boolean value) {
    return new View(
        setup, g, page, selected, value, sweep, ownSweep, parameters, zooms, title, sheets);
  }

  private <P extends Record> P following(Page<P, ?, ?> owner) {
    return owner.follow(on(owner), setup.spins().sz(new Label(selected)));
  }

  /** Sets a range that stays, whatever becomes of the model. */
  public View withSweep(Sweep value) {
    return swept(value, true);
  }

  /** Fits the range to the model, now and whenever that changes. */
  public View withFittedSweep() {
    Sweep fitting = Sweep.fitting(model());
    return (fitting.equals(sweep) ? this : withoutZoomsAgainstG()).swept(fitting, false);
  }

  /** Goes to a coupling, which a range that follows the model is fitted to hold. */
  public View reaching(double coupling) {
    View next = withG(coupling);
    return ownSweep ? next : next.withFittedSweep();
  }

  private View swept(Sweep value, boolean own) {
    return new View(
        setup, g, page, selected, inSecondPanel, value, own, parameters, zooms, title, sheets);
  }

  /** Lets the figures against g fit their range again. */
  public View withoutZoomsAgainstG() {
    return withZooms(
        zooms.stream()
            .filter(
                zoom ->
                    !zoom.page().has(Page.Trait.SLIDER)
                        || zoom.page().has(Page.Trait.ONE_COUPLING)));
  }

  public View withTitle(String value) {
    return new View(
        setup, g, page, selected, inSecondPanel, sweep, ownSweep, parameters, zooms, value, sheets);
  }

  public View withZooms(Stream<Zoom> value) {
    return new View(
        setup,
        g,
        page,
        selected,
        inSecondPanel,
        sweep,
        ownSweep,
        parameters,
        value.toList(),
        title,
        sheets);
  }

  /** Returns the choices of the current page's last export. */
  public Optional<Sheet> sheet() {
    return Optional.ofNullable(sheets.get(page));
  }

  public View withSheet(Sheet value) {
    Map<Page<?, ?, ?>, Sheet> changed = new HashMap<>(sheets);
    changed.put(page, value);
    return withSheets(changed);
  }

  public View withSheets(Map<Page<?, ?, ?>, Sheet> value) {
    return new View(
        setup, g, page, selected, inSecondPanel, sweep, ownSweep, parameters, zooms, title, value);
  }

  /** Leaves out the zooms, the title and the choices of exports, which need no computing. */
  public View unframed() {
    return withZooms(Stream.empty()).withTitle("").withSheets(Map.of());
  }

  public View withZoom(Zoom zoom) {
    return withZooms(
        Stream.concat(
            zooms.stream()
                .filter(old -> !old.page().equals(zoom.page()) || old.panel() != zoom.panel()),
            Stream.of(zoom)));
  }

  /** Lets the axes of the current page fit their data again. */
  public View withoutZoom() {
    return withZooms(zooms.stream().filter(zoom -> !zoom.page().equals(page)));
  }

  /** Returns the zooms of the current page. */
  public List<Zoom> pageZooms() {
    return zooms.stream().filter(zoom -> zoom.page().equals(page)).toList();
  }

  /** Returns a panel's own zoom, or else that of the panel that it is zoomed together with. */
  public Optional<Zoom> zoomOf(int panel) {
    return IntStream.concat(IntStream.of(panel), page.zoomedWith(this, panel).stream())
        .boxed()
        .flatMap(number -> pageZooms().stream().filter(zoom -> zoom.panel() == number))
        .findFirst();
  }

  public boolean isZoomed(int panel) {
    return zoomOf(panel).isPresent();
  }
}
