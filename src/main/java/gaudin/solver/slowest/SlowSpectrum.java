package gaudin.solver.slowest;

import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Certainty;
import gaudin.model.input.Heap;
import gaudin.model.input.Labels;
import gaudin.model.input.Listing;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Ability;
import gaudin.solver.limits.Limits;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Purpose;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.states.EqualSubsets;
import gaudin.states.Multiplet;
import gaudin.states.SlotLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The slowest modes of a model, or its lowest energies, as a spectrum of listed states. */
public final class SlowSpectrum {
  public static final int MOST_MODES = 1000;

  /** The states of L = 11. */
  private static final double CHEAP_ROWS = 177_147;

  /** Two values are of one state if they lie within this many times their errors. */
  private static final double MARGIN = 10;

  /** One thread's lanes, over the square of the number of rapidities. */
  private static final double LANE_BYTES = 1800;

  /** One trial that is kept, with its open moves, over the total spin. */
  private static final double TRIAL_BYTES = 300;

  private SlowSpectrum() {}

  /** Returns whether all states of a sector, or of the model for null, are quickly solved. */
  public static boolean isCheapWhole(Model model, @Nullable Double sz) {
    return model.size() <= Limits.MAX_LABEL_SIZE && Limits.rows(model, sz) <= CHEAP_ROWS;
  }

  /** Refuses what is past the limits. */
  public static void require(Model model, int count) {
    if (count < 1 || count > MOST_MODES) {
      throw new InvalidInputException(
          "The number of slowest modes is " + count + "; give 1 to 1,000.");
    }
    if (model.size() > Limits.MAX_LABEL_SIZE) {
      throw new InvalidInputException(
          "The slowest modes can be searched for up to L = "
              + Limits.MAX_LABEL_SIZE
              + ", and here L = "
              + model.size()
              + ". Use fewer levels, or ask for the gap.");
    }
  }

  /** Finds the slowest modes of one sector, or of all if it is null. */
  public static SolvedSpectrum find(
      Model model, int count, @Nullable Double sz, SearchOptions options) {
    require(model, count);
    if (sz != null) {
      Labels.requireSector(model, sz);
    }
    return isCheapWhole(model, sz)
        ? pick(model, count, sz, options.threads(), options.progress())
        : search(model, count, sz, options);
  }

  /** Says in one line how far a slow spectrum can be trusted. */
  public static String describe(SlottedValues spectrum) {
    Listing listing = spectrum.listing().orElseThrow();
    if (listing.complete()) {
      return String.format(
          Locale.ROOT,
          "The list is complete: it was picked from all %,d states.",
          listing.searched());
    }
    if (listing.certainty() == Certainty.SUBSETS_SEARCHED) {
      return String.format(
          Locale.ROOT,
          "The list comes from a search over subsets of the spins, which compared %,d states. Each"
              + " row is an eigenvalue, and a slower one may exist.",
          listing.searched());
    }
    String slower = spectrum.model().isHermitian() ? "lower" : "slower";
    return String.format(
        Locale.ROOT,
        listing.agreed()
            ? "Two independent searches, of %,d states in all, agree on the first row. Each row is"
                + " an eigenvalue, and a %s one may exist."
            : "Two independent searches, of %,d states in all, disagree on the first row. Each row"
                + " is an eigenvalue, but a %s one may exist; a larger effort may find it.",
        listing.searched(),
        slower);
  }

