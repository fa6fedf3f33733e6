package gaudin.explorer.pages.dynamics;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.analysis.dynamics.Dynamics;
import gaudin.explorer.Flag;
import gaudin.explorer.Page;
import gaudin.explorer.PageOption;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.parts.RealSpins;
import gaudin.figure.Figure;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.input.Observable;
import gaudin.model.input.Setup;
import gaudin.model.input.Signal;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A signal against time, above the modes that carry it and its frequency spectrum. */
public final class DynamicsPage implements Page<Signal, DynamicsPage.Key, Dynamics> {
  public static final DynamicsPage PAGE = new DynamicsPage();

  private static final int MOST_QUICK_FACTORS = 6;

  /** The modes depend neither on the times nor on whether the other tabs show all subsets. */
  public record Key(Model model, String initial, String observable) {}

  private DynamicsPage() {}

  @Override
  public String id() {
    return "dynamics";
  }

  @Override
  public boolean appliesTo(View view) {
    return view.has(Ability.DYNAMICS);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SLIDER, Trait.ONE_COUPLING, Trait.SELECTION);
  }

  @Override
  public Signal defaults() {
    return Signal.DEFAULT;
  }

  @Override
  public Key key(View view) {
    return new Key(
        view.has(Ability.SUBSETS) ? view.model().withKind(Model.Kind.LIOUVILLIAN) : view.model(),
        view.on(this).initial(),
        view.on(this).observable());
  }

  @Override
  public Dynamics compute(Key key, Workbench bench, Solver solver, Consumer<Dynamics> listener) {
    return Dynamics.of(
        key.model, defaults().withInitial(key.initial).withObservable(key.observable), solver);
  }

  @Override
  public Figure figure(View view, Dynamics dynamics, Workbench bench, Solver solver) {
    return DynamicsFigure.of(view, dynamics);
  }

  @Override
  public boolean isQuick(View view) {
    return Observable.parse(view.on(this).observable()).mostFactors() <= MOST_QUICK_FACTORS
        && (!view.on(this).observable().contains("^") || view.setup().size() <= 30);
  }

  private String initial(View view) {
    Signal signal = view.on(this);
    return signal.initial().isEmpty()
        ? String.join(",", signal.directions(view.setup().size()))
        : signal.initial();
  }

  private String observable(View view) {
    Signal signal = view.on(this);
    return signal.observable().isEmpty()
        ? signal.measured(view.setup().size()).text()
        : signal.observable();
  }

  /** Changes the signal, and refuses one that does not fit the spins. */
  private BiFunction<View, String, View> writing(BiFunction<Signal, String, Signal> change) {
    return (view, text) -> {
      Signal typed = change.apply(view.on(this), text);
      int size = view.setup().size();
      return view.with(
              this,
              typed
                  .withInitial(String.join(",", typed.directions(size)))
                  .withObservable(typed.measured(size).text()))
          .withoutZoom();
    };
  }

  private static Signal withDuration(Signal signal, String text) {
    return new Signal(
        signal.initial(),
        signal.observable(),
        Numbers.parse(text, "The last time"),
        signal.steps(),
        signal.axes().withFitsTime(false));
  }

  private static Signal withSteps(Signal signal, String text) {
    return new Signal(
        signal.initial(),
        signal.observable(),
        signal.duration(),
        Numbers.parseWhole(text, "The number of steps"),
        signal.axes());
  }

  private View withAxes(View view, UnaryOperator<Signal.Axes> change) {
    return view.changing(this, signal -> signal.withAxes(change.apply(signal.axes())))
        .withoutZoom();
  }

  private PageOption axesCheck(
      String id,
      String name,
      String help,
      boolean layer,
      Predicate<Signal.Axes> read,
      BiFunction<Signal.Axes, Boolean, Signal.Axes> write) {
    return new PageOption.Check(
        id,
        name,
        help,
        layer,
        view -> true,
        view -> read.test(view.on(this).axes()),
        (view, on) -> withAxes(view, axes -> write.apply(axes, on)));
  }

  private Flag axesFlag(
      String name,
      String help,
      Predicate<Signal.Axes> read,
      BiFunction<Signal.Axes, Boolean, Signal.Axes> write) {
    return new Flag(
        name,
        "",
        help,
        view -> Flag.when(read.test(view.on(this).axes()), ""),
        (view, text) -> withAxes(view, axes -> write.apply(axes, true)));
  }

  /**
   * A mode on some of the spins is a state of the full Lindbladian, so it turns the view to that.
   */
  @Override
  public View holding(View view, String label) {
    return label.contains("_") ? RealSpins.of(view).withZooms(view.pageZooms().stream()) : view;
  }

  @Override
  public List<PageOption> options() {
    return List.of(
        new PageOption.Text(
            "initial",
            "Initial state",
            "A direction for each spin: +x, -x, +y, -y, +z or -z.",
            14,
            this::initial,
            writing(Signal::withInitial)),
        new PageOption.Text(
            "observable",
            "Observable",
            Observable.HELP + ".",
            11,
            this::observable,
            writing(Signal::withObservable)),
        new PageOption.Suggestions(
            "observables",
            "Common observables",
            "Pick an observable of the collective spin.",
            Observable.COLLECTIVE,
            writing(Signal::withObservable)),
        new PageOption.Text(
            "t-max",
            view -> "t up to",
            "The last time.",
            3,
            view -> !view.on(this).axes().fitsTime(),
            view -> Numbers.exact(view.on(this).duration()),
            writing(DynamicsPage::withDuration)),
        axesCheck(
            "fit-time",
            "Fit t",
            "Let the time run until the slowest mode that the signal sees has decayed.",
            false,
            Signal.Axes::fitsTime,
            Signal.Axes::withFitsTime),
        axesCheck(
            "log-time",
            "Logarithmic time",
            "Shows quick and slow parts of the signal together.",
            true,
            Signal.Axes::logTime,
            Signal.Axes::withLogTime),
        axesCheck(
            "log-rates",
            "Logarithmic decay rates",
            "Tells apart modes whose rates span many decades.",
            true,
            Signal.Axes::logRates,
            Signal.Axes::withLogRates));
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        new Flag(
            "--initial",
            "STATE",
            "a direction for each spin, such as +x,+y,-z (default: +x on all).",
            view -> Optional.of(initial(view)),
            writing(Signal::withInitial)),
        new Flag(
            "--observable",
            "STRING",
            "a Pauli string, a name or a sum, as for 'dynamics' (default: X on the first two"
                + " spins).",
            view -> Optional.of(observable(view)),
            writing(Signal::withObservable)),
        new Flag(
            "--t-max",
            "T",
            "the last time (default: 10).",
            view -> Optional.of(Numbers.exact(view.on(this).duration())),
            writing(DynamicsPage::withDuration)),
        new Flag(
            "--steps",
            "N",
            "the number of time steps (default: 400).",
            view -> Optional.of(Integer.toString(view.on(this).steps())),
            writing(DynamicsPage::withSteps)),
        axesFlag(
            "--fit-time",
            "let the slowest mode that the signal sees set the last time.",
            Signal.Axes::fitsTime,
            Signal.Axes::withFitsTime),
        axesFlag(
            "--log-time",
            "make the axis of time logarithmic.",
            Signal.Axes::logTime,
            Signal.Axes::withLogTime),
        axesFlag(
            "--log-rates",
            "draw the modes against the logarithm of their decay rate.",
            Signal.Axes::logRates,
            Signal.Axes::withLogRates));
  }

  @Override
  public void save(Signal signal, ObjectNode root) {
    root.putObject("dynamics")
        .put("initial", signal.initial())
        .put("observable", signal.observable())
        .put("t_max", signal.duration())
        .put("steps", signal.steps())
        .put("fit_time", signal.axes().fitsTime())
        .put("log_time", signal.axes().logTime())
        .put("log_rates", signal.axes().logRates());
  }

  @Override
  public Signal load(SavedEntry root) {
    SavedEntry keys = root.get("dynamics");
    return new Signal(
        keys.get("initial").text(),
        keys.get("observable").text(),
        keys.get("t_max").number(),
        keys.get("steps").whole(),
        new Signal.Axes(
            isSet(keys, "fit_time"), isSet(keys, "log_time"), isSet(keys, "log_rates")));
  }

  /** Older files lack these keys. */
  private static boolean isSet(SavedEntry keys, String name) {
    return keys.node().has(name) && keys.get(name).flag();
  }

  @Override
  public Signal fitTo(Signal signal, Setup before, Setup now) {
    return before.size() == now.size() ? signal : signal.resized(now.size());
  }
}
