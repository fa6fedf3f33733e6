package gaudin.model.input;

import gaudin.model.InvalidInputException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the dynamics shows.
 *
 * @param initial a direction for each spin, such as {@code +x,+y,-z}; empty for +x on all
 * @param observable the text of an {@link Observable}; empty for X on the first two spins
 */
public record Signal(String initial, String observable, double duration, int steps, Axes axes) {
  public static final double LATEST = 1e30;
  public static final Signal DEFAULT = new Signal("", "", 10, 400);

  private static final int MAX_STEPS = 1_000_000;

  /**
   * How times and rates are laid out.
   *
   * @param fitsTime whether the slowest mode of the signal sets the last time, in place of the
   *     duration
   */
  public record Axes(boolean fitsTime, boolean logTime, boolean logRates) {
    public static final Axes LINEAR = new Axes(false, false, false);

    public Axes withFitsTime(boolean value) {
      return new Axes(value, logTime, logRates);
    }

    public Axes withLogTime(boolean value) {
      return new Axes(fitsTime, value, logRates);
    }

    public Axes withLogRates(boolean value) {
      return new Axes(fitsTime, logTime, value);
    }
  }

  public Signal(String initial, String observable, double duration, int steps) {
    this(initial, observable, duration, steps, Axes.LINEAR);
  }

  public Signal {
    initial = initial.strip().replace('−', '-').toLowerCase(Locale.ROOT);
    observable = Observable.parse(observable).text();
    for (String direction : split(initial)) {
      if (!direction.matches("[+-]?[xyz]")) {
        throw new InvalidInputException(
            "The initial state has '"
                + Numbers.brief(direction)
                + "'; each spin is one of +x, -x, +y, -y, +z, -z.");
      }
    }
    if (!(duration > 0 && duration <= LATEST)) {
      throw new InvalidInputException(
          "The last time is " + duration + "; give a number above 0 and at most 1e30.");
    }
    if (steps < 1 || steps > MAX_STEPS) {
      throw new InvalidInputException(
          "The number of steps is " + steps + "; give 1 to " + MAX_STEPS + ".");
    }
  }

  private static List<String> split(String initial) {
    return initial.isEmpty() ? List.of() : List.of(initial.split("\\s*,\\s*|\\s+", -1));
  }

  /** Returns a signed direction for each of this many spins. */
  public List<String> directions(int size) {
    List<String> given = initial.isEmpty() ? Collections.nCopies(size, "+x") : split(initial);
    if (given.size() != size) {
      throw new InvalidInputException(
          "The initial state has "
              + given.size()
              + " spins, but there are "
              + size
              + " levels; give one direction for each.");
    }
    return given.stream()
        .map(direction -> direction.length() == 1 ? "+" + direction : direction)
        .toList();
  }

  /** Returns the observable, or refuses one that does not fit this many spins. */
  public Observable measured(int size) {
    Observable given =
        observable.isEmpty() ? Observable.parse("XX").resized(size) : Observable.parse(observable);
    given.requireFit(size);
    return given;
  }

  /** Drops spins from the end, or adds spins along +x on which the observable does not act. */
  public Signal resized(int size) {
    return new Signal(
        initial.isEmpty()
            ? ""
            : Stream.concat(split(initial).stream(), Stream.generate(() -> "+x"))
                .limit(size)
                .collect(Collectors.joining(",")),
        observable.isEmpty() ? "" : Observable.parse(observable).resized(size).text(),
        duration,
        steps,
        axes);
  }

  public Signal withInitial(String value) {
    return new Signal(value, observable, duration, steps, axes);
  }

  public Signal withObservable(String value) {
    return new Signal(initial, value, duration, steps, axes);
  }

  public Signal withAxes(Axes value) {
    return new Signal(initial, observable, duration, steps, value);
  }

  public double time(int step) {
    return duration * step / steps;
  }
}
