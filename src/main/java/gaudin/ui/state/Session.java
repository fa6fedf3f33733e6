package gaudin.ui.state;

import gaudin.explorer.Panes;
import gaudin.explorer.View;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.selection.ExceptionalPointSteps;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.StateNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The view that the user has asked for, with its history. */
public final class Session {
  private static final int MOST_UNDO_STEPS = 200;
  private static final long MERGE_NANOS = 600_000_000;

  private final ObjectProperty<View> view = new SimpleObjectProperty<>();
  private final BooleanProperty dragging = new SimpleBooleanProperty();
  private final BooleanProperty dark = new SimpleBooleanProperty();
  private final ObjectProperty<Panes> panes = new SimpleObjectProperty<>(Panes.DEFAULT);
  private final ObjectProperty<@Nullable View> offerWithXxx = new SimpleObjectProperty<>();
  private final BooleanProperty canUndo = new SimpleBooleanProperty();
  private final BooleanProperty canRedo = new SimpleBooleanProperty();
  private final Deque<View> past = new ArrayDeque<>();
  private final Deque<View> future = new ArrayDeque<>();
  private final List<Runnable> refitListeners = new ArrayList<>();
  private Requests requests;
  private boolean gestureRecorded;
  private final Clock clock;
  private long lastNudge;

  public Session(View first, Clock clock) {
    this.clock = clock;
    lastNudge = clock.nanos() - MERGE_NANOS;
    view.set(Pages.applicable(first));
    requests = Requests.of(view());
  }

  public Clock clock() {
    return clock;
  }

  /** Returns what the present view needs to have computed. */
  public Requests requests() {
    return requests;
  }

  public View view() {
    return view.get();
  }

  public ReadOnlyObjectProperty<View> viewProperty() {
    return view;
  }

  /** Calls the listener now, and again whenever this part of the view changes. */
  public <T> void watch(Function<View, T> part, Consumer<T> listener) {
    listener.accept(part.apply(view()));
    view.addListener(
        (property, before, now) -> {
          if (!part.apply(before).equals(part.apply(now))) {
            listener.accept(part.apply(view()));
          }
        });
  }

  public ReadOnlyBooleanProperty dragging() {
    return dragging;
  }

  public BooleanProperty dark() {
    return dark;
  }

  /** Returns how the side panes stand, which has no history. */
  public ObjectProperty<Panes> panes() {
    return panes;
  }

  /**
   * Returns the view that the last refused change would give with the family XXX, if that takes it.
   */
  public ReadOnlyObjectProperty<@Nullable View> offerWithXxx() {
    return offerWithXxx;
  }

  public ReadOnlyBooleanProperty canUndo() {
    return canUndo;
  }

  public ReadOnlyBooleanProperty canRedo() {
    return canRedo;
  }

  /** All changes during a drag make one step of the history. */
  public void setDragging(boolean active) {
    if (active != dragging.get()) {
      gestureRecorded = false;
      dragging.set(active);
    }
  }

  /** Lets the range catch up with levels that were dragged, in the same step of the history. */
  public void endLevelDrag() {
    if (gestureRecorded && !view().ownSweep()) {
      edit(View::withFittedSweep);
    }
    setDragging(false);
  }

  /**
   * Changes the view.
   *
   * @throws InvalidInputException if the change is not valid; the view then stays as it was
   */
  public void edit(UnaryOperator<View> change) {
    apply(change, dragging.get() && gestureRecorded);
    lastNudge = clock.nanos() - MERGE_NANOS;
  }

  /**
   * Makes one of a quick run of small changes, such as turns of the wheel, to be undone together.
   */
  public void nudge(UnaryOperator<View> change) {
    apply(change, clock.nanos() - lastNudge < MERGE_NANOS);
    lastNudge = clock.nanos();
  }

  private void apply(UnaryOperator<View> change, boolean merge) {
    View next;
    try {
      next = Pages.applicable(change.apply(view()));
    } catch (InvalidInputException e) {
      offerWithXxx.set(
          Refusals.withXxx(e, view().setup(), setup -> change.apply(view().withSetup(setup)))
              .orElse(null));
      throw e;
    }
    if (next.equals(view())) {
      return;
    }
    if (!merge) {
      past.push(view());
    }
    if (past.size() > MOST_UNDO_STEPS) {
      past.removeLast();
    }
    gestureRecorded = true;
    future.clear();
    show(next);
  }

  /** Sets |g|. A negative G of the Hermitian model keeps its sign. */
  public void setMagnitude(double magnitude) {
    edit(old -> old.withG(old.g() < 0 ? -magnitude : magnitude));
  }

  public void onRefit(Runnable listener) {
    refitListeners.add(listener);
  }

  /** Lets the axes that are not zoomed fit the present coupling. */
  public void refit() {
    refitListeners.forEach(Runnable::run);
  }

  /** Shows another view afresh. */
  public void open(View other) {
    edit(old -> other);
    refit();
  }

  /** Drops the zoom too. */
  public void fit() {
    edit(old -> old.page().fit(old));
    refit();
  }

  /** Goes to a stage of a pair's way through its exceptional point, and frames that way. */
  public void visit(ExceptionalPointPath point, double stage) {
    open(ExceptionalPointSteps.visit(view(), point, stage));
  }

  /** Selects a state by the label that stands for its whole multiplet. */
  public void select(String name) {
    select(name, false);
  }

  /** Does the same, and takes whether the state was picked in the spectrum's second panel. */
  public void select(String name, boolean inSecondPanel) {
    edit(
        old -> {
          View next = old.page().holding(old, name).withSelected(name);
          if (!next.selectsLabel()) {
            return next.withInSecondPanel(inSecondPanel);
          }
          Limits.requireLabel(next.model());
          Label label = StateNames.canonical(next.model(), new Label(name));
          return next.withSelected(label.digits()).withInSecondPanel(inSecondPanel);
        });
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  private void travel(Deque<View> from, Deque<View> to) {
    if (!from.isEmpty()) {
      to.push(view());
      gestureRecorded = false;
      show(from.pop());
    }
  }

  private void show(View next) {
    canUndo.set(!past.isEmpty());
    canRedo.set(!future.isEmpty());
    offerWithXxx.set(null);
    requests = Requests.of(next);
    view.set(next);
  }
}
