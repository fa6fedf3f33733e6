package gaudin.ui.controls;

import gaudin.model.input.Numbers;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.scene.control.TableCell;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** Fits text with numbers into a width by rounding them, so that no sign, exponent or i is cut. */
public final class Digits {
  /** Short whole numbers, such as counts and sectors, are exact and stay. */
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.\\d+|\\d{6,})(e[−-]?\\d+)?");

  private static final int MOST = 16;

  private Digits() {}

  public static String fitted(String text, Font font, double width) {
    return shortened(text, fitting(font, width));
  }

  /** Cuts a list after a whole item and says so, since its start would pass for all of it. */
  public static String fittedList(String list, Font font, double width) {
    Predicate<String> fits = fitting(font, width);
    if (!list.contains(",") || fits.test(list)) {
      return list;
    }
    String shown = "…";
    for (int end = list.indexOf(',') + 1;
        end > 0 && fits.test(list.substring(0, end) + "…");
        end = list.indexOf(',', end) + 1) {
      shown = list.substring(0, end) + "…";
    }
    return shown.equals("…") ? list : shown;
  }

  private static Predicate<String> fitting(Font font, double width) {
    Text ruler = new Text();
    ruler.setFont(font);
    return text -> {
      ruler.setText(text);
      return ruler.getLayoutBounds().getWidth() <= width;
    };
  }

  /** Returns the text with as many digits as fit, or an ellipsis if not even one does. */
  public static String shortened(String text, Predicate<String> fits) {
    if (fits.test(text) || !NUMBER.matcher(text).find()) {
      return text;
    }
    return IntStream.iterate(MOST, digits -> digits > 0, digits -> digits - 1)
        .mapToObj(
            digits ->
                NUMBER
                    .matcher(text)
                    .replaceAll(
                        number ->
                            Numbers.rounded(Numbers.parse(number.group(), "A number"), digits)))
        .distinct()
        .filter(fits)
        .findFirst()
        .orElse("…");
  }

  /** Returns the room for text in a field, or no limit before it has been laid out. */
  public static double room(Region field) {
    return field.getWidth() == 0
        ? Double.POSITIVE_INFINITY
        : field.getWidth() - field.snappedLeftInset() - field.snappedRightInset() - 2;
  }

  /** Returns a table cell for numbers. */
  public static <S> TableCell<S, String> cell() {
    return new TableCell<>() {
      @Override
      protected void updateItem(@Nullable String item, boolean empty) {
        super.updateItem(item, empty);
        fit();
      }

      @Override
      public void resize(double width, double height) {
        super.resize(width, height);
        fit();
      }

      private void fit() {
        setText(isEmpty() || getItem() == null ? "" : fitted(getItem(), getFont(), room(this)));
      }
    };
  }
}
