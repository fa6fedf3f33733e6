package gaudin.explorer;

import gaudin.model.input.Numbers;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * An option of the figure command.
 *
 * @param parameter what its value is called, or nothing if it takes none
 * @param read the value that remakes a view, if the option is needed for that
 */
public record Flag(
    String name,
    String parameter,
    String help,
    Function<View, Optional<String>> read,
    BiFunction<View, String, View> write) {

  /** Returns a value if it is wanted. */
  public static Optional<String> when(boolean wanted, String value) {
    return wanted ? Optional.of(value) : Optional.empty();
  }

  /** Adds words to a list if they are wanted. */
  public static void add(List<String> words, boolean wanted, String... more) {
    if (wanted) {
      words.addAll(List.of(more));
    }
  }

  public static String joined(Collection<? extends Number> numbers) {
    return numbers.stream()
        .map(number -> Numbers.exact(number.doubleValue()))
        .collect(Collectors.joining(","));
  }
}
