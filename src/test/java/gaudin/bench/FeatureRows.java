package gaudin.bench;

import static gaudin.bench.FeatureInput.Operator.FULL_LINDBLADIAN;
import static gaudin.bench.FeatureInput.Operator.HERMITIAN;
import static gaudin.bench.FeatureInput.Operator.PAIRING;
import static gaudin.bench.FeatureInput.Operator.XXX;
import static gaudin.bench.FeatureInput.Operator.XXZ;

import gaudin.analysis.BetheState;
import gaudin.analysis.Eigenvector;
import gaudin.analysis.ExceptionalPoints;
import gaudin.analysis.Expectation;
import gaudin.analysis.Gap;
import gaudin.analysis.GapCurve;
import gaudin.analysis.GapEnsemble;
import gaudin.analysis.GapLaw;
import gaudin.analysis.GapMap;
import gaudin.analysis.Proof;
import gaudin.analysis.SpacingRatios;
import gaudin.analysis.SpectralFlow;
import gaudin.bench.FeatureInput.Operator;
import gaudin.bench.FeatureInput.Spacing;
import gaudin.bench.FeatureRow.Caller;
import gaudin.bench.FeatureRow.Peer;
import gaudin.model.Family;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.Spins;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Every command, library call and Python call of the manual, on a small and a large input of each
 * operator that has it. Only the promised packages are used, so that another checkout's jar runs
 * the same rows.
 */
final class FeatureRows {
  private static final List<Operator> ALL = List.of(Operator.values());
  private static final List<Operator> LIOUVILLIANS = List.of(XXZ, XXX);

  /** The number of levels, for each operator in its order. */
  private enum Size {
    SMALL(5, 5, 5, 8, 4),
    DENSE(6, 6, 6, 10, 5),
    MEDIUM(8, 8, 8, 13, 6),
    WHOLE(10, 10, 10, 16, 8),
    SEARCH(12, 12, 12, 20, 9),
    SINGLE(60, 60, 40, 100, 60);

    @SuppressWarnings("ImmutableEnumChecker") // It is never written.
    private final int[] levels;

    Size(int... levels) {
      this.levels = levels;
    }

    /** The spacings take turns, so that each operator meets all four. */
    @SuppressWarnings("EnumOrdinal") // The sizes are a table with a column for each operator.
    FeatureInput of(Operator operator) {
      Spacing spacing = Spacing.values()[(ordinal() + operator.ordinal()) % 4];
      return FeatureInput.of(operator, spacing, levels[operator.ordinal()]);
    }
  }

  private final List<FeatureRow> rows = new ArrayList<>();
  private final Solver solver = new Solver();

  private FeatureRows() {}

  static List<FeatureRow> all() {
    FeatureRows table = new FeatureRows();
    table.each(ALL, Size.WHOLE, Job::spectrum);
    table.each(ALL, Size.MEDIUM, Job::sector);
    table.each(ALL, Size.SEARCH, Job::slowest);
    table.each(ALL, Size.SINGLE, Job::state);
    table.each(ALL, Size.MEDIUM, Job::proofs);
    table.each(ALL, Size.DENSE, Job::verifyAndFlow);
    table.each(ALL, Size.MEDIUM, Job::figureAndMerge);
    table.each(List.of(XXZ, XXX, FULL_LINDBLADIAN), Size.MEDIUM, Job::exceptionalPoints);
    table.each(LIOUVILLIANS, Size.SEARCH, Job::gap);
    table.each(LIOUVILLIANS, Size.DENSE, Job::gapStudies);
    table.each(LIOUVILLIANS, Size.DENSE, Job::dynamics);
    for (boolean small : List.of(true, false)) {
      // Repeated levels have no spacing ratios.
      table.new Job(FeatureInput.of(XXZ, Spacing.RANDOM, small ? 5 : 8), small).ratios();
      table.new Job(FeatureInput.of(XXX, Spacing.HZ, small ? 5 : 8), small).ratios();
      table.new Job(FeatureInput.of(XXZ, Spacing.RANDOM, small ? 8 : 500), small).leading();
      table.new Job(FeatureInput.of(PAIRING, Spacing.RANDOM, small ? 8 : 200), small).ground();
    }
    table.lowestEnergies();
    return List.copyOf(table.rows);
  }

  private void each(List<Operator> operators, Size large, Consumer<Job> job) {
    for (Size size : List.of(Size.SMALL, large)) {
      operators.forEach(operator -> job.accept(new Job(size.of(operator), size == Size.SMALL)));
    }
  }

