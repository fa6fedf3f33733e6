package gaudin.analysis.trusted;

import gaudin.numerics.Cancellation;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Gives as many copies of rows as possible an eigenvalue of their own: a maximum flow. Taking the
 * nearest one would not do, since close eigenvalues compete for the same rows.
 */
final class Assignment {
  /** Some copies of a row that have an eigenvalue. */
  static final class Link {
    final int row;
    final int eigenvalue;
    BigInteger copies = BigInteger.ZERO;

    Link(int row, int eigenvalue) {
      this.row = row;
      this.eigenvalue = eigenvalue;
    }
  }

  /**
   * A row in a search. It would give up a link, so that the row before it can have that eigenvalue.
   */
  private record Step(int before, Link yielded) {}

  /** The copies that are not linked. */
  final BigInteger[] openRows;

  final BigInteger[] openEigenvalues;

  private final List<List<Link>> links = new ArrayList<>();

  /** Takes over the arrays of multiplicities. */
  Assignment(BigInteger[] rows, BigInteger[] eigenvalues) {
    openRows = rows;
    openEigenvalues = eigenvalues;
    for (int i = 0; i < eigenvalues.length; i++) {
      links.add(new ArrayList<>(1));
    }
  }

  List<Link> links() {
    return links.stream().flatMap(List::stream).filter(link -> link.copies.signum() > 0).toList();
  }

  /** Links all that can be linked, given the eigenvalues that each row may have, best first. */
  void extend(IntFunction<int[]> candidates) {
    // What a failed search has seen leads nowhere, now or later.
    BitSet dead = new BitSet();
    for (int row = 0; row < openRows.length; row++) {
      boolean helped = true;
      while (helped && openRows[row].signum() > 0) {
        helped = search(row, candidates, dead);
      }
    }
  }

  private boolean search(int start, IntFunction<int[]> candidates, BitSet dead) {
    Map<Integer, Step> reached = new HashMap<>();
    List<Integer> seen = new ArrayList<>();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      Cancellation.check();
      int row = waiting.remove();
      int[] near = candidates.apply(row);
      for (int eigenvalue : near) {
        if (openEigenvalues[eigenvalue].signum() > 0) {
          shift(start, row, eigenvalue, reached);
          seen.forEach(dead::clear);
          return true;
        }
      }
      for (int eigenvalue : near) {
        if (!dead.get(eigenvalue)) {
          dead.set(eigenvalue);
          seen.add(eigenvalue);
          for (Link link : links.get(eigenvalue)) {
            if (link.copies.signum() > 0
                && link.row != start
                && reached.putIfAbsent(link.row, new Step(row, link)) == null) {
              waiting.add(link.row);
            }
          }
        }
      }
    }
    return false;
  }

  private void shift(int start, int last, int free, Map<Integer, Step> reached) {
    BigInteger copies = openRows[start].min(openEigenvalues[free]);
    for (Step step = reached.get(last); step != null; step = reached.get(step.before)) {
      copies = copies.min(step.yielded.copies);
    }
    openRows[start] = openRows[start].subtract(copies);
    openEigenvalues[free] = openEigenvalues[free].subtract(copies);
    link(last, free, copies);
    for (Step step = reached.get(last); step != null; step = reached.get(step.before)) {
      step.yielded.copies = step.yielded.copies.subtract(copies);
      link(step.before, step.yielded.eigenvalue, copies);
    }
  }

  private void link(int row, int eigenvalue, BigInteger copies) {
    Link link = new Link(row, eigenvalue);
    link.copies = copies;
    links.get(eigenvalue).add(link);
  }
}
