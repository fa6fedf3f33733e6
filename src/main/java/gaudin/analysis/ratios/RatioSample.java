package gaudin.analysis.ratios;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.samples.Attempt;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Ability;
import gaudin.numerics.Cancellation;
import gaudin.numerics.IndexSort;
import gaudin.numerics.PlaneIndex;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.numbers.complex.Complex;

/**
 * The spacing ratios of one set of eigenvalues.
 *
 * @param slots which of the points has each ratio
 * @param byPosition the indices of the ratios, in the order of their points' real parts
 * @param leftOut how many points have none, since they cannot be told from their neighbour
 */
public record RatioSample(int[] slots, double[] re, double[] im, int[] byPosition, int leftOut) {
  private static final int FEWEST = 10;
  private static final double MOST_DEGENERATE = 0.1;

  /** A spacing must be this many times its error, so that its ratio is right to a percent. */
  private static final double RESOLVED = 100;

  /** With the spectrum itself these make eight, which give a scatter to about a quarter. */
  private static final int SIMILAR_SPECTRA = 7;

  private static final int FEWEST_BLOCKS = 4;

  /** The constructor of the promised record, which lies a package above. */
  @FunctionalInterface
  public interface Maker<T> {
    T make(
        double[] re,
        double[] im,
        int leftOut,
        double meanR,
        double meanRError,
        double meanCos,
        double meanCosError);
  }

  /** Refuses at once a model whose ratios would mean nothing. */
  public static void require(Model model, double sz) {
    if (!Ability.RATIOS.of(model)) {
      throw new InvalidInputException(
          "Complex spacing ratios belong to the Liouvillian; choose that operator.");
    }
    Limits.requireSpectrum(model, part(sz));
    if (Arrays.stream(model.levels().toArray()).distinct().count() < model.size()) {
      throw new InvalidInputException(
          "Repeated levels make the eigenvalues degenerate, and those have no spacing ratios. Use"
              + " distinct levels.");
    }
    requireEnough((int) Labels.dimension(model, sz));
  }

  private static SpectrumPart part(double sz) {
    return SpectrumPart.WHOLE.withoutCharges().inSector(sz);
  }

  private static void requireEnough(int count) {
    if (count < FEWEST) {
      throw new InvalidInputException(
          "Too few eigenvalues for spacing ratios: "
              + count
              + " can be used, and it takes "
              + FEWEST
              + ". Use more levels, or a sector nearer to 0.");
    }
  }

  public static SolvedSpectrum solve(Model model, double sz, Solver solver) {
    require(model, sz);
    return SpectrumJob.solve(model, part(sz), solver.threads(), solver.progress()::update, null)
        .requireChecked();
  }

  /** Takes one sector. S^z = 0 is its own mirror image, so only its upper half plane is used. */
  public static RatioSample of(SolvedSpectrum sector) {
    int[] slots =
        IntStream.range(sector.firstSlot(), sector.firstSlot() + sector.size())
            .filter(slot -> sector.sz(slot) != 0 || sector.im(slot) > 4 * sector.error(slot))
            .toArray();
    RatioSample sample =
        of(
            Arrays.stream(slots).mapToDouble(sector::re).toArray(),
            Arrays.stream(slots).mapToDouble(sector::im).toArray(),
            Arrays.stream(slots).mapToDouble(sector::error).toArray());
    return new RatioSample(
        Arrays.stream(sample.slots).map(i -> slots[i]).toArray(),
        sample.re,
        sample.im,
        sample.byPosition,
        sample.leftOut);
  }

  public static RatioSample of(double[] x, double[] y, double[] errors) {
    requireEnough(x.length);
    PlaneIndex index = new PlaneIndex(x, y);
    int[] slots = new int[x.length];
    double[] re = new double[x.length], im = new double[x.length];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      Cancellation.check();
      int[] near = index.twoNearest(i);
      Complex first = ofCartesian(x[near[0]] - x[i], y[near[0]] - y[i]);
      if (first.abs() > RESOLVED * (errors[i] + errors[near[0]])) {
        Complex ratio = first.divide(ofCartesian(x[near[1]] - x[i], y[near[1]] - y[i]));
        slots[count] = i;
        re[count] = ratio.real();
        im[count++] = ratio.imag();
      }
    }
    int leftOut = x.length - count;
    if (leftOut > MOST_DEGENERATE * x.length) {
      throw new InvalidInputException(
          leftOut
              + " of the "
              + x.length
              + " eigenvalues are degenerate within their errors, and so have no spacing ratio. Use"
              + " less regular levels, or another coupling.");
    }
    return new RatioSample(
        Arrays.copyOf(slots, count),
        Arrays.copyOf(re, count),
        Arrays.copyOf(im, count),
        IndexSort.byKey(count, i -> x[slots[i]]),
        leftOut);
  }

  public Optional<Complex> ofSlot(int slot) {
    int index = Arrays.binarySearch(slots, slot);
    return index < 0 ? Optional.empty() : Optional.of(ofCartesian(re[index], im[index]));
  }

  private double modulus(int index) {
    return Math.hypot(re[index], im[index]);
  }

  private double cosine(int index) {
    return re[index] / modulus(index);
  }

  /** Gives the means with errors that cover only the noise within this one set of points. */
  public <T> T summary(Maker<T> ratios) {
    return summary(List.of(), ratios);
  }

  /**
   * Gives the means with errors that match their scatter over random levels. A few levels shift all
   * ratios of a spectrum together, which no part of that spectrum can reveal. So the sector is also
   * solved for similar levels. Those that give no ratios are left out, as such seeds are.
   */
  public <T> T summaryOverLevels(Model model, double sz, Solver solver, Maker<T> ratios) {
    List<Attempt<Means>> similar =
        Attempt.all(
            SimilarLevels.draw(model.levels(), SIMILAR_SPECTRA),
            Attempt.isLight(2 * Labels.dimension(model, sz), solver),
            solver,
            (levels, each) -> of(solve(model.withLevels(levels), sz, each)).means());
    return summary(similar.stream().flatMap(each -> each.value().stream()).toList(), ratios);
  }

  private record Means(double r, double cos) {}

  private Means means() {
    return new Means(mean(this::modulus), mean(this::cosine));
  }

  private double mean(IntToDoubleFunction value) {
    return IntStream.range(0, re.length).mapToDouble(value).sum() / re.length;
  }

  private <T> T summary(List<Means> similar, Maker<T> ratios) {
    Means own = means();
    List<Means> all = Stream.concat(Stream.of(own), similar.stream()).toList();
    return ratios.make(
        re,
        im,
        leftOut,
        own.r,
        Math.max(blockError(this::modulus, own.r), scatter(all, Means::r)),
        own.cos,
        Math.max(blockError(this::cosine, own.cos), scatter(all, Means::cos)));
  }

  private static double scatter(List<Means> all, ToDoubleFunction<Means> mean) {
    return Math.sqrt(StatUtils.variance(all.stream().mapToDouble(mean).toArray()));
  }

  /**
   * Neighbours share their spacings, so the standard error comes from the sums over blocks of them:
   * strips of the plane. With the cube root of the count as their number, the strips grow both more
   * numerous and wider, in spacings.
   */
  private double blockError(IntToDoubleFunction value, double mean) {
    int count = re.length, blocks = Math.max(FEWEST_BLOCKS, (int) Math.cbrt(count));
    double[] sums = new double[blocks];
    for (int rank = 0; rank < count; rank++) {
      sums[(int) ((long) rank * blocks / count)] += value.applyAsDouble(byPosition[rank]) - mean;
    }
    return Math.sqrt(blocks * StatUtils.variance(sums)) / count;
  }
}
