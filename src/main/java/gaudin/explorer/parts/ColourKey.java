package gaudin.explorer.parts;

import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The bar below a map, which says what each colour stands for. */
public final class ColourKey {
  private static final int STEPS = 60;

  private ColourKey() {}

  /** Takes the axis of the values, and the colour at each share of its length. */
  public static Panel of(Axis values, DoubleFunction<Ink> colour) {
    List<Mark> boxes =
        IntStream.range(0, STEPS)
            .<Mark>mapToObj(
                i ->
                    Mark.Area.box(
                        values.valueAt((double) i / STEPS),
                        values.valueAt((i + 1.0) / STEPS),
                        0,
                        1,
                        colour.apply((i + 0.5) / STEPS)))
            .toList();
    return Panel.of(values, Axis.bare(0, 1), boxes);
  }
}
