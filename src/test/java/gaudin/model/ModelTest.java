package gaudin.model;

import static gaudin.model.Family.XXX;
import static gaudin.model.Family.XXZ;
import static gaudin.model.Model.Kind.FULL_LINDBLADIAN;
import static gaudin.model.Model.Kind.LIOUVILLIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class ModelTest {
  private static final Levels LEVELS = Levels.of(0.7, 1.9, 2.6);
  private static final Model MODEL = new Model(LEVELS, 1, 2, 3, LIOUVILLIAN, XXX, Spins.ONE);

  @Test
  void eachWithChangesOneParameter() {
    Levels others = Levels.detunings(-1, 4);
    assertThat(MODEL.withLevels(others))
        .isEqualTo(new Model(others, 1, 2, 3, LIOUVILLIAN, XXX, Spins.ONE));
    assertThat(MODEL.withG0(9)).isEqualTo(new Model(LEVELS, 1, 9, 3, LIOUVILLIAN, XXX, Spins.ONE));
    assertThat(MODEL.withOmega0(9))
        .isEqualTo(new Model(LEVELS, 1, 2, 9, LIOUVILLIAN, XXX, Spins.ONE));
    assertThat(MODEL.withKind(FULL_LINDBLADIAN))
        .isEqualTo(new Model(LEVELS, 1, 2, 3, FULL_LINDBLADIAN, XXX, Spins.ONE));
    assertThat(MODEL.withFamily(XXZ))
        .isEqualTo(new Model(LEVELS, 1, 2, 3, LIOUVILLIAN, XXZ, Spins.ONE));
    assertThat(MODEL.withSpins(Spins.HALF))
        .isEqualTo(new Model(LEVELS, 1, 2, 3, LIOUVILLIAN, XXX, Spins.HALF));
  }

  @Test
  void aChangeThatDoesNotSuitTheRestIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MODEL.withKind(Model.Kind.HERMITIAN))
        .withMessageContaining("no dephasing");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MODEL.withSpins(Spins.of(0.5, 1, 2)).withLevels(Levels.picket(2)))
        .withMessageContaining("3 spins and 2 levels");
  }
}
