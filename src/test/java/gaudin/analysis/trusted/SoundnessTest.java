package gaudin.analysis.trusted;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import gaudin.Dense;
import gaudin.analysis.BetheState;
import gaudin.analysis.trusted.balls.Ball;
import gaudin.analysis.trusted.balls.Disc;
import gaudin.model.Eigenstate;
import gaudin.model.Family;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.solver.Solver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Hands the proof false roots, rows and counts, and checks the two theorems that it rests on. */
class SoundnessTest {
  private static final Model MODEL = Model.of(Levels.of(0.7, 1.9, 2.6), 0.37);
  private static final TotalSpins SITES = sitesOf(MODEL);
  private static final List<BetheState> STATES = states(MODEL, 0);

  private static TotalSpins sitesOf(Model model) {
    return new TotalSpins(
        model,
        IntStream.range(0, model.size()).map(j -> (int) (2 * model.spins().get(j))).toArray());
  }

  private static List<BetheState> states(Model model, int sz) {
    return new Solver()
        .sector(model, sz).states().stream()
            .map(state -> BetheState.of(model, state.label()))
            .toList();
  }

  static Rapidities guess(List<Complex> roots) {
    return new Rapidities(
        new double[roots.size()],
        new double[][] {roots.stream().mapToDouble(Complex::real).toArray()},
        new double[][] {roots.stream().mapToDouble(Complex::imag).toArray()});
  }

  private static Enclosure.Claim claim(BetheState state, double shift) {
    Eigenstate row = state.state();
    return new Enclosure.Claim(
        row.totalSz(),
        row.multiplicity(),
        row.eigenvalue().real() + shift,
        row.eigenvalue().imag());
  }

  private static Enclosure proved(List<Complex> roots) {
    try {
      return Enclosure.ofRapidities(SITES, guess(roots));
    } catch (Unproved unproved) {
      throw new AssertionError(unproved);
    }
  }

  private static @Nullable Cause objection(TotalSpins sites, List<Complex> roots, BetheState row) {
    try {
      return Enclosure.ofRapidities(sites, guess(roots)).judge(claim(row, 0)).cause();
    } catch (Unproved unproved) {
      return unproved.why();
    }
  }

  private static List<Complex> with(List<Complex> roots, int index, Complex value) {
    List<Complex> changed = new ArrayList<>(roots);
    changed.set(index, value);
    return changed;
  }

  private static StateCounter counterOf(Model model, List<BetheState> rows) {
    return new StateCounter(model, rows.stream().map(BetheState::state).toList());
  }

  private static ProvedRows count(Model model, List<Enclosure> states, List<BetheState> rows) {
    StateCounter counter = counterOf(model, rows);
    counter.count(IntStream.range(0, rows.size()).toArray(), states);
    return counter.asSector(0);
  }

  private static List<@Nullable Cause> causes(ProvedRows proof) {
    return proof.verdicts().stream().<@Nullable Cause>map(Verdict::cause).toList();
  }

  private static List<Enclosure> enclosures(List<BetheState> states) {
    return new ArrayList<>(states.stream().map(state -> proved(state.rapidities())).toList());
  }

  @Test
  void theTrueRootsProveTheSectorWhole() {
    ProvedRows proof = count(MODEL, enclosures(STATES), STATES);
    assertThat(causes(proof)).containsOnlyNulls();
    SectorCount sector = proof.sectors().get(0);
    assertThat(sector.proved()).isEqualTo(sector.dimension()).isEqualTo(7);
    assertThat(proof.completeness()).isEqualTo("No state is missing.");
  }

  @Test
  void aMovedRootIsCaught() {
    for (BetheState state : STATES) {
      List<Complex> roots = state.rapidities();
      assertThat(objection(SITES, with(roots, 0, roots.get(0).add(1e-3)), state))
          .isIn(Cause.TOO_WIDE, Cause.NO_ROOT);
      assertThat(objection(SITES, with(roots, 0, roots.get(0).add(30)), state))
          .isEqualTo(Cause.NO_ROOT);
    }
  }

  /** Far from the root, the enclosure rests on Krawczyk's bound, and no longer on rounding. */
  @Test
  void whateverGuessPassesEnclosesAnEigenvalue() {
    List<Complex> dense = Dense.sector(MODEL, 0);
    SplittableRandom random = new SplittableRandom(5);
    int refused = 0, wide = 0;
    for (int trial = 0; trial < 3000; trial++) {
      double move = Math.pow(10, random.nextDouble(-6, 0));
      List<Complex> roots =
          STATES.get(trial % STATES.size()).rapidities().stream()
              .map(
                  root ->
                      root.add(Complex.ofPolar(move * random.nextDouble(), random.nextDouble(7))))
              .toList();
      try {
        Disc disc = Enclosure.ofRapidities(SITES, guess(roots)).eigenvalue();
        assertThat(dense)
            .anyMatch(
                z ->
                    Math.hypot(z.real() - disc.re(), z.imag() - disc.im())
                        <= disc.radius() + 1e-13);
        wide += disc.radius() > 1e-4 ? 1 : 0;
      } catch (Unproved unproved) {
        refused++;
      }
    }
    assertThat(List.of(refused, wide)).allMatch(count -> count > 200);
  }