  private void lowestEnergies() {
    List.of(
            FeatureInput.of(HERMITIAN, Family.XXZ, Spins.ONE, Spacing.RANDOM, 13, -0.11),
            FeatureInput.of(HERMITIAN, Family.XXZ, Spins.HALF, Spacing.CLOSE, 21, 0.07),
            FeatureInput.of(HERMITIAN, Family.XXX, mixedSpins(13), Spacing.HZ, 13, 0.31),
            FeatureInput.of(HERMITIAN, Family.XXZ, mixedSpins(14), Spacing.RANDOM, 14, -0.06),
            FeatureInput.of(HERMITIAN, Family.XXZ, mixedSpins(13), Spacing.REPEATED, 13, 0.09),
            FeatureInput.of(PAIRING, Spacing.RANDOM, 21))
        .forEach(input -> new Job(input, false).lowestEnergies());
  }

  private static Spins mixedSpins(int size) {
    double[] cycle = {0.5, 1, 1.5, 2, 1};
    return Spins.of(IntStream.range(0, size).mapToDouble(j -> cycle[j % cycle.length]).toArray());
  }

  private static void require(boolean passed) {
    if (!passed) {
      throw new IllegalStateException("The result failed its checks.");
    }
  }

  /** Adds the rows of one input. */
  private final class Job {
    private final FeatureInput input;
    private final Model model;
    private final boolean small;
    private final String options;

    /** The peer of the rows that are added next. */
    private @Nullable Peer peer;

    Job(FeatureInput input, boolean small) {
      this.input = input;
      this.model = input.model();
      this.small = small;
      options = input.options() + " -g " + model.g();
    }

    private void add(
        Caller caller, String feature, String request, @Nullable Supplier<Runnable> call) {
      String name =
          "%s %s; %s, %s"
              .formatted(
                  caller.name().toLowerCase(Locale.ROOT),
                  feature,
                  small ? "small" : "large",
                  input.name());
      rows.add(new FeatureRow(name, caller, call == null ? request : name, call, peer, small));
    }

    private void command(String words) {
      add(Caller.COMMAND, words, words + options, null);
    }

    private void command(String feature, String arguments) {
      add(Caller.COMMAND, feature, arguments, null);
    }

    private void library(String feature, Runnable call) {
      prepared(feature, () -> call);
    }

    private void prepared(String feature, Supplier<Runnable> call) {
      add(Caller.LIBRARY, feature, "", call);
    }

    private void python(String feature, String expression) {
      add(Caller.PYTHON, feature, expression, null);
    }

    private void against(String name, String function, String more) {
      peer = new Peer(name, input.call(function, more), false);
    }

    private String sparsePeer() {
      return small ? "LAPACK" : model.isHermitian() ? "Lanczos" : "ARPACK";
    }

    void spectrum() {
      against("LAPACK", "eigenvalues", "");
      command("spectrum");
      library("Solver.spectrum", () -> require(solver.spectrum(model).isChecked()));
      python("spectrum", input.call("spectrum", ""));
      peer = null;
      prepared("Spectrum.columns", () -> solver.spectrum(model)::columns);
    }

    void sector() {
      against("LAPACK", "eigenvalues", "sz=" + input.sector());
      library("Solver.sector", () -> require(solver.sector(model, input.sector()).isChecked()));
      python("spectrum(sz)", input.call("spectrum", "sz=" + input.sector()));
      peer = null;
      python("spectrum(charges)", input.call("spectrum", "charges=True"));
      python("spectrum, to_pandas", input.call("spectrum", "") + ".to_pandas()");
      python("spectrum, plot", input.call("spectrum", "") + ".plot()");
    }

    void slowest() {
      against(sparsePeer(), "slowest", "count=10");
      command("spectrum --slowest 10");
      library("Solver.slowest", () -> require(solver.slowest(model, 10).isChecked()));
      python("spectrum(slowest)", input.call("spectrum", "slowest=10"));
    }

    void state() {
      Label label = input.fermiSea();
      command("state", "state --label " + label + options);
      library("Solver.state", () -> solver.state(model, label));
      library("BetheState.of", () -> BetheState.of(model, label));
      command("state --correlations", "state --correlations --label " + label + options);
      library("Eigenvector.correlations", () -> Eigenvector.of(model, label).correlations());
      python("state", input.call("state", "'" + label + "'"));
      library(
          "Model.with and Spins.sz",
          () ->
              model
                  .withCoupling(model.g())
                  .withLevels(model.levels())
                  .withG0(0)
                  .withOmega0(0)
                  .withFamily(model.family())
                  .withSpins(model.spins())
                  .withKind(model.kind())
                  .spins()
                  .sz(label));
    }

