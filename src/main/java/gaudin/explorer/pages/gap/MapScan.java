package gaudin.explorer.pages.gap;

import gaudin.analysis.Gap;
import gaudin.analysis.samples.Attempt;
import gaudin.explorer.cache.GapCache;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.model.input.Variant;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Halves the map's grid a few times, and then places its border by bisection. */
final class MapScan {
  private static final int FIRST_COLUMNS = 6;
  private static final int FIRST_ROWS = 4;
  private static final int BISECTIONS = 4;

  /** A share of the slider's range, and a spread. */
  private record Place(double share, double spread) {
    Place midwayTo(Place other) {
      return new Place((share + other.share) / 2, (spread + other.spread) / 2);
    }
  }

  /** A stretch with the border on it. */
  private record Bracket(Place oscillating, Place overdamped) {
    Place middle() {
      return oscillating.midwayTo(overdamped);
    }
  }

  private final Setup setup;
  private final Sweep sweep;
  private final GapCache cache;
  private final Solver solver;
  private final Consumer<MapGrid> listener;
  private @Nullable MapGrid shown;

  MapScan(Setup setup, Sweep sweep, GapCache cache, Solver solver, Consumer<MapGrid> listener) {
    this.listener = listener;
    this.setup = setup;
    this.sweep = sweep;
    this.cache = cache;
    this.solver = solver;
  }

  MapGrid run() {
    double states = Limits.rows(setup.model(0));
    int finest = states <= 729 ? 8 : states <= 6561 ? 4 : states <= 59_049 ? 2 : 1;
    MapGrid grid = grid(1);
    for (int fineness = 2; fineness <= finest; fineness *= 2) {
      show(grid);
      grid = grid(fineness);
    }
    show(grid);
    return new MapGrid(grid.gaps(), border(grid, BISECTIONS), true);
  }

  private void show(MapGrid grid) {
    shown = new MapGrid(grid.gaps(), border(grid, 0), false);
    listener.accept(shown);
  }

  private MapGrid grid(int fineness) {
    int columns = FIRST_COLUMNS * fineness + 1, rows = FIRST_ROWS * fineness + 1;
    List<Gap> all =
        gaps(
            IntStream.range(0, rows * columns)
                .mapToObj(
                    i ->
                        new Place(
                            i % columns / (columns - 1.0),
                            Math.floorDiv(i, columns) / (rows - 1.0)))
                .toList());
    return new MapGrid(
        IntStream.range(0, rows)
            .mapToObj(row -> all.subList(row * columns, (row + 1) * columns))
            .toList(),
        List.of(),
        false);
  }

  private List<Gap> gaps(List<Place> places) {
    List<Variant> variants =
        places.stream()
            .map(
                place ->
                    new Variant(
                        setup.withSpread(place.spread), setup.levels(), sweep.at(place.share)))
            .toList();
    List<Attempt<Gap>> found = new ArrayList<>();
    for (List<Variant> batch : Attempt.batches(variants, solver)) {
      found.addAll(cache.of(setup.model(0), batch, solver.withProgress(Progress.NONE)));
      solver.progress().update(found.size(), variants.size());
      // The map is the same, but the sliders that it marks may have moved.
      Optional.ofNullable(shown).ifPresent(listener);
    }
    return IntStream.range(0, places.size())
        .mapToObj(
            i ->
                found
                    .get(i)
                    .orThrow(
                        "The spread " + places.get(i).spread + " at g = " + variants.get(i).g()))
        .toList();
  }

  /** Marching squares: in each cell, the crossings on its sides are joined in pairs. */
  private List<double[]> border(MapGrid grid, int bisections) {
    List<Bracket> ends = new ArrayList<>();
    for (int row = 1; row < grid.rows(); row++) {
      for (int column = 1; column < grid.columns(); column++) {
        int[][] corners = {
          {row - 1, column - 1}, {row - 1, column}, {row, column}, {row, column - 1}
        };
        for (int side = 0; side < corners.length; side++) {
          int[] a = corners[side], b = corners[(side + 1) % corners.length];
          boolean first = grid.at(a[0], a[1]).oscillates();
          if (first != grid.at(b[0], b[1]).oscillates()) {
            ends.add(new Bracket(place(grid, first ? a : b), place(grid, first ? b : a)));
          }
        }
      }
    }
    for (int round = 0; round < bisections; round++) {
      List<Place> middles = ends.stream().map(Bracket::middle).distinct().toList();
      List<Gap> found = gaps(middles);
      ends.replaceAll(
          end ->
              found.get(middles.indexOf(end.middle())).oscillates()
                  ? new Bracket(end.middle(), end.overdamped)
                  : new Bracket(end.oscillating, end.middle()));
    }
    List<Place> places = ends.stream().map(Bracket::middle).toList();
    return IntStream.range(0, places.size() / 2)
        .mapToObj(
            i ->
                new double[] {
                  places.get(2 * i).share,
                  places.get(2 * i).spread,
                  places.get(2 * i + 1).share,
                  places.get(2 * i + 1).spread
                })
        .toList();
  }

  private static Place place(MapGrid grid, int[] node) {
    return new Place(node[1] / (grid.columns() - 1.0), node[0] / (grid.rows() - 1.0));
  }
}
