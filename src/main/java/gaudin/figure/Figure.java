package gaudin.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A figure as plain data.
 *
 * @param title typed by the user, and never interpreted
 * @param caption its parameters in words
 * @param legend the colours of the sectors, if it uses them
 */
public record Figure(String title, String caption, Legend legend, List<Panel> panels) {
  /** One entry of the legend, by the number that people know it by. */
  public record Sector(double number, Ink ink, boolean shown) {}

  /** The sectors, rising, under what tells them apart. */
  public record Legend(String heading, List<Sector> sectors) {}

  public static Figure of(String caption, List<Panel> panels) {
    return new Figure("", caption, new Legend("", List.of()), panels);
  }

  /** Returns the numbers of the panels in each row. A detail stands beside its whole. */
  public List<List<Integer>> rows() {
    List<List<Integer>> rows = new ArrayList<>();
    for (int i = 0; i < panels.size(); i++) {
      OptionalInt whole = OptionalInt.of(i);
      if (panels.get(i).detailOf().isEmpty()) {
        List<Integer> row =
            IntStream.concat(
                    whole.stream(),
                    IntStream.range(0, panels.size())
                        .filter(k -> panels.get(k).detailOf().equals(whole)))
                .boxed()
                .toList();
        rows.add(row);
      }
    }
    return rows;
  }

  public Figure withPanels(List<Panel> others) {
    return new Figure(title, caption, legend, List.copyOf(others));
  }

  /** Frames each detail in its whole. */
  public Figure framed() {
    List<Panel> framed = new ArrayList<>(panels);
    for (Panel detail : panels) {
      detail.detailOf().ifPresent(whole -> framed.set(whole, framed.get(whole).framing(detail)));
    }
    return withPanels(framed);
  }
}
