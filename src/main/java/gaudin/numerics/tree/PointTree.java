package gaudin.numerics.tree;

import gaudin.numerics.IndexSort;
import gaudin.numerics.lanes.Lanes.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Points of the complex plane, sorted by real part and halved again and again. A point is a real
 * lead plus a complex rest, so close points keep their distance's digits.
 */
public final class PointTree {
  /** Long enough for vector instructions to pay. */
  private static final int LEAF = 64;

  /** A stretch of the points, inside a circle whose centre is again a lead and a rest. */
  record Node(
      int index,
      int from,
      int to,
      double lead,
      double re,
      double im,
      double radius,
      List<Node> halves) {}

  /** A node that is not halved, with its points in arrays of their own. */
  record Leaf(Node node, double[] lead, Row rest) {}

  /** The caller's index of each point, from left to right. */
  public final int[] order;

  final double[] lead;
  final Row rest;
  final List<Node> nodes = new ArrayList<>();
  final List<Leaf> leaves = new ArrayList<>();
  final Node root;

  public PointTree(double[] leads, Row rests) {
    order = IndexSort.byKey(leads.length, i -> leads[i] + rests.re()[i]);
    lead = sorted(leads);
    rest = sorted(rests);
    root = enclose(0, lead.length);
  }

  public double[] sorted(double[] values) {
    double[] sorted = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      sorted[i] = values[order[i]];
    }
    return sorted;
  }

  /** Returns one value for each point, from left to right. */
  public Row sorted(Row values) {
    return new Row(sorted(values.re()), sorted(values.im()));
  }

  private Node enclose(int from, int to) {
    int middle = (from + to) >>> 1;
    List<Node> halves =
        to - from <= LEAF ? List.of() : List.of(enclose(from, middle), enclose(middle, to));
    double centre = lead[middle], re = 0, im = 0, square = Double.MIN_NORMAL;
    for (int i = from; i < to; i++) {
      re += (lead[i] - centre + rest.re()[i]) / (to - from);
      im += rest.im()[i] / (to - from);
    }
    for (int i = from; i < to; i++) {
      double x = lead[i] - centre + rest.re()[i] - re, y = rest.im()[i] - im;
      square = Math.max(square, x * x + y * y);
    }
    Node node = new Node(nodes.size(), from, to, centre, re, im, Math.sqrt(square), halves);
    nodes.add(node);
    if (halves.isEmpty()) {
      leaves.add(
          new Leaf(
              node,
              Arrays.copyOfRange(lead, from, to),
              new Row(
                  Arrays.copyOfRange(rest.re(), from, to),
                  Arrays.copyOfRange(rest.im(), from, to))));
    }
    return node;
  }
}