    void leading() {
      library("BetheState.leading", () -> BetheState.leading(model));
    }

    void ground() {
      if (small) {
        against("LAPACK", "slowest", "count=1, sz=0");
      }
      library("BetheState.ground", () -> BetheState.ground(model, model.size() / 2));
    }

    void proofs() {
      command("prove");
      library("Proof.of(model)", () -> require(Proof.of(model).isProved()));
      library("Proof.of(label)", () -> require(Proof.of(model, input.fermiSea()).isProved()));
      prepared(
          "Proof.of(sector)",
          () -> {
            Spectrum sector = solver.sector(model, input.sector());
            return () -> require(Proof.of(sector, solver).isProved());
          });
      python("prove", input.call("prove", ""));
    }

    void verifyAndFlow() {
      command("verify");
      String couplings = FeatureInput.list(Arrays.stream(input.couplings()));
      against("LAPACK", "flow", "sz=" + input.sector() + ", couplings=[" + couplings + "]");
      library(
          "SpectralFlow.of",
          () -> SpectralFlow.of(model, input.sector(), input.couplings(), solver));
    }

    void figureAndMerge() {
      command("figure spectrum", "figure spectrum -o figure.png" + options);
      command(
          "merge",
          "spectrum --shard 0/2 -o 0.csv%s ; spectrum --shard 1/2 -o 1.csv%s ; merge 0.csv 1.csv"
              .formatted(options, options));
    }

    void exceptionalPoints() {
      library("ExceptionalPoints.upTo", () -> ExceptionalPoints.upTo(model, solver));
      // The command and the Python call take no other operator.
      if (model.kind() == Model.Kind.LIOUVILLIAN) {
        command("ep", "ep --g-max " + model.g() + input.options());
        python("exceptional_points", input.call("exceptional_points", ""));
      }
    }

    void gap() {
      against(sparsePeer(), "slowest", "count=1");
      command("gap");
      library("Gap.of", () -> Gap.of(model, solver));
      python("gap", input.call("gap", ""));
    }

    void gapStudies() {
      double[] couplings = input.couplings(), spreads = {0.5, 1};
      double[] sizes = IntStream.rangeClosed(3, small ? 10 : 1000).asDoubleStream().toArray(),
          rates = Arrays.stream(sizes).map(Math::sqrt).toArray();
      library("GapLaw.fit", () -> GapLaw.fit(sizes, rates));
      library("GapMap.of", () -> GapMap.of(model, couplings, spreads, solver));
      library(
          "GapEnsemble.of",
          () ->
              GapEnsemble.of(
                  1,
                  20,
                  seed -> model.withLevels(Levels.random(model.size(), seed)).withCoupling(0.7),
                  solver));
      against("LAPACK", "flow", "couplings=[" + FeatureInput.list(Arrays.stream(couplings)) + "]");
      library("GapCurve.of", () -> GapCurve.of(model, couplings, solver));
    }

    void dynamics() {
      String times = FeatureInput.list(Arrays.stream(input.times())),
          observable = input.observable(),
          initial = String.join(",", Collections.nCopies(model.size(), "+x"));
      command(
          "dynamics --frequencies", "dynamics --frequencies --observable " + observable + options);
      library(
          "Expectation.spectrumAt",
          () ->
              Expectation.of(model, initial, observable, solver).spectrumAt(model.levels().get(0)));
      against("QuTiP", "dynamics", "[" + times + "]");
      command("dynamics", "dynamics --at " + times + " --observable " + observable + options);
      library(
          "Expectation.at",
          () -> Expectation.of(model, initial, observable, solver).at(input.times()));
      python(
          "dynamics", input.call("dynamics", "[" + times + "], observable='" + observable + "'"));
    }

    void ratios() {
      prepared(
          "SpacingRatios.pooled",
          () -> {
            List<SpacingRatios> samples =
                Collections.nCopies(100, SpacingRatios.of(model, -1, solver));
            return () -> SpacingRatios.pooled(samples);
          });
      against("LAPACK", "eigenvalues", "sz=-1");
      command("ratios --sz -1");
      library("SpacingRatios.of", () -> SpacingRatios.of(model, -1, solver));
    }

    /** Takes the largest sector of at most 600,000 states. */
    void lowestEnergies() {
      double sz = input.sector();
      while (input.states(sz) > 600_000) {
        sz--;
      }
      peer = new Peer("Lanczos", input.call("slowest", "count=3, sz=" + sz), true);
      command(
          String.format(Locale.ROOT, "lowest 3 of %.0f, G = %.2g", input.states(sz), model.g()),
          "spectrum --slowest 3 --sz " + sz + options);
    }
  }
}
