package gaudin.solver.single;

import gaudin.physics.Solution;
import java.util.List;

/** An exceptional point on the real axis, as one of its two states met it. */
public record RealEp(double g, Solution solution) {

  public static List<RealEp> conjugates(List<RealEp> eps) {
    return eps.isEmpty()
        ? eps
        : eps.stream().map(each -> new RealEp(each.g, each.solution.conjugate())).toList();
  }
}
