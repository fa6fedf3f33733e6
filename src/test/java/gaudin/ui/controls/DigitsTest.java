package gaudin.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "−1.234567891 + 0.9876543219 i|30|−1.234567891 + 0.9876543219 i",
        "−1.234567891 + 0.9876543219 i|17|−1.235 + 0.9877 i",
        "−4938.27156 − 10000004100 i|16|−4938.3 − 1e10 i",
        "−1.234567891e−12|9|−1.23e−12",
        "−1.234567891 + 0.9876543219 i|5|…",
        "−12   at g = 0.123456789|18|−12   at g = 0.123"
      })
  void digitsGoAndTheMeaningStays(String text, int room, String expected) {
    assertThat(Digits.shortened(text, shorter -> shorter.length() <= room)).isEqualTo(expected);
  }
}
