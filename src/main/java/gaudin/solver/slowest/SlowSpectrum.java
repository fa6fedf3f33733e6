package gaudin.solver.slowest;

import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Heap;
import gaudin.model.input.Labels;
import gaudin.model.input.Listing;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Ability;
import gaudin.numerics.Workers;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.RayLabels;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.solver.spectra.Tally;
import gaudin.solver.ways.Method;
import gaudin.states.Multiplet;
import gaudin.states.SlotLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The slowest modes of a model, or its lowest energies, as a spectrum of listed states. */
public final class SlowSpectrum {
  public static final int MOST_MODES = 1000;

  /** The states of L = 11. */
  private static final double CHEAP_ROWS = 177_147;

  /**
   * The search goes on from half as many modes again as are wanted, and from this many at least.
   */
  private static final int LEAST_BREADTH = 60;

  /** Two values are of one state if they lie within this many times their errors. */
  private static final double MARGIN = 10;

  /** One thread's lanes, over the square of the number of rapidities. */
  private static final double LANE_BYTES = 1800;

  /** The open steps from one mode, over the total spin. */
  private static final double STEP_BYTES = 600;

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
    if (Ability.SUBSETS.of(model)) {
      Limits.requireSpectrum(model, SpectrumPart.WHOLE.withoutCharges());
    }
  }

  /** Finds the slowest modes of one sector, or of all if it is null. */
  public static SolvedSpectrum find(
      Model model, int count, @Nullable Double sz, int threads, Tally tally) {
    require(model, count);
    if (sz != null) {
      Labels.requireSector(model, sz);
    }
    return isCheapWhole(model, sz) || Ability.SUBSETS.of(model)
        ? pick(model, count, sz, threads, tally)
        : search(model, count, sz, threads, tally);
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
    return String.format(
        Locale.ROOT,
        "This is a search of %,d states%s: each row is an eigenvalue, and a %s one may exist.",
        listing.searched(),
        listing.lost() == 0 ? "" : ", with " + listing.lost() + " more given up",
        spectrum.model().isHermitian() ? "lower" : "slower");
  }

  private static SolvedSpectrum pick(
      Model model, int count, @Nullable Double sz, int threads, Tally tally) {
    SolvedSpectrum whole =
        SpectrumJob.solve(
                model, SpectrumPart.WHOLE.withoutCharges().inSector(sz), threads, tally, null)
            .requireChecked();
    List<Multiplet.State> states =
        Arrays.stream(whole.order())
            .limit(count)
            .mapToObj(slot -> whole.layout().blockAt(slot).state(slot))
            .toList();
    Listing listing = new Listing(states.size(), true, whole.size(), 0);
    // A path that ends on another's state shows in the whole spectrum, and not in a list.
    for (Method method : List.of(Method.AUTO, Method.RAPIDITIES_FIRST)) {
      SolvedSpectrum listed = job(model, sz, states, listing).by(method).run(threads, Tally.NONE);
      if (listed.states().stream()
          .allMatch(row -> indexOf(whole.find(row.label()).stream().toList(), row, 1) == 0)) {
        return listed;
      }
    }
    throw new ComputationException(
        "The slowest modes at g = " + model.g() + " differ from those of the whole spectrum.");
  }

  /** Searches even where the whole spectrum is cheap. */
  public static SolvedSpectrum search(
      Model model, int count, @Nullable Double sz, int threads, Tally tally) {
    int breadth = Math.max(LEAST_BREADTH, count * 3 / 2);
    double rapidities = model.totalSpin() + (sz == null ? 0 : Math.abs(sz));
    Heap.require(
        LANE_BYTES * rapidities * rapidities * Math.min(threads, 2 + count / 10)
            + STEP_BYTES * model.totalSpin() * breadth,
        "This search at L = " + model.size(),
        " or fewer threads");
    Search.Result found =
        Search.run(
            model,
            sz,
            breadth,
            Integer.MAX_VALUE,
            threads,
            (done, total) -> tally.update(done, total + 2L * count));
    long searched = (long) found.searched() + found.lost();
    Tally ending =
        (done, total) ->
            tally.update(searched + count + count * done / total, searched + 2L * count);
    List<Mode> modes = distinct(model, found.modes(), count, sz);
    Listing listing = new Listing(count, false, found.searched(), found.lost());
    if (model.isHermitian()) {
      return job(model, sz, modes.stream().map(Mode::start).toList(), listing).run(threads, ending);
    }
    List<Multiplet.State> states = new ArrayList<>();
    SolvedSpectrum spectrum = null;
    // The labels are solved afresh. A mode that they miss is traced back alone, in ever more
    // digits.
    for (int attempt = 0; attempt <= RayLabels.ATTEMPTS && !modes.isEmpty(); attempt++) {
      states.addAll(
          attempt == 0
              ? LabelLanes.of(model, modes, threads)
              : alone(model, modes, attempt - 1, threads));
      if (!states.isEmpty()) {
        spectrum = job(model, sz, states, listing).run(threads, ending);
        modes = missing(modes, spectrum);
      }
    }
    if (spectrum == null) {
      throw new ComputationException("No slow mode could be traced back to its label.");
    }
    for (Mode mode : modes) {
      spectrum =
          spectrum.withProblem(
              "The mode at "
                  + mode.state().eigenvalue()
                  + " could not be traced back to its label.");
    }
    return spectrum;
  }

  private static List<Multiplet.State> alone(
      Model model, List<Mode> modes, int attempt, int threads) {
    return Workers.map(threads, modes, mode -> RayLabels.of(model, mode.start(), attempt)).stream()
        .flatMap(Optional::stream)
        .map(label -> Multiplet.stateOf(model, label))
        .toList();
  }

  /** Returns the modes that make up the count, without those that are conjugates of others. */
  private static List<Mode> distinct(
      Model model, List<Mode> modes, int count, @Nullable Double sz) {
    List<Mode> kept = new ArrayList<>();
    List<Eigenstate> conjugates = new ArrayList<>();
    int rows = 0;
    for (Mode mode : modes) {
      Eigenstate state = mode.state();
      int twin = indexOf(conjugates, state, -1);
      if (twin >= 0) {
        conjugates.remove(twin);
      } else if (rows < count) {
        kept.add(mode);
        rows++;
        if (!model.isHermitian()
            && (sz == null || sz == 0)
            && indexOf(List.of(state), state, -1) < 0) {
          conjugates.add(state);
          rows++;
        }
      }
    }
    return kept;
  }

  private static List<Mode> missing(List<Mode> modes, SolvedSpectrum spectrum) {
    List<Eigenstate> solved =
        IntStream.range(spectrum.firstSlot(), spectrum.layout().size())
            .mapToObj(spectrum::state)
            .toList();
    return modes.stream().filter(mode -> indexOf(solved, mode.state(), 1) < 0).toList();
  }

  /** Finds a state with the same value, or with sign −1 its conjugate in the opposite sector. */
  private static int indexOf(List<Eigenstate> states, Eigenstate wanted, int sign) {
    Complex value = sign > 0 ? wanted.eigenvalue() : wanted.eigenvalue().conj();
    for (int i = 0; i < states.size(); i++) {
      Eigenstate state = states.get(i);
      Complex difference = state.eigenvalue().subtract(value);
      if (state.totalSz() == sign * wanted.totalSz()
          && Math.abs(difference.real()) <= MARGIN * (state.reError() + wanted.reError())
          && Math.abs(difference.imag()) <= MARGIN * (state.error() + wanted.error())) {
        return i;
      }
    }
    return -1;
  }

  private static SpectrumJob job(
      Model model, @Nullable Double sz, List<Multiplet.State> states, Listing listing) {
    return new SpectrumJob(
        model, SlotLayout.of(model, SpectrumPart.WHOLE.inSector(sz), states, listing));
  }
}
