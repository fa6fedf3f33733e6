package gaudin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;

import gaudin.model.Eigenstate;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.solver.Solver;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** Reference data, and ways to compare spectra. */
public final class Spectra {
  private Spectra() {}

  /** Returns the rows of a reference file, without its header. */
  public static List<String[]> reference(String name) {
    try (InputStream in = Spectra.class.getResourceAsStream("/reference/" + name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
          .map(
              fields ->
                  Arrays.stream(fields)
                      .map(field -> field.replace("\"", ""))
                      .toArray(String[]::new))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Complex complex(String re, String im) {
    return ofCartesian(Double.parseDouble(re), Double.parseDouble(im));
  }

  /** Returns the states, each as often as its multiplicity says. */
  public static List<Eigenstate> copies(Stream<Eigenstate> states) {
    return states
        .flatMap(state -> Collections.nCopies(state.multiplicity().intValueExact(), state).stream())
        .toList();
  }

  public static List<Eigenstate> sector(Spectrum spectrum, int sz) {
    return copies(spectrum.states().stream().filter(state -> state.totalSz() == sz));
  }

  public static double largest(Spectrum spectrum) {
    return spectrum.states().stream()
        .mapToDouble(state -> state.eigenvalue().abs())
        .max()
        .orElseThrow();
  }

  /** Asserts that each expected value has a state of its own within the tolerance. */
  public static void assertOneToOne(
      List<Eigenstate> states, List<Complex> expected, double tolerance) {
    assertThat(states).hasSameSizeAs(expected);
    List<Complex> left = new ArrayList<>(expected);
    for (Eigenstate state : states) {
      Complex value = state.eigenvalue();
      Complex nearest =
          Collections.min(left, Comparator.comparingDouble(other -> other.subtract(value).norm()));
      assertThat(nearest.subtract(value).abs())
          .as("%s at %s", state.label(), value)
          .isLessThanOrEqualTo(tolerance);
      left.remove(nearest);
    }
  }

  public static void assertMatchesDense(Model model, double relativeTolerance) {
    Spectrum spectrum = new Solver().spectrum(model);
    assertThat(spectrum.problems()).as("%s", model).isEmpty();
    for (int sz = -model.size(); sz <= model.size(); sz++) {
      assertOneToOne(
          sector(spectrum, sz), Dense.sector(model, sz), relativeTolerance * largest(spectrum));
    }
  }

  /**
   * Returns levels in any order, with a pair or a cluster of three at a splitting of 10^−exponent.
   */
  public static Levels clustered(Random random, int size, int exponent) {
    List<Double> levels = new ArrayList<>(random.doubles(size, 0.5, 6).boxed().toList());
    int members = 2 + random.nextInt(2);
    for (int j = 1; j < members; j++) {
      levels.set(
          j,
          levels.get(j - 1)
              + Math.pow(10, -exponent) * (random.nextBoolean() ? 1 : 1 + random.nextDouble()));
    }
    if (size == 6 && random.nextBoolean()) {
      levels.set(4, levels.get(5) + (random.nextBoolean() ? 0 : Math.pow(10, -exponent)));
    }
    Collections.shuffle(levels, random);
    return Levels.of(levels.stream().mapToDouble(level -> level).toArray());
  }
}
