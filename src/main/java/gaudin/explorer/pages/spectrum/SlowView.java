package gaudin.explorer.pages.spectrum;

import gaudin.analysis.gap.SlowOverview;
import gaudin.analysis.previews.ListedModes;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.cache.Slowest;
import gaudin.explorer.cache.Subject;
import gaudin.explorer.parts.Sectors;
import gaudin.figure.Ink;
import gaudin.figure.Scripts;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.traits.Ability;
import gaudin.solver.slowest.SlowSpectrum;
import gaudin.solver.spectra.SlottedValues;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;

/** What differs in a plane that shows only the slowest modes, or the lowest energies. */
public final class SlowView {
  private static final int USUAL_COUNT = 100;

  /** Slow modes lie near S^z = 0, where a scale for all sectors would have one shade. */
  private static final double DEEPEST_COLOUR = 5;

  private SlowView() {}

  /** Returns whether the window turns to the slowest modes for a model. */
  static boolean isUsual(Model model) {
    return !Workbench.fitsWindow(model) && isSearchable(model);
  }

  private static boolean isSearchable(Model model) {
    try {
      SlowSpectrum.require(model, USUAL_COUNT);
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** Turns to the slowest modes, or back, where a change of the model crosses a limit. */
  static Plane fitted(Plane plane, Model before, Model now) {
    if (before.equals(now)) {
      if (plane.slowest() != 0) {
        SlowSpectrum.require(now, plane.slowest());
      }
      return plane;
    }
    if (!isSearchable(now) || (isUsual(before) && !isUsual(now))) {
      return plane.withSlowest(0);
    }
    return isUsual(now) && !isUsual(before) && plane.slowest() == 0
        ? plane.withSlowest(USUAL_COUNT)
        : plane;
  }

  public static Subject subject(View view) {
    return new Subject(
        view.setup(),
        slowest(
            view.model(),
            view.on(SpectrumPage.PAGE).slowest(),
            SpectrumPage.shownSectors(view, view.model())));
  }

  /**
   * Returns the search for a count other than 0. A sector that is shown alone is searched alone.
   */
  static Optional<Slowest> slowest(Model model, int count, DoublePredicate isShown) {
    if (count == 0) {
      return Optional.empty();
    }
    List<Double> shown = Labels.sectors(model).stream().filter(isShown::test).toList();
    return Optional.of(new Slowest(count, shown.size() == 1 ? shown.get(0) : null));
  }

  /** Returns the slots to draw, unless the spectrum is whole. A failed state is among them. */
  static Optional<BitSet> shownSlots(SlottedValues spectrum) {
    return spectrum
        .listing()
        .map(
            listing ->
                Arrays.stream(spectrum.shownSlots()).collect(BitSet::new, BitSet::set, BitSet::or));
  }

  /** Says which modes a picture holds beside the slowest ones, in short lines. */
  static List<String> describeExtras(SlottedValues spectrum) {
    if (spectrum.listing().map(listing -> listing.extras().isEmpty()).orElse(true)) {
      return List.of();
    }
    String central = "plus the slowest " + SlowOverview.CENTRAL_MODES + " of Sᶻ = 0";
    return Labels.hasLeadingMode(spectrum.model())
        ? List.of(central, "plus the leading mode")
        : List.of(central);
  }

  /** Says what listed states stand for: the result of a search, or modes followed from one. */
  public static String describe(SlottedValues spectrum, boolean searched) {
    Model model = spectrum.model();
    boolean decays = Ability.DECAY.of(model);
    String count = String.format(Locale.ROOT, "%,d", ListedModes.count(spectrum)),
        where = ListedModes.sector(spectrum).map(sz -> " of " + Sectors.name(model, sz)).orElse("");
    if (!searched) {
      return count
          + (decays ? " slow modes" : " low energies")
          + where
          + ", continued from an earlier search";
    }
    return (decays ? "the slowest " : "the lowest ")
        + count
        + where
        + switch (spectrum.listing().orElseThrow().certainty()) {
          case EXHAUSTIVE -> "";
          case SEARCHES_AGREE -> ", by two searches that agree";
          case SUBSETS_SEARCHED -> ", by a search over subsets of the spins";
          case UPPER_BOUND -> ", by two searches that disagree";
        };
  }

  private static double deepestColour(Plane plane, Model model) {
    return plane.slowest() > 0 && Ability.DECAY.of(model)
        ? Math.min(DEEPEST_COLOUR - model.totalSpin() % 1, model.totalSpin())
        : model.totalSpin();
  }

  /** Returns a note for a sector that lies beyond the legend. */
  static Optional<String> beyondLegend(Plane plane, Model model, double sz) {
    double deepest = deepestColour(plane, model);
    return Math.abs(sz) > deepest
        ? Optional.of("the end colours stand for |Sᶻ| ≥ " + Scripts.signed(deepest))
        : Optional.empty();
  }

  public static Ink ink(Plane plane, Model model, double sz) {
    return Ink.ofSector(sz, deepestColour(plane, model));
  }

  /** Returns the sectors of the legend. Any beyond them have the colour of the last. */
  public static List<Double> coloured(View view) {
    Model model = view.model();
    double deepest = deepestColour(view.on(SpectrumPage.PAGE), model);
    return Labels.sectors(model).stream().filter(sz -> Math.abs(sz) <= deepest).toList();
  }
}
