package gaudin.explorer.cache;

import gaudin.analysis.gap.SlowOverview;
import gaudin.analysis.previews.ListedModes;
import gaudin.model.Model;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Recent searches for the slowest modes, and their modes at other couplings. */
public final class SlowCache {
  private static final int MOST_SPECTRA = 8;

  /** A search, or its modes as they were followed to another model. */
  private record Entry(Slowest asked, SolvedSpectrum search, SolvedSpectrum spectrum) {}

  private final Deque<Entry> searches = new ArrayDeque<>();
  private final Deque<Entry> followed = new ArrayDeque<>();

  /** Searches, unless that has been done. */
  public SolvedSpectrum search(Model model, Slowest asked, Solver solver) {
    return searched(model, asked)
        .orElseGet(
            () -> {
              SolvedSpectrum found = SlowOverview.of(model, asked.count(), asked.sz(), solver);
              add(searches, new Entry(asked, found, found));
              return found;
            });
  }

  private synchronized Optional<SolvedSpectrum> searched(Model model, Slowest asked) {
    return searches.stream()
        .filter(entry -> entry.asked.equals(asked) && entry.search.model().equals(model))
        .map(Entry::search)
        .findFirst();
  }

  /** Returns whether values are the result of a search, and not just followed from one. */
  public synchronized boolean isSearch(SlottedValues values) {
    return searches.stream().anyMatch(entry -> entry.search.equals(values));
  }

  /** Returns the search of a model, or else the modes of the nearest one that serves it. */
  public Optional<SolvedSpectrum> atHand(Model model, Slowest asked, Solver solver) {
    return searched(model, asked)
        .or(() -> start(model, asked).map(start -> follow(start, model, solver)));
  }

  @SuppressWarnings("ReferenceEquality") // A search is no stand-in for one that asks for more.
  private SolvedSpectrum follow(Entry start, Model model, Solver solver) {
    if (start.spectrum != start.search && start.spectrum.model().equals(model)) {
      return start.spectrum;
    }
    SolvedSpectrum solved = ListedModes.follow(start.spectrum, model, solver);
    add(followed, new Entry(start.asked, start.search, solved));
    return solved;
  }

  /** Chooses a search, and then the nearest place that its modes have been at. */
  private synchronized Optional<Entry> start(Model model, Slowest asked) {
    Comparator<Entry> nearness =
        Comparator.<Entry, Boolean>comparing(
                entry -> !entry.spectrum.model().levels().equals(model.levels()))
            .thenComparing(entry -> !entry.asked.equals(asked))
            .thenComparingDouble(entry -> SpectrumCache.distance(entry.spectrum.model(), model));
    return searches.stream()
        .filter(entry -> Objects.equals(entry.asked.sz(), asked.sz()))
        .filter(entry -> ListedModes.serve(entry.search, model))
        .min(nearness)
        .flatMap(
            chosen ->
                Stream.concat(
                        followed.stream().filter(entry -> entry.search.equals(chosen.search)),
                        Stream.of(chosen))
                    .min(nearness));
  }

  private synchronized void add(Deque<Entry> recent, Entry entry) {
    recent.addFirst(entry);
    if (recent.size() > MOST_SPECTRA) {
      recent.removeLast();
    }
  }
}
