package gaudin.io;

import gaudin.explorer.Flag;
import gaudin.explorer.Page;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.Zoom;
import gaudin.explorer.export.Export;
import gaudin.explorer.pages.Pages;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the command that remakes a figure, for the shell of this platform. */
public final class Commands {
  private Commands() {}

  public static String figure(Export export, String fileName) {
    return figure(export.request().view(), export.arguments(), fileName);
  }

  public static String figure(View view, List<String> more, String fileName) {
    return Shell.here()
        .line(
            Stream.of(
                    List.of("gaudin", "figure", view.page().id()),
                    arguments(view),
                    more,
                    List.of("-o", fileName.startsWith("-") ? "./" + fileName : fileName))
                .flatMap(List::stream)
                .toList());
  }

  /** Returns the view that the command of a view asks for. All else is at its defaults. */
  static View asCommanded(View view) {
    Page<?, ?, ?> page = view.page();
    boolean slider = page.has(Page.Trait.SLIDER);
    View asked =
        Pages.commanded(
            page,
            page.forCommand(view),
            slider ? view.g() : 0,
            page.has(Page.Trait.SELECTION) ? view.selected() : "",
            view.sweep());
    for (Flag flag : page.flags()) {
      Optional<String> value = flag.read().apply(view);
      asked = value.isPresent() ? flag.write().apply(asked, value.get()) : asked;
    }
    boolean followsModel = !slider || view.sweep().equals(Sweep.fitting(asked.model()));
    return (followsModel ? asked.withFittedSweep() : asked)
        .withZooms(view.pageZooms().stream())
        .withTitle(view.title());
  }

  /** Returns the command that gives the numbers of the selected state. */
  public static String state(View view) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "gaudin",
                "state",
                "--levels",
                view.setup().withFirstSeed().levels(),
                "-g",
                Numbers.exact(view.g()),
                "--label",
                view.selected()));
    addSetup(view.setup(), words);
    return Shell.here().line(words);
  }

  private static void addSetup(Setup setup, List<String> words) {
    Flag.add(words, setup.spread() != 1, "--spread", Numbers.exact(setup.spread()));
    Flag.add(words, setup.g0() != 0, "--g0", Numbers.exact(setup.g0()));
    Flag.add(words, setup.omega0() != 0, "--omega0", Numbers.exact(setup.omega0()));
    Flag.add(words, setup.kind() != Model.Kind.LIOUVILLIAN, "--" + SavedEntry.name(setup.kind()));
    Flag.add(
        words,
        setup.family() != Setup.usualFamily(setup.kind()),
        "--family",
        SavedEntry.name(setup.family()));
    Flag.add(
        words,
        !setup.spins().equals(Setup.usualSpins(setup.kind())),
        "--spins",
        setup.spins().toString());
  }

  private static List<String> arguments(View view) {
    Page<?, ?, ?> page = view.page();
    Setup setup = page.forCommand(view);
    List<String> words = new ArrayList<>(List.of("--levels", setup.levels()));
    Flag.add(words, page.has(Page.Trait.SLIDER), "-g", Numbers.exact(view.g()));
    addSetup(setup, words);
    Flag.add(
        words,
        !view.selected().isEmpty() && page.has(Page.Trait.SELECTION),
        "--label",
        view.selected());
    Flag.add(
        words,
        !view.sweep().equals(Sweep.DEFAULT) && page.has(Page.Trait.SLIDER),
        "--g-min",
        Numbers.exact(view.sweep().from()),
        "--g-max",
        Numbers.exact(view.sweep().to()));
    for (Flag flag : page.flags()) {
      flag.read()
          .apply(view)
          .ifPresent(
              value -> {
                words.add(flag.name());
                Flag.add(words, !flag.parameter().isEmpty(), value);
              });
    }
    for (Zoom shown : view.pageZooms()) {
      Zoom zoom = shown.raised(-page.zoomOffset(view));
      Flag.add(
          words,
          true,
          "--zoom",
          zoom.panel()
              + ":"
              + Flag.joined(List.of(zoom.left(), zoom.right(), zoom.bottom(), zoom.top())));
    }
    Flag.add(words, !view.title().isEmpty(), "--title", view.title());
    return words;
  }
}
