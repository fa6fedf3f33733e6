package gaudin.numerics.tree;

import gaudin.numerics.Cancellation;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import org.jspecify.annotations.Nullable;

/**
 * Σ_b w_b / (z − x_b) and Σ_b w_b / (z − x_b)² at many targets z. Near sources are summed one by
 * one, and far groups through their multipoles, as in the tree code of Barnes and Hut. A source
 * that coincides with a target is left out.
 */
public final class CauchySums {
  /** A group is far if its radius is below this share of its distance. */
  private static final double FAR = 0.4;

  /** Makes the reciprocal of a zero distance zero, and changes no other. */
  private static final double NUDGE = 1e-300;

  private final PointTree sources;
  private final Row weights;
  private final int terms;

  /** Σ w ((x − centre) / radius)^k by node, made when first needed. */
  private final @Nullable Row[] moments;

  /**
   * The sums at each target.
   *
   * @param crowding Σ 1 / |z − x|² over the sources that were summed one by one
   */
  public record Sums(Row first, Row second, double[] crowding) {
    private static Sums of(int count, boolean crowding) {
      return new Sums(Row.of(count), Row.of(count), new double[crowding ? count : 0]);
    }
  }

  /** Takes the relative error allowed for far sources. With 0 all are summed one by one. */
  public CauchySums(PointTree sources, Row weights, double tolerance) {
    this.sources = sources;
    this.weights = sources.sorted(weights);
    terms = tolerance == 0 ? 0 : (int) Math.ceil(Math.log(tolerance) / Math.log(FAR));
    moments = new Row[sources.nodes.size()];
  }

  /** Returns the sums, with an empty crowding unless that is wanted. */
  public Sums at(PointTree targets, boolean crowding) {
    Sums all = Sums.of(targets.lead.length, crowding);
    for (PointTree.Leaf leaf : targets.leaves) {
      Cancellation.check();
      int from = leaf.node().from(), n = leaf.lead().length;
      Sums sums = Sums.of(n, crowding);
      gather(leaf, sources.root, sums, Row.of(n), Row.of(n));
      for (int i = 0; i < n; i++) {
        int target = targets.order[from + i];
        all.first.set(target, sums.first.re()[i], sums.first.im()[i]);
        all.second.set(target, sums.second.re()[i], sums.second.im()[i]);
        if (crowding) {
          all.crowding[target] = sums.crowding[i];
        }
      }
    }
    return all;
  }

  private void gather(
      PointTree.Leaf leaf, PointTree.Node group, Sums sums, Row inverse, Row power) {
    PointTree.Node own = leaf.node();
    double x = own.lead() - group.lead() + own.re() - group.re(), y = own.im() - group.im();
    double distance = Math.sqrt(x * x + y * y) - own.radius();
    if (terms > 0 && group.radius() < FAR * distance) {
      // A group that is further off needs fewer terms for the same error.
      double needed = Math.ceil(terms * Math.log(FAR) / Math.log(group.radius() / distance));
      addMultipoles(leaf, group, (int) Math.min(terms, needed + 1), sums, inverse, power);
    } else if (group.halves().isEmpty()) {
      addEach(leaf, group, sums, inverse, power);
    } else {
      for (PointTree.Node half : group.halves()) {
        gather(leaf, half, sums, inverse, power);
      }
    }
  }

  private void addEach(
      PointTree.Leaf leaf, PointTree.Node group, Sums sums, Row inverse, Row term) {
    int n = leaf.lead().length;
    for (int b = group.from(); b < group.to(); b++) {
      invert(leaf, sources.lead[b], sources.rest.re()[b], sources.rest.im()[b], inverse);
      Lanes.addSquare(sums.crowding.length, sums.crowding, inverse);
      weigh(n, term, weights.re()[b], weights.im()[b], inverse, sums.first);
      Lanes.addProduct(n, sums.second, term, inverse);
    }
  }

  private static void invert(
      PointTree.Leaf leaf, double atLead, double atRe, double atIm, Row out) {
    double[] lead = leaf.lead(),
        ar = leaf.rest().re(),
        ai = leaf.rest().im(),
        re = out.re(),
        im = out.im();
    for (int i = 0; i < lead.length; i++) {
      double p = (lead[i] - atLead) + (ar[i] - atRe), q = atIm - ai[i];
      double scale = 1 / (p * p + q * q + NUDGE);
      re[i] = p * scale;
      im[i] = q * scale;
    }
  }

  /** Sets term = w a, and sum += term. */
  private static void weigh(int n, Row term, double wr, double wi, Row a, Row sum) {
    double[] re = term.re(),
        im = term.im(),
        ar = a.re(),
        ai = a.im(),
        sumRe = sum.re(),
        sumIm = sum.im();
    for (int i = 0; i < n; i++) {
      double p = ar[i], q = ai[i], real = wr * p - wi * q, imaginary = wr * q + wi * p;
      re[i] = real;
      im[i] = imaginary;
      sumRe[i] += real;
      sumIm[i] += imaginary;
    }
  }

  private void addMultipoles(
      PointTree.Leaf leaf, PointTree.Node group, int count, Sums sums, Row ratio, Row power) {
    int n = leaf.lead().length;
    Row moment = moments(group);
    double unit = 1 / group.radius();
    invert(leaf, group.lead(), group.re(), group.im(), ratio);
    Lanes.copy(n, power, ratio);
    Lanes.scale(n, ratio, group.radius(), ratio);
    for (int k = 0; k < count; k++) {
      double re = moment.re()[k], im = moment.im()[k];
      Lanes.addMultiple(n, sums.first, re, im, power);
      Lanes.multiply(n, power, power, ratio);
      Lanes.addMultiple(n, sums.second, (k + 1) * unit * re, (k + 1) * unit * im, power);
    }
  }

  private Row moments(PointTree.Node group) {
    Row known = moments[group.index()];
    if (known != null) {
      return known;
    }
    Row moment = Row.of(terms);
    double[] re = moment.re(), im = moment.im();
    for (int b = group.from(); b < group.to(); b++) {
      double x =
          (sources.lead[b] - group.lead() + sources.rest.re()[b] - group.re()) / group.radius();
      double y = (sources.rest.im()[b] - group.im()) / group.radius();
      double p = weights.re()[b], q = weights.im()[b];
      for (int k = 0; k < terms; k++) {
        re[k] += p;
        im[k] += q;
        double next = p * x - q * y;
        q = p * y + q * x;
        p = next;
      }
    }
    moments[group.index()] = moment;
    return moment;
  }
}
