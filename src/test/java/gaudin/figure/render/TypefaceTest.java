package gaudin.figure.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypefaceTest {
  @Test
  void rightToLeftWordsKeepTheirOrderAcrossFonts() {
    // The bundled font has Hebrew, but no Syriac.
    assertThat(Typeface.SANS.set("gap ܐܒ ܓܕ שלום end", 12).runs())
        .extracting(TextLine.Run::text)
        .containsExactly("gap ", " שלום", "ܓܕ", " ", "ܐܒ", " end");
  }
}
