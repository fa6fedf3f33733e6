package gaudin.explorer;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A control of a page, described without any toolkit. */
public sealed interface PageOption {
  /**
   * A text field above the figure.
   *
   * @param applies it is hidden where this does not hold
   * @param write throws {@link InvalidInputException} on bad text
   */
  record Text(
      String id,
      Function<View, String> name,
      String help,
      int columns,
      Predicate<View> applies,
      Function<View, String> read,
      BiFunction<View, String, View> write)
      implements PageOption {
    /** Makes one that every model has, under one name. */
    public Text(
        String id,
        String name,
        String help,
        int columns,
        Function<View, String> read,
        BiFunction<View, String, View> write) {
      this(id, view -> name, help, columns, view -> true, read, write);
    }
  }

  /**
   * A check box.
   *
   * @param layer whether it belongs in the list of layers, and not above the figure
   * @param applies it is hidden where this does not hold
   */
  record Check(
      String id,
      String name,
      String help,
      boolean layer,
      Predicate<View> applies,
      Function<View, Boolean> read,
      BiFunction<View, Boolean, View> write)
      implements PageOption {}

  /** A list of usual values for the text field before it. */
  record Suggestions(
      String id,
      String name,
      String help,
      List<String> values,
      BiFunction<View, String, View> write)
      implements PageOption {}

  /** A button, which is hidden where it would change nothing. */
  record Action(String id, String name, String help, UnaryOperator<View> change)
      implements PageOption {}

  /** A line of explanation. */
  record Hint(Function<View, String> text) implements PageOption {}

  /** The legend of S^z, which also hides sectors. */
  record Sectors() implements PageOption {}
}
