package gaudin.explorer.parts;

import gaudin.explorer.View;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.input.Preset;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Ability;
import gaudin.model.traits.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says a figure's parameters in words. */
public final class Captions {
  private static final int LISTED_LEVELS = 12;

  /** Its operator goes without saying. */
  private static final Setup USUAL = Setup.of("1");

  private Captions() {}

  public static String coupling(Model model) {
    return Words.of(model).coupling() + " = " + Numbers.rounded(model.g(), 6);
  }

  /** Of a range of seeds it names the first, which is what a single model shows. */
  public static String of(Setup setup, boolean withSize, String... more) {
    return pooled(setup.withFirstSeed(), withSize, more);
  }

  private static String seeds(Preset rule) {
    return rule.ranged() ? "seeds " + rule.first() + " to " + rule.last() : "seed " + rule.first();
  }

  public static String pooled(Setup setup, boolean withSize, String... more) {
    Model model = setup.model(0);
    Words words = Words.of(model);
    List<String> parts = new ArrayList<>();
    if (!words.equals(Words.of(USUAL.kind()))) {
      parts.add(words.operator());
    }
    if (setup.family() != Setup.usualFamily(setup.kind())) {
      parts.add(setup.family().name());
    }
    if (!setup.spins().equals(Setup.usualSpins(setup.kind()))) {
      parts.add("spins " + Numbers.brief(setup.spins().toString()));
    }
    if (withSize) {
      parts.add("L = " + model.size());
    }
    parts.add(levels(setup));
    if (setup.spread() != 1) {
      parts.add("spread " + Numbers.rounded(setup.spread(), 4));
    }
    if (Ability.FIELD.of(model)) {
      parts.add(
          setup.omega0() == 0 && setup.g0() == 0
              ? (Ability.DEPHASING.of(model) ? "Ω = g₀ = 0" : "Ω = 0")
              : "Ω = "
                  + Numbers.rounded(setup.omega0(), 6)
                  + (Ability.DEPHASING.of(model)
                      ? ", g₀ = " + Numbers.rounded(setup.g0(), 6)
                      : ""));
    }
    Arrays.stream(more).filter(part -> !part.isEmpty()).forEach(parts::add);
    return String.join(", ", parts);
  }

  public static String range(Sweep sweep, Model model) {
    return Numbers.rounded(sweep.from(), 4)
        + " ≤ "
        + Words.of(model).coupling()
        + " ≤ "
        + Numbers.rounded(sweep.to(), 4);
  }

  /** Says which levels a setup has, before its spread. */
  public static String levels(Setup setup) {
    Words words = Words.of(setup.kind());
    Optional<Preset> rule = setup.rule();
    return switch (setup.preset()) {
      case "picket" -> words.levels() + " = j";
      case "homogeneous" -> words.levels() + " = 1";
      case "random" -> "random " + words.levels() + " (" + seeds(rule.orElseThrow()) + ")";
      case "gaussian" ->
          "Gaussian "
              + words.levels()
              + " = "
              + Numbers.rounded(rule.orElseThrow().mean(), 9)
              + " ± "
              + Numbers.rounded(rule.orElseThrow().width(), 6)
              + " ("
              + seeds(rule.orElseThrow())
              + ")";
      default ->
          words.level()
              + " = ("
              + Arrays.stream(setup.withSpread(1).model(0).levels().toArray())
                  .limit(LISTED_LEVELS)
                  .mapToObj(Numbers::exact)
                  .collect(Collectors.joining(", "))
              + (setup.size() > LISTED_LEVELS ? ", …)" : ")");
    };
  }

  /** Returns the operator in one line, and then the values of its symbols. */
  public static String operator(View view) {
    Model model = view.model();
    Setup setup = view.setup().withFirstSeed();
    List<String> values = new ArrayList<>(List.of(coupling(model)));
    if (model.omega0() != 0) {
      values.add("Ω = " + Numbers.rounded(model.omega0(), 6));
    }
    if (model.g0() != 0) {
      values.add("g₀ = " + Numbers.rounded(model.g0(), 6));
    }
    values.add("L = " + model.size() + (view.has(Ability.SUBSETS) ? " and its subsets" : ""));
    values.add(
        levels(setup)
            + (setup.spread() == 1 ? "" : " at spread " + Numbers.rounded(setup.spread(), 4)));
    return Words.formula(model) + "   with " + String.join(", ", values);
  }

  /** Returns the caption of a figure of the selected state at one coupling. */
  public static String ofState(View view) {
    return of(
        view.setup(),
        true,
        coupling(view.model()),
        view.selectsLabel() ? "state " + Labels.shown(view.selected()) : "the leading mode");
  }
}
