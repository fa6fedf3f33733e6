package gaudin.ui.state;

import gaudin.solver.Solver;
import java.util.List;
import java.util.function.Function;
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

/** The newest result of one kind of background job, and why there is no newer one. */
public final class Outcome<T> {
  public static final String CANCELLED = "Cancelled.";

  private final Latest jobs = new Latest();
  private final Meter meter = new Meter();
  private final ObjectProperty<@Nullable T> value = new SimpleObjectProperty<>();
  private final StringProperty problem = new SimpleStringProperty("");

  public @Nullable T get() {
    return value.get();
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
  public void compute(Object key, double graceMillis, Function<Solver, T> work) {
    problem.set("");
    jobs.submit(key, graceMillis, () -> work.apply(meter.solver()), this::set, problem::set);
  }

  void set(@Nullable T result) {
    problem.set("");
    value.set(result);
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

  /** Stops the work, and forgets the last result. */
  public void clear() {
    jobs.cancel();
    set(null);
  }
}
