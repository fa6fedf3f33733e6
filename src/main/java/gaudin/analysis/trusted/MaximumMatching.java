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
 * Matches as many copies of rows as possible to an eigenvalue of their own, as a maximum flow by
 * augmenting paths. Taking the nearest eigenvalue would not do, since close eigenvalues compete for
 * the same rows.
 */
final class MaximumMatching {
  /** Some copies of a row that are matched to one eigenvalue. */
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
   * One step of an augmenting path: a row gives up a link, so that the row before it can have that
   * eigenvalue.
   */
  private record Step(int before, Link yielded) {}

  /** The copies that are not linked. */
  final BigInteger[] unmatchedRows;

  final BigInteger[] unmatchedEigenvalues;

  private final List<List<Link>> links = new ArrayList<>();

  /** Takes over the arrays of multiplicities. */
  MaximumMatching(BigInteger[] rows, BigInteger[] eigenvalues) {
    unmatchedRows = rows;
    unmatchedEigenvalues = eigenvalues;
    for (int i = 0; i < eigenvalues.length; i++) {
      links.add(new ArrayList<>(1));
    }
  }

  List<Link> links() {
    return links.stream().flatMap(List::stream).filter(link -> link.copies.signum() > 0).toList();
  }

  /** Links all that can be linked, given the eigenvalues that each row may have, best first. */
  void extend(IntFunction<int[]> candidates) {
    // An eigenvalue that a failed search has visited lies on no later augmenting path either.
    BitSet visited = new BitSet();
    for (int row = 0; row < unmatchedRows.length; row++) {
      boolean augmented = true;
      while (augmented && unmatchedRows[row].signum() > 0) {
        augmented = search(row, candidates, visited);
      }
    }
  }

  private boolean search(int start, IntFunction<int[]> candidates, BitSet visited) {
    Map<Integer, Step> reached = new HashMap<>();
    List<Integer> seen = new ArrayList<>();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      Cancellation.check();
      int row = waiting.remove();
      int[] near = candidates.apply(row);
      for (int eigenvalue : near) {
        if (unmatchedEigenvalues[eigenvalue].signum() > 0) {
          augment(start, row, eigenvalue, reached);
          seen.forEach(visited::clear);
          return true;
        }
      }
      for (int eigenvalue : near) {
        if (!visited.get(eigenvalue)) {
          visited.set(eigenvalue);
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

  private void augment(int start, int last, int free, Map<Integer, Step> reached) {
    BigInteger copies = unmatchedRows[start].min(unmatchedEigenvalues[free]);
    for (Step step = reached.get(last); step != null; step = reached.get(step.before)) {
      copies = copies.min(step.yielded.copies);
    }
    unmatchedRows[start] = unmatchedRows[start].subtract(copies);
    unmatchedEigenvalues[free] = unmatchedEigenvalues[free].subtract(copies);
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
