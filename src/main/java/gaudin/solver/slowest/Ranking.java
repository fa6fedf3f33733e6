package gaudin.solver.slowest;

import gaudin.model.ComputationException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The slowest trials so far, enough to fill a number of rows. A state and its conjugate have
 * different names and the same rate, so trials of one rate count once.
 */
final class Ranking {
  /** Some rates are shared by very many states, as at g = 0. */
  private static final int MOST_TRIALS_PER_ROW = 2;

  private final int rows;
  private final List<Trial> trials = new ArrayList<>();
  private final Set<Long> met = new HashSet<>();
  private double limit = Double.POSITIVE_INFINITY;

  Ranking(int rows) {
    this.rows = rows;
  }

  /** Returns whether two rates are equal, as far as trials can tell. */
  static boolean areEqual(double rate, double other) {
    return rate >= justBelow(other) && other >= justBelow(rate);
  }

  /** Returns the largest rate that trials can tell to be below a given one. */
  static double justBelow(double rate) {
    return rate * (1 - 3 * Trials.RATE_TOLERANCE);
  }

  /** Returns the slowest trial, or throws if no state of the model could be followed. */
  Trial requireFirst(PatternSpace space) {
    if (trials.isEmpty()) {
      throw new ComputationException(
          "No slow mode could be followed to g = " + space.model().g() + ".");
    }
    return first();
  }

  /** Returns the trials, slowest first. */
  List<Trial> trials() {
    return Collections.unmodifiableList(trials);
  }

  Trial first() {
    return trials.get(0);
  }

  /** Returns the rate that a new trial has to beat. */
  double limit() {
    return limit;
  }

  boolean admits(double rate) {
    return rate < justBelow(limit);
  }

  boolean hasMet(long code) {
    return met.contains(code);
  }

  void add(Trial trial) {
    if (admits(trial.rate()) && met.add(trial.name().code())) {
      int place = trials.size();
      while (place > 0 && trials.get(place - 1).rate() > trial.rate()) {
        place--;
      }
      trials.add(place, trial);
      int last = lastFor(rows);
      if (last < trials.size()) {
        trials.subList(last + 1, trials.size()).clear();
        limit = trials.get(last).rate();
      }
    }
  }

  /** Returns the rate of a row, counted from 1, or infinity if there are fewer. */
  double rateOfRow(int row) {
    int last = lastFor(row);
    return last < trials.size() ? trials.get(last).rate() : Double.POSITIVE_INFINITY;
  }

  /** Returns the index of the last trial that so many rows need, or else the number of trials. */
  private int lastFor(int wanted) {
    int i = 0;
    for (int filled = 0; i < trials.size(); i++) {
      Trial trial = trials.get(i);
      filled += i > 0 && areEqual(trial.rate(), trials.get(i - 1).rate()) ? 0 : trial.rows();
      if (filled >= wanted || i + 1 >= MOST_TRIALS_PER_ROW * wanted) {
        break;
      }
    }
    return i;
  }
}