  @Test
  void rootsOnAPoleOrWithoutAValueAreRefused() {
    BetheState state = STATES.get(0);
    List<Complex> roots = state.rapidities();
    for (Complex bad :
        List.of(
            roots.get(1),
            ofCartesian(1.9, 0),
            Complex.ZERO,
            ofCartesian(Double.NaN, 0),
            ofCartesian(1e200, 0))) {
      assertThat(objection(SITES, with(roots, 0, bad), state)).isEqualTo(Cause.POLE);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Rapidities(new double[2], new double[1][2], new double[2][2]));
  }

  @Test
  void aWrongValueIsRefusedOrGetsARadiusThatCoversIt() {
    BetheState state = STATES.get(0);
    Enclosure enclosure = proved(state.rapidities());
    assertThat(enclosure.judge(claim(state, 1e-10)).reRadius()).isBetween(0.999e-10, 1.01e-10);
    assertThat(enclosure.judge(claim(state, 1e-7)).cause()).isEqualTo(Cause.TOO_WIDE);
    assertThat(enclosure.judge(claim(state, 1e-7)).radius()).isInfinite();
    assertThat(enclosure.judge(claim(state, Double.NaN)).cause()).isEqualTo(Cause.UNCHECKED);
    Enclosure.Claim right = claim(state, 0);
    assertThat(
            List.of(
                new Enclosure.Claim(1, BigInteger.ONE, right.re(), right.im()),
                new Enclosure.Claim(0, BigInteger.TWO, right.re(), right.im())))
        .allMatch(claim -> enclosure.judge(claim).cause() == Cause.MISPLACED);
  }

  @Test
  void aDuplicatedStateIsCaughtWithItsRootsInAnyOrder() {
    List<BetheState> rows = new ArrayList<>(STATES);
    rows.set(5, rows.get(2));
    List<Complex> reordered = new ArrayList<>(rows.get(2).rapidities());
    Collections.rotate(reordered, 1);
    List<Enclosure> states = enclosures(rows);
    states.set(5, proved(with(reordered, 0, reordered.get(0).add(1e-9))));
    ProvedRows proof = count(MODEL, states, rows);
    assertThat(causes(proof))
        .containsExactly(null, null, Cause.NOT_DISTINCT, null, null, Cause.NOT_DISTINCT, null);
    assertThat(proof.sectors().get(0).proved()).isEqualTo(5);
  }

  @Test
  void theMirrorImageOfARealStateIsNoNewState() {
    BetheState real =
        STATES.stream()
            .filter(state -> state.state().eigenvalue().imag() == 0)
            .findFirst()
            .orElseThrow();
    Enclosure state = proved(real.rapidities());
    assertThat(causes(count(MODEL, List.of(state, state.mirrored()), List.of(real, real))))
        .containsOnly(Cause.NOT_DISTINCT);
  }

  @Test
  void aMissingStateIsCaughtHoweverOftenTheOthersAreCounted() {
    List<BetheState> rows = new ArrayList<>(STATES);
    rows.set(6, rows.get(0));
    List<Enclosure> states = enclosures(rows);
    StateCounter counter = counterOf(MODEL, rows);
    counter.count(IntStream.range(0, 6).toArray(), states.subList(0, 6));
    assertThat(counter.asSector(0).sectors().get(0).proved()).isEqualTo(6);
    counter.count(new int[] {6}, states.subList(6, 7));
    assertThat(counter.asSector(0).sectors().get(0).proved()).isEqualTo(1);
    assertThat(counter.asSector(0).isProved()).isFalse();
  }

  @Test
  void enclosuresThatAreOfferedForOtherRowsProveNothing() {
    List<Enclosure> states = enclosures(STATES);
    Collections.rotate(states, 1);
    assertThat(causes(count(MODEL, states, STATES))).containsOnly(Cause.TOO_WIDE);
  }

  @Test
  void oneWholeSectorIsNeitherTheSpectrumNorAnotherSector() {
    StateCounter counter = counterOf(MODEL, STATES);
    counter.count(IntStream.range(0, 7).toArray(), enclosures(STATES));
    assertThat(counter.asSpectrum().completeness()).startsWith("It is not proved");
    assertThatIllegalArgumentException().isThrownBy(() -> counter.asSector(1));
  }

