package gaudin.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Runs work on several threads. Interrupting the caller cancels all of them. */
public final class Workers {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "gaudin-worker");
            thread.setDaemon(true);
            return thread;
          });

  private Workers() {}

  /** Runs the same task once on each thread, the caller's included, and waits for all. */
  public static void run(int threads, Runnable task) {
    List<Future<?>> others = new ArrayList<>();
    try {
      for (int t = 1; t < threads; t++) {
        others.add(POOL.submit(task));
      }
      task.run();
      others.forEach(Workers::await);
    } finally {
      others.forEach(other -> other.cancel(true));
    }
  }

  /** Runs work that never looks for an interrupt. A cancelled caller leaves it to end unheard. */
  public static <T> T abandonable(Callable<T> work) {
    return await(POOL.submit(work));
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Cancellation.exception();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Calls the action once for each index below the count. */
  public static void forEach(int threads, int count, IntConsumer action) {
    AtomicInteger next = new AtomicInteger();
    run(
        Math.min(threads, count),
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            Cancellation.check();
            action.accept(i);
          }
        });
  }

  /** Returns the function's value for each item, in the items' order. */
  public static <T, R> List<R> map(int threads, List<T> items, Function<T, R> function) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    forEach(threads, items.size(), i -> results.set(i, function.apply(items.get(i))));
    return results;
  }
}
