package gaudin.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ProofTest {
  private static final Model MODEL = Model.of(Levels.random(5, 3), 0.8);

  @Test
  void theSectorsHoldAllStatesAndThreadsChangeNothing() {
    Proof proof = Proof.of(MODEL);
    assertThat(proof.isProved()).isTrue();
    assertThat(proof.sectors().stream().map(sector -> sector.proved().intValue()))
        .containsExactly(1, 5, 15, 30, 45, 51, 45, 30, 15, 5, 1);
    assertThat(proof.causes()).hasSize(243).containsOnly("");
    Solver single = new Solver().withThreads(1);
    assertThat(Proof.of(single.spectrum(MODEL), single).radii()).isEqualTo(proof.radii());
  }

  @Test
  void aPartClaimsOnlyItself() {
    Solver solver = new Solver();
    BigInteger thirty = BigInteger.valueOf(30);
    assertThat(Proof.of(solver.sector(MODEL, 2), solver).sectors())
        .containsExactly(new Proof.Sector(2, thirty, thirty));
    Proof slowest = Proof.of(solver.slowest(MODEL, 4), solver);
    Proof one = Proof.of(MODEL, new Label("20120"));
    assertThat(slowest.reRadii()).hasSize(4);
    assertThat(one.states().get(0).label().digits()).isEqualTo("20120");
    for (Proof part : new Proof[] {slowest, one}) {
      assertThat(part.sectors()).isEmpty();
      assertThat(Arrays.stream(part.radii()).boxed())
          .allMatch(radius -> radius > 0 && radius < 1e-11);
    }
  }
}
