package gaudin.io;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.Zoom;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.model.Model;
import gaudin.model.internal.Numbers;
import gaudin.model.internal.Setup;
import gaudin.model.internal.Signal;
import gaudin.model.internal.Sweep;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the command that remakes a figure, for a POSIX shell. */
public final class Commands {
  private Commands() {}

  public static String figure(View view, List<String> more, String fileName) {
    return Stream.of(
            List.of("gaudin", "figure", view.page().id()),
            arguments(view),
            more,
            List.of("-o", fileName))
        .flatMap(List::stream)
        .map(Commands::quoted)
        .collect(Collectors.joining(" "));
  }

  /** Returns the command that gives the numbers of the selected state. */
  public static String state(View view) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "gaudin",
                "state",
                "--levels",
                view.setup().levels(),
                "-g",
                Numbers.exact(view.g()),
                "--label",
                view.selected()));
    addSetup(view.setup(), words);
    return words.stream().map(Commands::quoted).collect(Collectors.joining(" "));
  }

  private static void addSetup(Setup setup, List<String> words) {
    add(words, setup.spread() != 1, "--spread", Numbers.exact(setup.spread()));
    add(words, setup.g0() != 0, "--g0", Numbers.exact(setup.g0()));
    add(words, setup.omega0() != 0, "--omega0", Numbers.exact(setup.omega0()));
    add(words, setup.kind() != Model.Kind.LIOUVILLIAN, "--" + SavedViews.name(setup.kind()));
  }

  private static String quoted(String word) {
    return word.matches("[\\w.,:=+/-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String joined(Collection<? extends Number> numbers) {
    return numbers.stream()
        .map(number -> Numbers.exact(number.doubleValue()))
        .collect(Collectors.joining(","));
  }

  private static List<String> arguments(View view) {
    Setup setup = view.setup();
    boolean gap = view.page() == Page.GAP;
    List<String> words =
        new ArrayList<>(
            List.of(
                "--levels",
                (gap ? setup.withSize(view.gapRange().largestSize()) : setup).levels()));
    add(words, !gap, "-g", Numbers.exact(view.g()));
    addSetup(setup, words);
    add(
        words,
        !view.selected().isEmpty() && !gap && view.page() != Page.DYNAMICS,
        "--label",
        view.selected());
    add(
        words,
        !view.sweep().equals(Sweep.DEFAULT) && !gap,
        "--g-min",
        Numbers.exact(view.sweep().from()),
        "--g-max",
        Numbers.exact(view.sweep().to()));
    switch (view.page()) {
      case SPECTRUM -> addPlane(view.plane(), words);
      case FLOW -> add(words, true, "--sz", Integer.toString(view.sector()));
      case CHARGES -> {}
      case GAP -> {
        add(words, true, "--couplings", joined(view.gapRange().couplings()));
        add(words, view.gapRange().leadingOnly(), "--leading-only");
      }
      case DYNAMICS -> {
        Signal signal = view.signal();
        add(
            words,
            true,
            "--initial",
            String.join(",", signal.directions(setup.size())),
            "--observable",
            signal.letters(setup.size()),
            "--t-max",
            Numbers.exact(signal.duration()),
            "--steps",
            Integer.toString(signal.steps()));
      }
    }
    for (Zoom zoom : view.pageZooms()) {
      add(
          words,
          true,
          "--zoom",
          zoom.panel()
              + ":"
              + joined(List.of(zoom.left(), zoom.right(), zoom.bottom(), zoom.top())));
    }
    add(words, !view.title().isEmpty(), "--title", view.title());
    return words;
  }

  private static void addPlane(Plane plane, List<String> words) {
    String layers = plane.layers().stream().map(SavedViews::name).collect(Collectors.joining(","));
    add(
        words,
        !plane.layers().equals(Plane.DEFAULT.layers()),
        "--layers",
        layers.isEmpty() ? "none" : layers);
    add(words, !plane.hidden().isEmpty(), "--hide", joined(plane.hidden()));
    Double second = plane.secondG();
    if (second != null) {
      add(words, true, "--second-g", Numbers.exact(second));
    }
  }

  private static void add(List<String> words, boolean wanted, String... more) {
    if (wanted) {
      words.addAll(List.of(more));
    }
  }
}
