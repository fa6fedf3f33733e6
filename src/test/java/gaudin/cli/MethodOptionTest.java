package gaudin.cli;

import static java.lang.Double.parseDouble;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class MethodOptionTest {
  private static final String SPECTRUM = "spectrum --levels 1,2.3,3.1,4.7 -g 0.7 --method ";

  @Test
  void bothForcedMethodsGiveEachLabelTheSameEigenvalue() {
    Map<String, Complex> charges = eigenvalues("charges"), rapidities = eigenvalues("rapidities");
    assertThat(charges).hasSize(81).containsOnlyKeys(rapidities.keySet());
    charges.forEach(
        (label, value) ->
            assertThat(value.subtract(rapidities.get(label)).abs()).as(label).isLessThan(1e-9));
  }

  private static Map<String, Complex> eigenvalues(String method) {
    return Run.rows(SPECTRUM + method, "label,sz,re,im").stream()
        .collect(
            Collectors.toMap(
                row -> row[0],
                row -> Complex.ofCartesian(parseDouble(row[2]), parseDouble(row[3]))));
  }

  @Test
  void aForcedMethodUsesOnlyItsOwnEquations() {
    assertThat(Run.of(SPECTRUM + "charges --stats").err())
        .contains("eigenvalue-based")
        .doesNotContain("rapidities");
    assertThat(Run.of(SPECTRUM + "rapidities --stats").err())
        .contains("rapidities")
        .doesNotContain("eigenvalue-based");
  }

  @Test
  void aForcedMethodThatCannotReachTheDigitsSaysSo() {
    String singular = "spectrum --hermitian --levels picket:3 -g 1";
    Run forced = Run.of(singular + " --method rapidities");
    assertThat(forced.status()).isEqualTo(1);
    assertThat(forced.out()).isEmpty();
    assertThat(forced.err()).contains("--method rapidities cannot reach the promised digits");
    assertThat(Run.rows(singular + " --method auto", "label")).hasSize(27);
  }

  @Test
  void anUnknownMethodIsRefusedWithTheChoices() {
    Run.of(SPECTRUM + "dense").assertRefused("auto, charges or rapidities");
  }

  @Test
  void aStateNamesItsEquations() {
    assertThat(Run.ok("state --levels picket:4 -g 0.7 --label 1201"))
        .containsPattern("\"method\": ?\"eigenvalue-based equations");
    assertThat(Run.ok("state --levels picket:100 -g 1 --label leading"))
        .containsPattern("\"method\": ?\"rapidities");
  }
}
