package gaudin.explorer.pages.spectrum;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import gaudin.explorer.Flag;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.parts.Captions;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import gaudin.solver.slowest.SlowSpectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A spectrum that was pinned, to compare the present one with.
 *
 * @param slowest how many of the slowest modes stand in for it, or 0
 */
public record Reference(Setup setup, double g, int slowest) {
  private static final List<String> KEYS =
      List.of("g", "levels", "spread", "family", "spins", "g0", "omega0", "slowest");

  public Reference {
    setup = setup.withFirstSeed();
    Model model = setup.model(g);
    if (slowest != 0) {
      SlowSpectrum.require(model, slowest);
    }
  }

  static Reference of(View view) {
    return new Reference(view.setup(), view.g(), view.on(SpectrumPage.PAGE).slowest());
  }

  /** Pins the spectrum of a view, in place of any earlier one. */
  public static View pin(View view) {
    Reference present = of(view);
    if (present.slowest == 0 && !Workbench.fitsWindow(view.model())) {
      throw new InvalidInputException(
          "Single modes cannot be pinned. Search for the slowest modes first, or use fewer"
              + " levels.");
    }
    return view.withPage(SpectrumPage.PAGE)
        .changing(SpectrumPage.PAGE, plane -> plane.withReference(present));
  }

  public static View unpin(View view) {
    return view.changing(SpectrumPage.PAGE, plane -> plane.withReference(null));
  }

  Model model() {
    return setup.model(g);
  }

  /** Returns its states in the sectors that a view shows. */
  StateDots dots(View view, Workbench bench, Solver solver) {
    DoublePredicate shown = SpectrumPage.shownSectors(view, model());
    return new StateDots(
        bench.reference(model(), SlowView.slowest(model(), slowest, shown), solver),
        new Placement(view.on(SpectrumPage.PAGE), model()),
        shown);
  }

  /** Returns the value of each of {@link #KEYS}. */
  private List<String> values() {
    return List.of(
        Numbers.exact(g),
        setup.levels(),
        Numbers.exact(setup.spread()),
        SavedEntry.name(setup.family()),
        setup.spins().toString(),
        Numbers.exact(setup.g0()),
        Numbers.exact(setup.omega0()),
        Integer.toString(slowest));
  }

  /** Writes its coupling, and whatever else differs from a view, as {@link #parse} reads it. */
  String text(View view) {
    List<String> own = values(), present = of(view).values();
    return IntStream.range(0, KEYS.size())
        .filter(i -> i == 0 || !own.get(i).equals(present.get(i)))
        .mapToObj(i -> KEYS.get(i) + "=" + own.get(i))
        .collect(Collectors.joining(","));
  }

  /** Reads text such as g=0.5,levels=1,2,3. What it does not name is as in the view. */
  static Reference parse(String text, View view) {
    List<String> values = new ArrayList<>(of(view).values());
    for (String part : text.split(",(?=\\s*\\w+=)", -1)) {
      String[] pair = part.split("=", 2);
      int key = KEYS.indexOf(pair[0].strip());
      if (pair.length < 2 || key < 0) {
        throw new InvalidInputException(
            "The reference '"
                + Numbers.brief(text)
                + "' is not understood. Give what differs, such as g=0.5,levels=picket:6. The keys"
                + " are "
                + String.join(", ", KEYS)
                + ".");
      }
      values.set(key, pair[1].strip());
    }
    try {
      return read(key -> values.get(KEYS.indexOf(key)), view.setup().kind());
    } catch (InvalidInputException e) {
      throw new InvalidInputException("The reference cannot be used. " + e.getMessage());
    }
  }

  private static Reference read(UnaryOperator<String> value, Model.Kind kind) {
    SavedEntry family =
        new SavedEntry("family", new TextNode(value.apply("family").toLowerCase(Locale.ROOT)));
    return new Reference(
        new Setup(
            value.apply("levels"),
            Numbers.parse(value.apply("spread"), "The spread"),
            Numbers.parse(value.apply("g0"), "The dephasing"),
            Numbers.parse(value.apply("omega0"), "The field"),
            kind,
            family.choice(Family.values()),
            Setup.parseSpins(value.apply("spins"))),
        Numbers.parse(value.apply("g"), "The coupling"),
        Numbers.parseWhole(value.apply("slowest"), "The number of slowest modes"));
  }

  void save(ObjectNode keys) {
    SavedEntry.put(setup, keys.put("g", g).put("slowest", slowest).putObject("model"));
  }

  static Reference load(SavedEntry keys) {
    return new Reference(
        keys.get("model").setup(), keys.get("g").number(), keys.get("slowest").whole());
  }

  /** Says all its parameters in words. */
  String caption() {
    return Captions.of(setup, true, Captions.coupling(model()));
  }

  /** Says in what it differs from a model, as briefly as a key needs it. */
  String difference(Setup other, double otherG) {
    List<String> parts = new ArrayList<>();
    Flag.add(parts, setup.family() != other.family(), setup.family().name());
    Flag.add(parts, setup.size() != other.size(), "L = " + setup.size());
    Flag.add(
        parts,
        setup.size() == other.size() && !setup.levels().equals(other.levels()),
        setup.preset().isEmpty() ? "other levels" : Captions.levels(setup));
    Flag.add(
        parts, setup.spread() != other.spread(), "spread " + Numbers.rounded(setup.spread(), 4));
    Flag.add(
        parts,
        !setup.spins().equals(other.spins()),
        "spins " + Numbers.brief(setup.spins().toString()));
    Flag.add(parts, setup.omega0() != other.omega0(), "Ω = " + Numbers.rounded(setup.omega0(), 6));
    Flag.add(parts, setup.g0() != other.g0(), "g₀ = " + Numbers.rounded(setup.g0(), 6));
    Flag.add(parts, g != otherG || parts.isEmpty(), Captions.coupling(model()));
    return String.join(", ", parts);
  }
}
