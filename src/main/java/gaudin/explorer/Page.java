package gaudin.explorer;

import gaudin.model.input.Setup;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * One tab of the window or one of its modes, which is also one name of the figure command. All that
 * belongs to it lives in its folder, and {@code Pages} lists it. This interface says where the
 * window offers it, and the three that it extends say how it is drawn, asked for by a command, and
 * saved.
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
public interface Page<P extends Record, K extends Record, D>
    extends PageDrawing<K, D>, PageCommand, PageParameters<P> {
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

  /** Returns the page's controls in the window. */
  List<PageOption> options();

  @Override
  default Setup forCommand(View view) {
    return has(Trait.SEEDS) ? view.setup() : view.setup().withFirstSeed();
  }
}
