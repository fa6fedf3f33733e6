package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  private static final MathContext MANY = new MathContext(230);

  private static JsonNode state(String options) throws IOException {
    return new ObjectMapper()
        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .readTree(Run.ok("state " + options));
  }

  /** For levels 1 and 4, S^z = −1 has γ = −2.5i − 7.5g ± √(16g² + 2.25 (g + i)²) at real g. */
  @Test
  void twoHundredDigitsSolveTheQuadratic() throws IOException {
    JsonNode eigenvalue = state("--levels 1,4 -g 0.5 --label 01 --digits 200").get("eigenvalue");
    BigDecimal x = eigenvalue.get(0).decimalValue().add(new BigDecimal("3.75"));
    BigDecimal y = eigenvalue.get(1).decimalValue().add(new BigDecimal("2.5"));
    BigDecimal tolerance = new BigDecimal("1e-198");
    assertThat(x.pow(2).subtract(y.pow(2))).isCloseTo(new BigDecimal("2.3125"), within(tolerance));
    assertThat(x.multiply(y).abs()).isCloseTo(new BigDecimal("1.125"), within(tolerance));
    assertThat(eigenvalue.get(0).decimalValue().precision()).isBetween(198, 200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--levels 5000000000,5000001000,5000003000 -g 0.25 --label 201|0.25|0",
        "--levels 1,2,2,3 -g 0.25 --g0 1 --label 0012|0.25|-1",
        "--levels 1,2,3 -g 0.25 --label 222|0.25|3",
        "--levels 1,2,3,5 -g 1 --hermitian --label 0210|-1|-1"
      })
  void theChargesAddUpToAllTheirDigits(String options, BigDecimal g, int sz) throws IOException {
    BigDecimal sum = BigDecimal.ZERO;
    for (JsonNode charge : state(options + " --digits 120").get("charges")) {
      sum = sum.add(charge.get(0).decimalValue(), MANY);
    }
    BigDecimal exact =
        g.multiply(new BigDecimal(sz * sz))
            .add(new BigDecimal(options.contains("hermitian") ? sz : 0));
    assertThat(sum).isCloseTo(exact, within(new BigDecimal("1e-110")));
  }

  /** Two energies agree to 15 digits here. This one is from a dense matrix in 80 digits. */
  @Test
  void aStateInANarrowCrossingHasAllItsDigits() throws IOException {
    JsonNode state =
        state(
            "--hermitian --spins 9/2,7/2 --levels 134.74571005895004,1.9400866255165787E-4 -g 1"
                + " --label 45 --digits 50");
    assertThat(state.get("eigenvalue").get(0).decimalValue())
        .isEqualByComparingTo("2155.9270151465319753897957723095658091144214179027");
  }

  @Test
  void refusesTooMany() {
    Run.of("state --levels 1,2 -g 1 --label 11 --digits 201").assertRefused("1 to 200");
  }
}
