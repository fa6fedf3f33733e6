package gaudin.explorer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.figure.Figure;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One tab of the window or one of its modes, which is also one name of the figure command. All that
 * belongs to it lives in its folder, and {@link Pages} lists it.
 *
 * <p>List a new page in {@code Pages}: the tab, zoom, picking, {@code gaudin figure} and all export
 * formats then work. Raise the version in {@code SavedViews}, and let {@code load} return the
 * defaults for older files. A page with no parameters implements {@code PlainPage}, and one that
 * returns another page from {@code tab()} is a mode of that tab.
 *
 * @param <P> its own parameters
 * @param <K> what its computation depends on
 * @param <D> what that computes
 */
public interface Page<P extends Record, K extends Record, D> {
  /** What the window and the commands need to know about a page. */
  enum Trait {
    /** The figure follows the slider. */
    SLIDER,
    /** It is the figure of one coupling, so a command must give that. */
    ONE_COUPLING,
    /** It shows the selected state. */
    SELECTION,
    /** Panels whose x axes have one name are zoomed together. */
    COMMON_X,
    /** It pools a range of seeds. The other pages show the first. */
    SEEDS,
    /** Its data are the workbench's own, and may improve, so they are fetched for every figure. */
    SHARED_DATA
  }

  /** Returns the name on the command line and in saved views. */
  String id();

  default String title() {
    return id().substring(0, 1).toUpperCase(Locale.ROOT) + id().substring(1);
  }

  /** Returns the page whose tab this is a mode of, or else itself. */
  default Page<?, ?, ?> tab() {
    return this;
  }

  /** Returns the name in the list of the tab's modes. */
  default String modeTitle() {
    return title();
  }

  Set<Trait> traits();

  default boolean has(Trait trait) {
    return traits().contains(trait);
  }

  /** Returns whether the view's model has this page. If not, the window does not offer it. */
  default boolean appliesTo(View view) {
    return true;
  }

  P defaults();

  /** Returns the cache key. It is asked for on the FX thread, so it must be quick and not fail. */
  K key(View view);

  /** Computes from the key alone, and may show the listener partial results. */
  D compute(K key, Workbench bench, Solver solver, Consumer<D> listener);

  Figure figure(View view, D data, Workbench bench, Solver solver);

  /** Returns whether a partial result holds values that are not checked. */
  default boolean isPreview(D data) {
    return false;
  }

  /** Returns whether the computation is over in a few seconds. */
  boolean isQuick(View view);

  /** Returns the page's controls in the window. */
  List<PageOption> options();

  /** Returns its options on the command line, in the order in which they are applied. */
  List<Flag> flags();

  /** Adds the page's keys to a saved view. They are spelled out, so no renaming changes them. */
  void save(P parameters, ObjectNode root);

  P load(SavedEntry root);

  /** Drops whatever no longer fits a changed model. */
  default P fitTo(P parameters, Setup before, Setup now) {
    return parameters;
  }

  /** Lets the parameters follow a newly selected state to its sector. */
  default P follow(P parameters, double sz) {
    return parameters;
  }

  /** Answers a click on a panel, where it hits no state. */
  default View click(View view, int panel, double x, double y) {
    return view;
  }

  /** Drops whatever frames the page's figure, so that it fits its data. */
  default View fit(View view) {
    return view.withoutZoom();
  }

  /** Returns how much higher a zoom's y is on the axis than in files and commands. */
  default double zoomOffset(View view) {
    return 0;
  }

  /** Returns the levels of a command that gives none, if the page has any. */
  default Optional<String> defaultLevels() {
    return Optional.empty();
  }

  /** Takes from a command's model whatever the page reads there. */
  default View fromCommand(View view) {
    return view;
  }

  /** Returns the model that a command must give to remake the figure. */
  default Setup forCommand(View view) {
    return has(Trait.SEEDS) ? view.setup() : view.setup().withFirstSeed();
  }
}
