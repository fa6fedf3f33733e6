package gaudin.explorer.parts;

import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.input.Preset;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Says a figure's parameters in words. */
public final class Captions {
  private static final int LISTED_LEVELS = 12;

  private Captions() {}

  public static String operator(Model.Kind kind) {
    return switch (kind) {
      case LIOUVILLIAN -> "Liouvillian";
      case HERMITIAN -> "Hermitian model";
      case FULL_LINDBLADIAN -> "Full Lindbladian";
      case PAIRING -> "Pairing model";
    };
  }

  public static String coupling(Model model) {
    return (model.isHermitian() ? "G = " : "g = ") + Numbers.rounded(model.g(), 6);
  }

  /** Of a range of seeds it names the first, which is what a single model shows. */
  public static String of(Setup setup, boolean withSize, String... more) {
    return pooled(setup.withFirstSeed(), withSize, more);
  }

  private static String seeds(Preset rule) {
    return rule.ranged() ? "seeds " + rule.first() + " to " + rule.last() : "seed " + rule.first();
  }

  public static String pooled(Setup setup, boolean withSize, String... more) {
    Levels levels = setup.model(0).levels();
    List<String> parts = new ArrayList<>();
    if (setup.kind() != Model.Kind.LIOUVILLIAN) {
      parts.add(operator(setup.kind()));
    }
    if (setup.family() != Setup.usualFamily(setup.kind())) {
      parts.add(setup.family().name());
    }
    if (!setup.spins().equals(Setup.usualSpins(setup.kind()))) {
      parts.add("spins " + Numbers.brief(setup.spins().toString()));
    }
    if (withSize) {
      parts.add("L = " + levels.size());
    }
    parts.add(
        switch (setup.preset()) {
          case "picket" -> "ωⱼ = j";
          case "homogeneous" -> "ωⱼ = 1";
          case "random" -> "random ωⱼ (" + seeds(setup.rule().orElseThrow()) + ")";
          case "gaussian" ->
              setup
                  .rule()
                  .map(
                      rule ->
                          "Gaussian ωⱼ = "
                              + Numbers.rounded(rule.mean(), 9)
                              + " ± "
                              + Numbers.rounded(rule.width(), 6)
                              + " ("
                              + seeds(rule)
                              + ")")
                  .orElseThrow();
          default ->
              "ω = ("
                  + Arrays.stream(setup.withSpread(1).model(0).levels().toArray())
                      .limit(LISTED_LEVELS)
                      .mapToObj(Numbers::exact)
                      .collect(Collectors.joining(", "))
                  + (levels.size() > LISTED_LEVELS ? ", …)" : ")");
        });
    if (setup.spread() != 1) {
      parts.add("spread " + Numbers.rounded(setup.spread(), 4));
    }
    if (setup.kind() != Model.Kind.PAIRING) {
      parts.add(
          setup.omega0() == 0 && setup.g0() == 0
              ? "Ω = g₀ = 0"
              : "Ω = "
                  + Numbers.rounded(setup.omega0(), 6)
                  + ", g₀ = "
                  + Numbers.rounded(setup.g0(), 6));
    }
    Arrays.stream(more).filter(part -> !part.isEmpty()).forEach(parts::add);
    String text = String.join(", ", parts);
    return setup.kind() == Model.Kind.PAIRING ? text.replace('ω', 'ε') : text;
  }

  public static String range(Sweep sweep, Model model) {
    return Numbers.rounded(sweep.from(), 4)
        + (model.isHermitian() ? " ≤ G ≤ " : " ≤ g ≤ ")
        + Numbers.rounded(sweep.to(), 4);
  }
}
