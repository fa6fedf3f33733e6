package gaudin.figure.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypefaceTest {
  @Test
  void rightToLeftWordsKeepTheirOrderAcrossFonts() {
    // The bundled font has Hebrew, but no Syriac.
    assertThat(Typeface.runs("gap ܐܒ ܓܕ שלום end"))
        .extracting(Typeface.Run::text)
        .containsExactly("gap ", " שלום", "ܓܕ", " ", "ܐܒ", " end");
  }
}
