package gaudin.ui.state;

import static java.util.Objects.requireNonNull;

import gaudin.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * The newest result of one kind of background job, and why there is no newer one.
 *
 * @param <Q> the request, which holds all that a result depends on
 * @param <T> what the job computes
 */
public final class Outcome<Q, T> {
  public static final String CANCELLED = "Cancelled.";

  private final Latest jobs;
  private final Predicate<T> complete;
  private final Predicate<T> checked;
  private final Meter meter = new Meter();
  private final ObjectProperty<@Nullable T> value = new SimpleObjectProperty<>();
  private final StringProperty problem = new SimpleStringProperty("");
  private @Nullable Q requested;
  private @Nullable Result<Q, T> result;

  /** Makes one for jobs that give a complete and checked value, or else fail. */
  public Outcome(Clock clock) {
    this(clock, any -> true, any -> true);
  }

  /** Takes how to tell whether a job's value is complete, and whether it is checked. */
  Outcome(Clock clock, Predicate<T> complete, Predicate<T> checked) {
    jobs = new Latest(clock);
    this.complete = complete;
    this.checked = checked;
  }

  /** Returns the newest value, whichever request it answers. */
  public @Nullable T get() {
    return value.get();
  }

  public Optional<Result<Q, T>> result() {
    return Optional.ofNullable(result);
  }

  /** Returns the newest result if it answers this request. */
  public Optional<Result<Q, T>> answerTo(Q request) {
    return result().filter(newest -> newest.answers(request));
  }

  /** Returns the last request, whether it is running, answered, cancelled or has failed. */
  public Optional<Q> requested() {
    return Optional.ofNullable(requested);
  }

  public ReadOnlyObjectProperty<@Nullable T> value() {
    return value;
  }

  /** Returns why the last job gave nothing, or an empty string. */
  public ReadOnlyStringProperty problem() {
    return problem;
  }

  public ReadOnlyBooleanProperty busy() {
    return jobs.busy();
  }

  public Meter meter() {
    return meter;
  }

  /** Calls the listener whenever the value, the problem or being busy changes. */
  public void onChange(Runnable listener) {
    List.of(value, problem, jobs.busy())
        .forEach(property -> property.addListener((source, before, now) -> listener.run()));
  }

  /** Runs an action once the result of the last request is in, which may be at once. */
  public void whenCurrent(Runnable action) {
    if (!jobs.busy().get()) {
      action.run();
      return;
    }
    jobs.busy()
        .addListener(
            new ChangeListener<>() {
              @Override
              public void changed(
                  ObservableValue<? extends Boolean> busy, Boolean before, Boolean now) {
                busy.removeListener(this);
                action.run();
              }
            });
  }

  /** Queues a job. {@link Latest#submit} explains the key and the grace. */
  public void compute(Q request, Object key, double graceMillis, Function<Solver, T> work) {
    requested = request;
    problem.set("");
    jobs.submit(
        key,
        graceMillis,
        () -> work.apply(meter.solver()),
        found -> set(new Result<>(request, found, complete.test(found), checked.test(found))),
        problem::set);
  }

  /** Queues a job and stops any other, unless the last request was the same. */
  public void request(Q request, Function<Solver, T> work) {
    if (!requireNonNull(request).equals(requested)) {
      compute(request, request, 0, work);
    }
  }

  /** Lets a request that was cancelled or has failed be made again. */
  void allowRetry() {
    if (!problem.get().isEmpty()) {
      requested = null;
    }
  }

  void set(@Nullable Result<Q, T> newest) {
    result = newest;
    problem.set("");
    value.set(newest == null ? null : newest.value());
  }

  /** Says why no work has been started. */
  void postpone(String reason) {
    problem.set(reason);
  }

  /** Stops work that newer work has made pointless. */
  void overtake() {
    problem.set("");
    jobs.cancel();
  }

  /** Stops the work, and keeps the last result. */
  public void cancel() {
    if (jobs.busy().get()) {
      problem.set(CANCELLED);
    }
    jobs.cancel();
  }

  /** Stops the work, and forgets the last request and its result. */
  public void clear() {
    requested = null;
    jobs.cancel();
    set(null);
  }
}
