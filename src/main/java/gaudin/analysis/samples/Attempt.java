package gaudin.analysis.samples;

import gaudin.model.ComputationException;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Heap;
import gaudin.numerics.Workers;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The result for one sample of a study, or why there is none. */
public record Attempt<T>(Optional<T> value, String failure) {
  /** Catches what one sample may fail by, so that the others go on. */
  public static <T> Attempt<T> of(Supplier<T> work) {
    try {
      return new Attempt<>(Optional.of(work.get()), "");
    } catch (ComputationException | InvalidInputException e) {
      return new Attempt<>(Optional.empty(), String.valueOf(e.getMessage()));
    }
  }

  /**
   * Works through the items on all cores, and returns the results in their order.
   *
   * @param light whether the heap holds one item's work for each core; if not, they share an item
   */
  public static <S, T> List<Attempt<T>> all(
      List<S> items, boolean light, Solver solver, BiFunction<S, Solver, T> work) {
    if (items.size() == 1) {
      return List.of(of(() -> work.apply(items.get(0), solver)));
    }
    int abreast = light && items.size() >= solver.threads() ? solver.threads() : 1;
    Solver each = solver.withThreads(solver.threads() / abreast).withProgress(Progress.NONE);
    AtomicInteger done = new AtomicInteger();
    return Workers.map(
        abreast,
        items,
        item -> {
          Attempt<T> attempt = of(() -> work.apply(item, each));
          solver.progress().update(done.incrementAndGet(), items.size());
          return attempt;
        });
  }

  /** Returns whether the heap holds a spectrum of this many states for each core. */
  public static boolean isLight(double states, Solver solver) {
    return 200 * states * solver.threads() < Heap.usable();
  }

  /** Returns the value, or throws with the name of the sample. */
  public T orThrow(String sample) {
    return value.orElseThrow(() -> new ComputationException(sample + " failed. " + failure));
  }

  /** Cuts a list into about forty batches that keep all cores busy, to report between them. */
  public static <S> List<List<S>> batches(List<S> items, Solver solver) {
    int size = solver.threads() * Math.max(1, items.size() / (40 * solver.threads()));
    return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
        .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
        .toList();
  }
}
