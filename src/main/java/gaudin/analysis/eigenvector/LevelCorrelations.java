package gaudin.analysis.eigenvector;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Correlations;
import gaudin.model.Model;
import gaudin.states.LevelGroup;
import gaudin.states.MemberPairs;
import gaudin.states.Multiplet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Turns the correlations of the groups' total spins into those of the single levels, as a mean over
 * the copies of a state. A level that is a group by itself keeps its values.
 */
final class LevelCorrelations {
  private final Multiplet multiplet;
  private final SiteCorrelations totals;
  private final double[] shares;

  /** For each level, its site among the totals, or −1 if its group has no spin. */
  private final List<Integer> siteOf;

  private final Complex[][] zz;
  private final Complex[][] plusMinus;

  private LevelCorrelations(Multiplet multiplet, SiteCorrelations totals) {
    this.multiplet = multiplet;
    this.totals = totals;
    shares = multiplet.spinShares();
    siteOf = multiplet.bySite(-1, (site, members) -> site);
    zz = between(totals.zz());
    plusMinus = between(totals.plusMinus());
  }

  static Correlations of(
      Model model, Multiplet multiplet, SiteCorrelations totals, double residual) {
    LevelCorrelations levels = new LevelCorrelations(multiplet, totals);
    for (int group = 0; group < multiplet.groups().size(); group++) {
      levels.fillGroup(group);
    }
    return new Correlations(
        levels.listed(model, (j, k) -> levels.zz[j][k]),
        levels.listed(model, (j, k) -> levels.plusMinus[j][k]),
        levels.listed(model, levels::dot),
        residual);
  }

  /** Seen from outside its group, a member is a share of the total spin (Wigner and Eckart). */
  private Complex[][] between(Complex[][] ofTotals) {
    Complex[][] means = new Complex[shares.length][shares.length];
    for (int j = 0; j < shares.length; j++) {
      for (int k = 0; k < shares.length; k++) {
        int first = siteOf.get(j), second = siteOf.get(k);
        means[j][k] =
            first < 0 || second < 0
                ? Complex.ZERO
                : ofTotals[first][second]
                    .add(ofTotals[second][first])
                    .multiply(0.5 * shares[j] * shares[k]);
      }
    }
    return means;
  }

  private void fillGroup(int index) {
    LevelGroup group = multiplet.groups().get(index);
    int[] members = group.sites();
    if (members.length == 1) {
      return;
    }
    double spin = multiplet.groupSpin(index);
    int site = siteOf.get(members[0]);
    Complex quadrupole =
        site < 0 ? Complex.ZERO : totals.zz()[site][site].multiply(3).subtract(spin * (spin + 1));
    MemberPairs pairs = new MemberPairs(group, (int) (2 * spin));
    for (int i = 0; i < members.length; i++) {
      for (int l = 0; l < members.length; l++) {
        int j = members[i], k = members[l];
        MemberPairs.Pair pair = pairs.of(i, l);
        zz[j][k] = quadrupole.multiply(pair.quadrupole()).add(pair.dot() / 3);
        plusMinus[j][k] = zz[j][k].subtractFrom(pair.dot()).add(j == k ? sz(j) : Complex.ZERO);
      }
    }
  }

  private Complex sz(int level) {
    int site = siteOf.get(level);
    return site < 0 ? Complex.ZERO : totals.sz()[site].multiply(shares[level]);
  }

  private Complex dot(int j, int k) {
    return zz[j][k].add(plusMinus[j][k]).subtract(j == k ? sz(j) : Complex.ZERO);
  }

  /** Adding zero keeps −0.0 out of the output. */
  private List<List<Complex>> listed(Model model, Distances.Entry<Complex> mean) {
    boolean real = model.isHermitian();
    return IntStream.range(0, shares.length)
        .mapToObj(
            j ->
                IntStream.range(0, shares.length)
                    .mapToObj(k -> mean.at(j, k))
                    .map(z -> ofCartesian(z.real() + 0.0, real ? 0 : z.imag() + 0.0))
                    .toList())
        .toList();
  }
}