  private static SolvedSpectrum pick(
      Model model, int count, @Nullable Double sz, int threads, ProgressListener progress) {
    SolvedSpectrum whole =
        SpectrumJob.solve(
                model, SpectrumPart.WHOLE.withoutCharges().inSector(sz), threads, progress, null)
            .requireChecked();
    List<Multiplet.State> states =
        Arrays.stream(whole.order())
            .limit(count)
            .mapToObj(slot -> whole.layout().blockAt(slot).state(slot))
            .toList();
    Listing listing = Listing.ofSlowest(states.size(), Certainty.EXHAUSTIVE, whole.size());
    // A path that ends on another state shows in the whole spectrum, and not in a list.
    return Attempts.firstIfAny(
            List.of(Purpose.STATES, Purpose.EIGENVECTOR),
            purpose -> {
              SolvedSpectrum listed =
                  job(model, sz, states, listing)
                      .forPurpose(purpose)
                      .run(threads, ProgressListener.NONE);
              Predicate<Eigenstate> isInWhole =
                  row -> whole.find(row.label()).filter(same -> areEqual(same, row)).isPresent();
              return listed.states().stream().allMatch(isInWhole) ? listed : null;
            })
        .orElseThrow(
            () ->
                new ComputationException(
                    "The slowest modes at g = "
                        + model.g()
                        + " differ from those of the whole spectrum."));
  }

  /** Searches even where the whole spectrum is cheap. */
  public static SolvedSpectrum search(
      Model model, int count, @Nullable Double sz, SearchOptions options) {
    // A sector Sᶻ > 0 is the conjugate of its opposite, whose states have fewer rapidities.
    Double searched = sz == null || model.isHermitian() ? sz : Double.valueOf(0 - Math.abs(sz));
    PatternSpace space = new PatternSpace(model, searched);
    if (Ability.SUBSETS.of(model)) {
      return searchSubsets(space, count, sz, options);
    }
    double rapidities = model.totalSpin() + (sz == null ? 0 : Math.abs(sz));
    Heap.require(
        LANE_BYTES * rapidities * rapidities * Math.min(options.threads(), 2 + count / 10)
            + TRIAL_BYTES * model.totalSpin() * (count + 1000 * Math.sqrt(options.effort())),
        "This search at L = " + model.size(),
        " or fewer threads");
    return labelled(space, Search.run(space, count, options), count, sz, options, List::of);
  }

  /** With equal levels, one trial fills a row for each subset of the spins that carries it. */
  private static SolvedSpectrum searchSubsets(
      PatternSpace space, int count, @Nullable Double sz, SearchOptions options) {
    Search.Result found = SubsetSearch.run(space, count, options);
    EqualSubsets equal = new EqualSubsets(space.model());
    List<Trial> trials = new ArrayList<>();
    int filled = 0;
    for (Trial trial : found.trials()) {
      // Later trials are needed only where names have led to one state, and so fill fewer rows.
      int copies = filled > 3 * count ? 1 : equal.of(space.state(trial.name()), count).size();
      trials.add(new Trial(trial.name(), trial.rate(), trial.rows() * copies, trial.roots()));
      filled += copies;
    }
    return labelled(
        space,
        new Search.Result(trials, found.followed(), found.certainty()),
        count,
        sz,
        options,
        state -> equal.of(state, count));
  }

  /** Turns what a search found into checked rows, given the rows that each state stands for. */
  private static SolvedSpectrum labelled(
      PatternSpace space,
      Search.Result found,
      int count,
      @Nullable Double sz,
      SearchOptions options,
      Function<Multiplet.State, List<Multiplet.State>> rows) {
    Listing listing = Listing.ofSlowest(count, found.certainty(), found.followed());
    ProgressListener ending =
        (done, total) -> options.progress().update(9 * total + done, 10 * total);
    return new LabelledList(
            Trials.in(space),
            states ->
                job(
                        space.model(),
                        sz,
                        states.stream().flatMap(state -> rows.apply(state).stream()).toList(),
                        listing)
                    .run(options.threads(), ending),
            options.threads())
        .of(found.trials(), count);
  }

  private static boolean areEqual(Eigenstate state, Eigenstate other) {
    Complex difference = state.eigenvalue().subtract(other.eigenvalue());
    return Math.abs(difference.real()) <= MARGIN * (state.reError() + other.reError())
        && Math.abs(difference.imag()) <= MARGIN * (state.error() + other.error());
  }

  private static SpectrumJob job(
      Model model, @Nullable Double sz, List<Multiplet.State> states, Listing listing) {
    return new SpectrumJob(
        model, SlotLayout.of(model, SpectrumPart.WHOLE.inSector(sz), states, listing));
  }
}
