package gaudin.analysis.ratios;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Ability;
import gaudin.numerics.Cancellation;
import gaudin.numerics.PlaneIndex;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.numbers.complex.Complex;

/**
 * The spacing ratios of one set of eigenvalues.
 *
 * @param slots which of the points has each ratio
 * @param leftOut how many points have none, since they cannot be told from their neighbour
 */
public record RatioSample(int[] slots, double[] re, double[] im, int leftOut) {
  private static final int FEWEST = 10;
  private static final double MOST_DEGENERATE = 0.1;

  /** A spacing must be this many times its error, so that its ratio is right to a percent. */
  private static final double RESOLVED = 100;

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
        Arrays.copyOf(slots, count), Arrays.copyOf(re, count), Arrays.copyOf(im, count), leftOut);
  }

  public Optional<Complex> ofSlot(int slot) {
    int index = Arrays.binarySearch(slots, slot);
    return index < 0 ? Optional.empty() : Optional.of(ofCartesian(re[index], im[index]));
  }

  private DoubleStream moduli() {
    return IntStream.range(0, re.length).mapToDouble(i -> Math.hypot(re[i], im[i]));
  }

  private DoubleStream cosines() {
    return IntStream.range(0, re.length).mapToDouble(i -> re[i] / Math.hypot(re[i], im[i]));
  }

  public <T> T summary(Maker<T> ratios) {
    double[] r = meanAndError(moduli()), cos = meanAndError(cosines());
    return ratios.make(re, im, leftOut, r[0], r[1], cos[0], cos[1]);
  }

  private static double[] meanAndError(DoubleStream values) {
    SummaryStatistics sums = new SummaryStatistics();
    values.forEach(sums::addValue);
    return new double[] {sums.getMean(), Math.sqrt(sums.getVariance() / (double) sums.getN())};
  }
}
