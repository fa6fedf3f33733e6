package gaudin.solver.single;

import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.states.Multiplet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** What can be told about labels without solving anything. */
public final class StateNames {
  private StateNames() {}

  /** Returns the label that stands for a state and all its copies. */
  public static Label canonical(Model model, Label label) {
    return Multiplet.stateOf(model, label).label();
  }

  /** Returns the label of the state with all spins reversed. */
  public static Label mirror(Model model, Label label) {
    return Multiplet.stateOf(model, label).mirror().label();
  }

  /** Returns the Fermi sea: the lowest levels filled with this many pairs. */
  public static Label fermiSea(Model model, int pairs) {
    char[] digits = new char[model.size()];
    int left = (int) (Labels.sectorOfPairs(model, pairs) + model.totalSpin());
    // Of equal levels the last are filled first, which gives them their largest spin.
    for (int site :
        IntStream.range(0, model.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(model.levels()::get)
                    .thenComparing(Comparator.reverseOrder()))
            .toList()) {
      int n = Math.min(left, (int) (2 * model.spins().get(site)));
      digits[site] = (char) ('0' + n);
      left -= n;
    }
    return new Label(new String(digits));
  }
}