  @Test
  void aTableIsCalledRightOnlyAgainstRowsThatAreProvedComplete() {
    StateCounter counter = counterOf(MODEL, STATES);
    counter.count(IntStream.range(0, 7).toArray(), enclosures(STATES));
    List<Comparison.Entry> table =
        Dense.sector(MODEL, 0).stream()
            .map(z -> new Comparison.Entry(1, z.real(), z.imag(), BigInteger.ONE, 0.0))
            .toList();
    Tolerance tolerance = new Tolerance(1e-8, null);
    assertThat(new Comparison(counter.asSector(0), table, tolerance).agrees()).isTrue();
    assertThat(new Comparison(counter.asSelectedRows(), table, tolerance).agrees()).isFalse();
    assertThat(new Comparison(counter.asSpectrum(), table, tolerance).agrees()).isFalse();
  }

  @Test
  void theEquationsOfASlightlyDifferentModelAreCaught() {
    for (Model other :
        List.of(
            MODEL.withCoupling(0.37 * (1 + 1e-6)),
            MODEL.withLevels(Levels.of(0.7, 1.9 + 1e-6, 2.6)),
            MODEL.withFamily(Family.XXX),
            MODEL.withSpins(Spins.of(0.5, 1, 1.5)),
            MODEL.withKind(Model.Kind.HERMITIAN))) {
      assertThat(STATES)
          .as("%s", other)
          .allMatch(state -> objection(sitesOf(other), state.rapidities(), state) != null);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> count(other, enclosures(STATES), STATES));
    }
  }

  @Test
  void totalSpinsThatTheModelLacksAreRefused() {
    Model repeated = Model.of(Levels.of(1, 1, 2), 1);
    for (int[] totals :
        new int[][] {
          {2, 2, 2}, {6, 0, 2}, {3, 0, 2}, {4, 0, 0}, {4, 0, TotalSpins.LEFT_OUT}, {4, 0}
        }) {
      assertThatIllegalArgumentException().isThrownBy(() -> new TotalSpins(repeated, totals));
    }
  }

  /** Gaudin's formula is why a root's vector is not zero, and the charges are why two differ. */
  @ParameterizedTest
  @EnumSource
  void theNormIsTheDeterminantAndTheChargesAreThoseOfTheMatrices(Family family) throws Unproved {
    Model model = Model.of(family, MODEL.levels(), Spins.of(0.5, 1, 1.5), 0.37);
    TotalSpins sites = sitesOf(model);
    for (BetheState state : states(model, 0)) {
      Rapidities roots = guess(state.rapidities());
      BetheEquations equations = new BetheEquations(sites, roots.lead(), roots.rests(), Disc.ZERO);
      Ball[][] m = equations.negatedJacobian(Disc.ZERO);
      Complex norm = Complex.ZERO;
      for (int a = 0; a < 3; a++) {
        int b = (a + 1) % 3, c = (a + 2) % 3;
        norm = norm.add(value(m[0][a].times(m[1][b].times(m[2][c]).minus(m[1][c].times(m[2][b])))));
      }
      for (Complex root : state.rapidities()) {
        norm = norm.multiply(root.multiply(family.slope()).add(family.offset())).multiply(-2);
      }
      assertThat(squaredVector(model, state.rapidities()).divide(norm).subtract(1).abs())
          .isLessThan(1e-10);

      for (int j = 0; j < 3; j++) {
        double spin = model.spins().get(j), shift = family.slope() * spin;
        for (int k = 0; k < 3; k++) {
          shift +=
              k == j
                  ? 0
                  : 2
                      * model.spins().get(k)
                      * weight(model, j)
                      / (model.levels().get(j) - model.levels().get(k));
        }
        Complex charge =
            value(equations.charges()[j]).multiply(2).subtract(shift).multiply(0.37 * spin);
        assertThat(Dense.eigenvalues(Dense.charge(model, 0, j)))
            .anyMatch(q -> q.subtract(charge).abs() < 1e-10);
      }
    }
  }

  private static Complex value(Ball ball) {
    return ofCartesian(ball.disc().re(), ball.disc().im());
  }

  private static double weight(Model model, int site) {
    return model.family().offset() + model.family().slope() * model.levels().get(site);
  }

  /** Returns ψᵀψ for ψ = Π_a Σ_j √W_j S⁺_j / (ω_j − v_a) |0⟩. */
  private static Complex squaredVector(Model model, List<Complex> roots) {
    Map<List<Integer>, Complex> vector = Map.of(Collections.nCopies(model.size(), 0), Complex.ONE);
    for (Complex root : roots) {
      Map<List<Integer>, Complex> raised = new HashMap<>();
      vector.forEach(
          (occupations, amplitude) -> {
            for (int j = 0; j < model.size(); j++) {
              int n = occupations.get(j);
              List<Integer> next = new ArrayList<>(occupations);
              next.set(j, n + 1);
              double ladder = (n + 1) * Math.max(0, 2 * model.spins().get(j) - n);
              raised.merge(
                  next,
                  amplitude
                      .multiply(Math.sqrt(weight(model, j) * ladder))
                      .divide(root.subtractFrom(model.levels().get(j))),
                  Complex::add);
            }
          });
      vector = raised;
    }
    return vector.values().stream().map(z -> z.multiply(z)).reduce(Complex.ZERO, Complex::add);
  }
}
