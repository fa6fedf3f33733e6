package gaudin.io.tables;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void anyTextReadsBack() throws IOException {
    String text = "a \"quoted\" back\\slash,\na line and \u0001 ω";
    String json = new Json().put(text, text).document();
    assertThat(new ObjectMapper().readTree(json).get(text).asText()).isEqualTo(text);
  }

  @Test
  void aDocumentHasALineForEachKey() {
    Json inner = new Json().put("z", Complex.ofCartesian(0.1, -0.0)).put("none", null);
    assertThat(new Json().put("sz", Json.spin(-1)).put("inner", inner).document())
        .isEqualTo("{\n  \"sz\": -1,\n  \"inner\": {\"z\": [0.1, 0.0], \"none\": null}\n}\n");
  }
}
