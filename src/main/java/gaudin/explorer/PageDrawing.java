package gaudin.explorer;

import gaudin.figure.Figure;
import gaudin.solver.Solver;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * How a page computes and draws its figure, and how that figure answers the pointer.
 *
 * @param <K> what its computation depends on
 * @param <D> what that computes
 */
public interface PageDrawing<K extends Record, D> {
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

  /** Answers a click on a panel, where it hits no state. */
  default View click(View view, int panel, double x, double y) {
    return view;
  }

  /** Returns a view whose model has a state that was picked on this page. */
  default View holding(View view, String label) {
    return view;
  }

  /** Returns the other panel that takes every zoom of this one, if there is one. */
  default OptionalInt zoomedWith(View view, int panel) {
    return OptionalInt.empty();
  }

  /** Drops whatever frames the page's figure, so that it fits its data. */
  default View fit(View view) {
    return view.withoutZoom();
  }
}
