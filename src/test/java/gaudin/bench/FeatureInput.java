package gaudin.bench;

import gaudin.model.Family;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A model for the benchmark of all features, as the command line and Python are given it. */
record FeatureInput(Operator operator, Spacing spacing, Model model) {
  /** No test and no other benchmark draws levels from here on. */
  private static final int FIRST_SEED = 771_000;

  /** Qubits lie near 5 GHz, some tens of MHz apart. */
  private static final double CARRIER_HZ = 5e9;

  private static final double SPACING_HZ = 2e7;

  enum Operator {
    XXZ(Model.Kind.LIOUVILLIAN, Family.XXZ, Spins.ONE, 0.63),
    XXX(Model.Kind.LIOUVILLIAN, Family.XXX, Spins.ONE, 0.87),
    HERMITIAN(Model.Kind.HERMITIAN, Family.XXZ, Spins.ONE, -0.13),
    PAIRING(Model.Kind.PAIRING, Family.XXX, Spins.HALF, 0.41),
    FULL_LINDBLADIAN(Model.Kind.FULL_LINDBLADIAN, Family.XXZ, Spins.ONE, 0.29);

    private final Model.Kind kind;
    private final Family family;
    private final double spin;
    private final double coupling;

    Operator(Model.Kind kind, Family family, Spins spins, double coupling) {
      this.kind = kind;
      this.family = family;
      this.spin = spins.get(0);
      this.coupling = coupling;
    }
  }

  /** Close and repeated levels are random ones in which every fourth has moved to its neighbour. */
  enum Spacing {
    RANDOM,
    CLOSE,
    REPEATED,
    HZ
  }

  static FeatureInput of(Operator operator, Spacing spacing, int size) {
    return of(operator, operator.family, Spins.of(operator.spin), spacing, size, operator.coupling);
  }

  /** The coupling is that for levels a unit apart. In Hz it is scaled to mix them as strongly. */
  static FeatureInput of(
      Operator operator, Family family, Spins spins, Spacing spacing, int size, double coupling) {
    double[] random = Levels.random(size, FIRST_SEED + (long) size).toArray();
    double[] levels = new double[size];
    Arrays.setAll(
        levels,
        j ->
            switch (spacing) {
              case RANDOM -> random[j];
              case CLOSE -> j % 4 == 1 ? random[j - 1] + 1e-6 : random[j];
              case REPEATED -> j % 4 == 1 ? random[j - 1] : random[j];
              case HZ -> CARRIER_HZ + SPACING_HZ * random[j];
            });
    double g = spacing == Spacing.HZ ? coupling * SPACING_HZ / family.weight(CARRIER_HZ) : coupling;
    return new FeatureInput(
        operator, spacing, new Model(Levels.of(levels), g, 0, 0, operator.kind, family, spins));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String list(DoubleStream values) {
    return values.mapToObj(Double::toString).collect(Collectors.joining(","));
  }

  String name() {
    return word(operator) + ", " + word(spacing) + ", L = " + model.size();
  }

  private String levels() {
    return list(Arrays.stream(model.levels().toArray()));
  }

  private String spins() {
    return list(IntStream.range(0, model.size()).mapToDouble(model.spins()::get));
  }

  /** Returns the options of a command, but for the coupling. */
  String options() {
    return " --levels %s --family %s --spins %s%s"
        .formatted(
            levels(),
            word(model.family()),
            spins(),
            model.kind() == Model.Kind.LIOUVILLIAN ? "" : " --" + word(model.kind()));
  }

  /** Returns a call of a Python function, with the levels and the coupling first. */
  String call(String function, String more) {
    return "%s([%s], %s, %s%sfamily='%s'%s%s)"
        .formatted(
            function,
            levels(),
            model.g(),
            more,
            more.isEmpty() ? "" : ", ",
            word(model.family()),
            model.spins().equals(Spins.ONE) ? "" : ", spins=[" + spins() + "]",
            model.kind() == Model.Kind.LIOUVILLIAN ? "" : ", kind='" + word(model.kind()) + "'");
  }

  /** Returns the label in which the lower half of the levels is full. */
  Label fermiSea() {
    return new Label(
        IntStream.range(0, model.size())
            .mapToObj(j -> j < model.size() / 4 * 2 ? (int) (2 * model.spins().get(j)) : 0)
            .map(String::valueOf)
            .collect(Collectors.joining()));
  }

  /** Returns the sector below the largest one. */
  double sector() {
    return -1 - model.totalSpin() % 1;
  }

  /** Counts the states of a sector. */
  double states(double sz) {
    double[] counts = new double[(int) (model.totalSpin() + sz) + 1];
    counts[0] = 1;
    for (int j = 0; j < model.size(); j++) {
      int most = (int) (2 * model.spins().get(j));
      for (int sum = counts.length - 1; sum > 0; sum--) {
        counts[sum] = Arrays.stream(counts, Math.max(0, sum - most), sum + 1).sum();
      }
    }
    return counts[counts.length - 1];
  }

  /** Returns 100 times over which the levels dephase. */
  double[] times() {
    double step = spacing == Spacing.HZ ? 0.05 / SPACING_HZ : 0.05;
    return IntStream.range(0, 100).mapToDouble(k -> k * step).toArray();
  }

  /** Returns 8 couplings up to the model's. */
  double[] couplings() {
    return IntStream.rangeClosed(1, 8).mapToDouble(k -> k * model.g() / 8).toArray();
  }

  /** Returns the Pauli string with X on every spin. */
  String observable() {
    return "X".repeat(model.size());
  }
}
