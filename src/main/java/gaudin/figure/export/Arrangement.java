package gaudin.figure.export;

import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.figure.Style;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which panels of a figure a file shows, and how.
 *
 * @param panels their numbers in the order of reading, or none for all
 * @param key whether the colours, lines and symbols are explained
 * @param titles where several name one axis, the last one counts
 */
public record Arrangement(
    List<Integer> panels, Direction direction, Shared shared, boolean key, List<AxisTitle> titles) {
  public static final Arrangement DEFAULT =
      new Arrangement(List.of(), Direction.AUTO, Shared.AUTO, true, List.of());

  /** A journal's panels share a range unasked if each of them fills this much of it. */
  private static final double SIMILAR = 0.6;

  /** How the panels stand. */
  public enum Direction {
    AUTO,
    SIDE,
    STACKED
  }

  /** The axes that take one range in all panels where they show the same quantity. */
  public enum Shared {
    AUTO,
    NONE,
    X,
    Y,
    XY
  }

  public Arrangement {
    panels = List.copyOf(panels);
    // A command gives those of the x axes first.
    titles = titles.stream().sorted(Comparator.comparing(title -> !title.horizontal())).toList();
    if (panels.stream().filter(number -> number >= 0).distinct().count() < panels.size()) {
      throw new InvalidInputException(
          "Panels are counted from 0, and each can be shown only once.");
    }
  }

  /** Reads a list such as 2,3. An empty one stands for all panels. */
  public static List<Integer> parsePanels(String text) {
    return text.isBlank()
        ? List.of()
        : Stream.of(text.split(",", -1))
            .map(word -> Numbers.parseWhole(word.strip(), "A panel"))
            .toList();
  }

  public Arrangement withPanels(List<Integer> value) {
    return new Arrangement(value, direction, shared, key, titles);
  }

  /** Returns the panels that can be chosen, in their usual order. A colour key is not one. */
  public static List<Integer> choices(Figure figure) {
    return figure.rows().stream()
        .flatMap(List::stream)
        .filter(number -> !figure.panels().get(number).isColourKey())
        .toList();
  }

  /** Refuses a panel that the figure does not have. */
  private void requireFit(Figure figure) {
    List<Integer> known = choices(figure);
    IntStream.concat(
            panels.stream().mapToInt(number -> number),
            titles.stream()
                .flatMapToInt(title -> title.panel().stream())
                .filter(number -> number >= figure.panels().size()))
        .filter(number -> !known.contains(number))
        .findFirst()
        .ifPresent(
            number -> {
              throw new InvalidInputException(
                  "This figure has no panel "
                      + number
                      + (known.size() == 1
                          ? "; its only panel is 0."
                          : "; its panels are 0 to " + (known.size() - 1) + "."));
            });
  }

  /** Forgets the panels that a figure has lost since they were chosen. */
  public Arrangement fitting(Figure figure) {
    return new Arrangement(
        panels.stream().filter(choices(figure)::contains).toList(),
        direction,
        shared,
        key,
        titles.stream().filter(title -> title.panel().orElse(0) < figure.panels().size()).toList());
  }

  /** Returns the figure with the chosen panels in their order, and any colour key after them. */
  Figure apply(Figure figure, Style style) {
    requireFit(figure);
    List<Integer> order =
        Stream.concat(
                (panels.isEmpty() ? choices(figure) : panels).stream(),
                IntStream.range(0, figure.panels().size())
                    .filter(number -> key && figure.panels().get(number).isColourKey())
                    .boxed())
            .toList();
    List<Panel> all = order.stream().map(figure.panels()::get).toList();
    return figure
        .withPanels(
            order.stream()
                .map(
                    number -> {
                      Panel panel = figure.panels().get(number);
                      int whole = order.indexOf(panel.detailOf().orElse(-1));
                      return new Panel(
                          titled(sharedAxis(panel, all, true, style), true, number, panel),
                          titled(sharedAxis(panel, all, false, style), false, number, panel),
                          panel.backdrop(),
                          panel.marks().stream().filter(m -> !(m instanceof Mark.Frame)).toList(),
                          panel.weight(),
                          whole < 0 ? OptionalInt.empty() : OptionalInt.of(whole),
                          panel.subject());
                    })
                .toList())
        .framed();
  }

  /** A close-up never takes the range of a whole spectrum. */
  private Axis sharedAxis(Panel panel, List<Panel> all, boolean horizontal, Style style) {
    Function<Panel, Axis> axisOf = horizontal ? Panel::x : Panel::y;
    Axis own = axisOf.apply(panel);
    List<Axis> alike =
        all.stream()
            .filter(other -> other.subject().isEmpty() == panel.subject().isEmpty())
            .map(axisOf)
            .filter(axis -> axis.label().equals(own.label()) && axis.scale() == own.scale())
            .toList();
    Axis common = alike.stream().reduce(own, Axis::union);
    boolean shares =
        switch (shared) {
          case AUTO ->
              style == Style.JOURNAL
                  && alike.stream()
                      .allMatch(
                          axis -> common.share(axis.max()) - common.share(axis.min()) >= SIMILAR);
          case NONE -> false;
          case X -> horizontal;
          case Y -> !horizontal;
          case XY -> true;
        };
    return shares && !own.isBare() ? common : own;
  }

  private Axis titled(Axis axis, boolean horizontal, int number, Panel panel) {
    return title(horizontal, number, panel).map(axis::withLabel).orElse(axis);
  }

  /** Returns the user's title for an axis of a panel. A title for all leaves a colour key alone. */
  public Optional<String> title(boolean horizontal, int number, Panel panel) {
    return titles.stream()
        .filter(title -> title.horizontal() == horizontal)
        .filter(title -> title.panel().orElse(panel.isColourKey() ? -1 : number) == number)
        .filter(title -> !(horizontal ? panel.x() : panel.y()).isBare())
        .map(AxisTitle::text)
        .reduce((earlier, later) -> later);
  }
}
