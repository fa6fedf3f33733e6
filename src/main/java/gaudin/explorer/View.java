package gaudin.explorer;

import gaudin.explorer.pages.gap.GapRange;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.internal.Labels;
import gaudin.model.internal.Setup;
import gaudin.model.internal.Signal;
import gaudin.model.internal.Sweep;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Everything that a figure, and so the window, depends on.
 *
 * @param selected a label, {@link #LEADING}, or empty
 * @param sector the S^z of the flow
 * @param title typed by the user, and never interpreted
 */
public record View(
    Setup setup,
    double g,
    Page page,
    String selected,
    Plane plane,
    int sector,
    Sweep sweep,
    GapRange gapRange,
    Signal signal,
    List<Zoom> zooms,
    String title) {
  /** Selects the paper's leading mode, which can be followed to larger L than a label. */
  public static final String LEADING = "leading";

  private static final int MAX_TITLE = 300;

  public View {
    g = setup.model(g).g();
    zooms = List.copyOf(zooms);
    if (!selected.isEmpty() && !selected.equals(LEADING)) {
      Labels.requireFit(new Label(selected), setup.model(g));
    }
    if (title.length() > MAX_TITLE) {
      throw new InvalidInputException(
          "The title has " + title.length() + " characters; the limit is " + MAX_TITLE + ".");
    }
  }

  public static View of(Setup setup, double g) {
    return new View(
        setup,
        g,
        Page.SPECTRUM,
        "",
        Plane.DEFAULT,
        0,
        Sweep.DEFAULT,
        GapRange.DEFAULT,
        Signal.DEFAULT,
        List.of(),
        "");
  }

  public Model model() {
    return setup.model(g);
  }

  public boolean selectsLabel() {
    return !selected.isEmpty() && !selected.equals(LEADING);
  }

  /** Changes the model, and drops whatever no longer fits it. */
  public View withSetup(Setup value) {
    boolean sameSize = value.size() == setup.size();
    boolean sameKind = value.kind() == setup.kind();
    boolean keepsLabel =
        selected.equals(LEADING) || (sameSize && (sameKind || !selected.contains("_")));
    return new View(
        value,
        value.kind() == Model.Kind.HERMITIAN ? g : Math.abs(g),
        page,
        keepsLabel ? selected : "",
        sameSize ? plane : new Plane(plane.layers(), Set.of(), plane.secondG()),
        Math.abs(sector) <= value.size() ? sector : 0,
        sweep,
        gapRange,
        sameSize ? signal : signal.resized(value.size()),
        sameSize && sameKind ? zooms : List.of(),
        title);
  }

  public View withG(double value) {
    return new View(
        setup, value, page, selected, plane, sector, sweep, gapRange, signal, zooms, title);
  }

  public View withPage(Page value) {
    return new View(
        setup, g, value, selected, plane, sector, sweep, gapRange, signal, zooms, title);
  }

  public View withSelected(String value) {
    return new View(setup, g, page, value, plane, sector, sweep, gapRange, signal, zooms, title);
  }

  public View withPlane(Plane value) {
    return new View(setup, g, page, selected, value, sector, sweep, gapRange, signal, zooms, title);
  }

  public View withSector(int value) {
    return new View(setup, g, page, selected, plane, value, sweep, gapRange, signal, zooms, title);
  }

  public View withSweep(Sweep value) {
    return new View(setup, g, page, selected, plane, sector, value, gapRange, signal, zooms, title);
  }

  public View withGapRange(GapRange value) {
    return new View(setup, g, page, selected, plane, sector, sweep, value, signal, zooms, title);
  }

  public View withSignal(Signal value) {
    return new View(setup, g, page, selected, plane, sector, sweep, gapRange, value, zooms, title);
  }

  public View withTitle(String value) {
    return new View(setup, g, page, selected, plane, sector, sweep, gapRange, signal, zooms, value);
  }

  public View withZooms(Stream<Zoom> value) {
    return new View(
        setup, g, page, selected, plane, sector, sweep, gapRange, signal, value.toList(), title);
  }

  public View withZoom(Zoom zoom) {
    return withZooms(
        Stream.concat(
            zooms.stream().filter(old -> old.page() != zoom.page() || old.panel() != zoom.panel()),
            Stream.of(zoom)));
  }

  /** Lets the axes of the current page fit their data again. */
  public View withoutZoom() {
    return withZooms(zooms.stream().filter(zoom -> zoom.page() != page));
  }

  /** Returns the zooms of the current page. */
  public List<Zoom> pageZooms() {
    return zooms.stream().filter(zoom -> zoom.page() == page).toList();
  }
}
