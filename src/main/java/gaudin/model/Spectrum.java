package gaudin.model;

import java.util.List;
import java.util.Optional;

/** The eigenvalues of a model, or of one of its sectors. Immutable; only the solver makes one. */
public interface Spectrum {
  /** Returns the model that was solved. */
  Model model();

  /** Returns the states, slowest mode (or lowest energy) first. Each is built when it is read. */
  List<Eigenstate> states();

  /** Returns the same states as arrays. */
  default Columns columns() {
    List<Eigenstate> states = states();
    int count = states.size();
    Columns columns =
        new Columns(
            new String[count],
            new double[count],
            new double[count],
            new double[count],
            new double[count],
            new double[count],
            new double[count]);
    for (int i = 0; i < count; i++) {
      Eigenstate state = states.get(i);
      columns.labels()[i] = state.label().digits();
      columns.sz()[i] = state.totalSz();
      columns.re()[i] = state.eigenvalue().real();
      columns.im()[i] = state.eigenvalue().imag();
      columns.multiplicity()[i] = state.multiplicity().doubleValue();
      columns.error()[i] = state.error();
      columns.reError()[i] = state.reError();
    }
    return columns;
  }

  /** Returns the state with this label, if the spectrum holds it. */
  Optional<Eigenstate> find(Label label);

  /** Returns one sentence for each check that failed. */
  List<String> problems();

  /** Returns false for the result of a search, which may have missed a slower mode. */
  default boolean isComplete() {
    return true;
  }

  /**
   * Returns false if two independent searches ended on different slowest modes. The first row is
   * then only an upper bound on the gap; see {@code Solver.withEffort}.
   */
  default boolean searchesAgree() {
    return true;
  }

  /** Returns whether every state converged and every sector was shown to be whole. */
  default boolean isChecked() {
    return problems().isEmpty();
  }
}
