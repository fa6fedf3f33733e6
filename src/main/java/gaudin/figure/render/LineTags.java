package gaudin.figure.render;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds places for the tags of straight lines, where no tag can be taken for another line's. */
final class LineTags {
  /** Each corner of a tag is at most this share as far from its own line as from any other. */
  private static final double NEARER = 0.9;

  private static final double STEP = 0.02;

  private record Tagged(String text, Line2D line) {}

  private final List<Tagged> all = new ArrayList<>();

  /** Several lines may have the same text. */
  void add(String text, Line2D line) {
    all.add(new Tagged(text, line));
  }

  List<String> texts() {
    return all.stream().map(Tagged::text).distinct().toList();
  }

  /** Returns the honest places for a text of this size, from the far end of each of its lines. */
  Stream<Box> places(String text, double width, double height) {
    return all.stream()
        .filter(own -> own.text.equals(text))
        .flatMap(
            own ->
                Stream.of(true, false)
                    .flatMap(
                        right ->
                            DoubleStream.iterate(1, share -> share > 0.2, share -> share - STEP)
                                .mapToObj(share -> touching(own.line, share, right, width, height)))
                    .filter(place -> isHonest(place, own)));
  }

  /** Returns the box whose corner touches a point of a line, to its right or its left. */
  private static Box touching(
      Line2D line, double share, boolean right, double width, double height) {
    double dx = line.getX2() - line.getX1(), dy = line.getY2() - line.getY1();
    double x = line.getX1() + share * dx, y = line.getY1() + share * dy, gap = 0.2 * height;
    boolean falling = dx * dy > 0;
    return new Box(
        right ? x + gap : x - gap - width,
        falling == right ? y - gap - height : y + gap,
        width,
        height);
  }

  private boolean isHonest(Box place, Tagged own) {
    for (double x : new double[] {place.left(), place.right()}) {
      for (double y : new double[] {place.top(), place.bottom()}) {
        double distance = own.line.ptSegDist(x, y);
        if (all.stream()
            .anyMatch(
                other ->
                    !other.text.equals(own.text)
                        && NEARER * other.line.ptSegDist(x, y) < distance)) {
          return false;
        }
      }
    }
    return true;
  }
}
