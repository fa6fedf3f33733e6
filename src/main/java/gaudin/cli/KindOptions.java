package gaudin.cli;

import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import picocli.CommandLine.Option;

/** The options that choose another operator than the spin-1 Liouvillian. */
final class KindOptions {
  @Option(
      names = "--hermitian",
      description = "Solve the Hermitian model: -g is then G, and re the energy.")
  boolean hermitian;

  @Option(
      names = "--full-lindbladian",
      description = "Solve the Lindbladian of L spins 1/2, with 4^L eigenvalues.")
  boolean full;

  Model.Kind kind() {
    if (hermitian && full) {
      throw new InvalidInputException(
          "Both --hermitian and --full-lindbladian are given; keep one of them.");
    }
    return hermitian
        ? Model.Kind.HERMITIAN
        : full ? Model.Kind.FULL_LINDBLADIAN : Model.Kind.LIOUVILLIAN;
  }
}
