package gaudin.explorer.pages.spectrum;

import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How the spectrum is drawn.
 *
 * @param hidden the values of S^z that are left out
 * @param secondG the coupling of a second panel, if there is one
 * @param watched the two states whose meeting the detail shows in place of the slow modes, or none
 * @param slowest how many of the slowest modes stand in for the whole spectrum, or 0
 * @param zoomsApart whether the panels of two couplings each have a zoom of their own
 * @param reference the pinned spectrum, if there is one
 */
public record Plane(
    Set<Layer> layers,
    Set<Double> hidden,
    @Nullable Double secondG,
    List<Label> watched,
    int slowest,
    boolean zoomsApart,
    @Nullable Reference reference) {
  public static final Plane DEFAULT =
      new Plane(
          Set.of(Layer.LINES, Layer.GAP, Layer.EXCEPTIONAL, Layer.TRAIL, Layer.SLOW),
          Set.of(),
          null);

  /** What can be switched on and off. */
  public enum Layer {
    RESCALE,
    LINES,
    GAP,
    EXCEPTIONAL,
    TRAIL,
    SLOW
  }

  public Plane {
    layers = Collections.unmodifiableSet(new TreeSet<>(layers));
    hidden =
        Collections.unmodifiableSet(new TreeSet<>(hidden.stream().map(sz -> sz + 0.0).toList()));
    watched = List.copyOf(watched);
    if (!watched.isEmpty() && watched.size() != 2) {
      throw new InvalidInputException("A pair to watch needs two labels, such as 012,210.");
    }
    if (secondG != null && !(secondG >= 0 && secondG <= 1e8)) {
      throw new InvalidInputException(
          "The second coupling is " + secondG + "; give a number from 0 to 1e8.");
    }
  }

  public Plane(Set<Layer> layers, Set<Double> hidden, @Nullable Double secondG) {
    this(layers, hidden, secondG, List.of(), 0, false, null);
  }

  public Plane withLayers(Set<Layer> shown) {
    return new Plane(shown, hidden, secondG, watched, slowest, zoomsApart, reference);
  }

  public Plane withSecondG(@Nullable Double g) {
    return new Plane(layers, hidden, g, watched, slowest, zoomsApart, reference);
  }

  public Plane withSlowest(int count) {
    return new Plane(layers, hidden, secondG, watched, count, zoomsApart, reference);
  }

  public Plane watching(List<Label> pair) {
    return new Plane(layers, hidden, secondG, pair, slowest, zoomsApart, reference);
  }

  public Plane withZoomsApart(boolean apart) {
    return new Plane(layers, hidden, secondG, watched, slowest, apart, reference);
  }

  public Plane withReference(@Nullable Reference pinned) {
    return new Plane(layers, hidden, secondG, watched, slowest, zoomsApart, pinned);
  }

  public boolean shows(Layer layer) {
    return layers.contains(layer);
  }

  public Plane with(Layer layer, boolean shown) {
    return withLayers(toggled(layers, layer, shown));
  }

  public Plane withSector(double sz, boolean shown) {
    return hiding(toggled(hidden, sz, !shown));
  }

  public Plane hiding(Set<Double> sectors) {
    return new Plane(layers, sectors, secondG, watched, slowest, zoomsApart, reference);
  }

  private static <T> Set<T> toggled(Set<T> set, T item, boolean present) {
    Set<T> changed = new HashSet<>(set);
    changed.remove(item);
    if (present) {
      changed.add(item);
    }
    return changed;
  }
}
