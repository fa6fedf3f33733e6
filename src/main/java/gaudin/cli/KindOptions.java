package gaudin.cli;

import gaudin.explorer.SavedEntry;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that choose another operator than the Liouvillian. */
final class KindOptions {
  @Option(
      names = "--hermitian",
      description = "Solve the Hermitian model: -g is then G, and re the energy.")
  boolean hermitian;

  @Option(
      names = "--full-lindbladian",
      description = "Solve the Lindbladian of L spins 1/2, with 4^L eigenvalues.")
  boolean full;

  @Option(
      names = "--pairing",
      description =
          "Solve Richardson's pairing model: the levels are energies, -g is G, and re the energy.")
  boolean pairing;

  Model.Kind kind() {
    Map<Model.Kind, Boolean> flags =
        new EnumMap<>(
            Map.of(
                Model.Kind.HERMITIAN,
                hermitian,
                Model.Kind.FULL_LINDBLADIAN,
                full,
                Model.Kind.PAIRING,
                pairing));
    List<Model.Kind> given = flags.keySet().stream().filter(flags::get).toList();
    if (given.size() > 1) {
      throw new InvalidInputException(
          "Both --"
              + SavedEntry.name(given.get(0))
              + " and --"
              + SavedEntry.name(given.get(1))
              + " are given; keep one of them.");
    }
    return given.isEmpty() ? Model.Kind.LIOUVILLIAN : given.get(0);
  }
}
