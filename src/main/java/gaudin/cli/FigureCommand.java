package gaudin.cli;

import gaudin.explorer.Page;
import gaudin.explorer.SharedResults;
import gaudin.explorer.View;
import gaudin.explorer.Zoom;
import gaudin.explorer.export.Animation;
import gaudin.explorer.export.Export;
import gaudin.explorer.export.FigureRequest;
import gaudin.explorer.pages.Gallery;
import gaudin.explorer.pages.Pages;
import gaudin.figure.export.FigureFormat;
import gaudin.figure.export.Sheet;
import gaudin.io.AtomicFile;
import gaudin.io.Commands;
import gaudin.io.SavedViews;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import gaudin.solver.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "figure",
    description =
        "Write a figure: -o ends in .png, .svg or .pdf, in .gif for a sweep of g, or in .csv or"
            + " .json for its data.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  gaudin figure spectrum --levels picket:8 -g 1 -o spectrum.png",
      "  gaudin figure paper-2 --style journal -o figure2.pdf"
    })
final class FigureCommand extends OutputCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  String name = "";

  @Option(
      names = "--view",
      paramLabel = "FILE",
      description =
          "Remake a saved view, or an exported PNG, SVG or PDF. A NAME then chooses another of its"
              + " tabs.")
  @Nullable Path saved;

  @Mixin(name = "view")
  ViewOptions options;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "png, svg, pdf, gif, csv or json, in place of the ending of -o.")
  @Nullable FigureFormat chosenFormat;

  @Option(names = "--title", paramLabel = "TEXT", description = "A title above the figure.")
  String title = "";

  @Option(
      names = "--zoom",
      paramLabel = "P:X0,X1,Y0,Y1",
      description =
          "The ranges of panel P, counted from 0, with slow modes last. Sectors are given as S^z.")
  List<String> zooms = new ArrayList<>();

  @Mixin SheetOptions paper;

  @Option(
      names = "--verify",
      description = "spectrum: ring the eigenvalues that dense matrices give, as 'verify' does.")
  boolean verify;

  @Option(names = "--frames", paramLabel = "N", description = "The frames of a GIF (default: 60).")
  int frames = Animation.DEFAULT_FRAMES;

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Pages.ids().stream(), Gallery.entries().stream().map(Gallery.Entry::id))
          .iterator();
    }
  }

  @Override
  AtomicFile.Body compute(Solver solver) {
    FigureFormat format = format();
    SavedViews.Saved source =
        saved == null
            ? new SavedViews.Saved(view(format), Optional.empty(), false, false)
            : savedView(saved);
    View view = zoomed(source.view());
    view = title.isEmpty() ? view : view.withTitle(title);
    if (view.on(Pages.SPECTRUM).slowest() > 0 && options.singleModes) {
      throw new InvalidInputException(
          "Both --slowest and --single-modes are given; keep one of them.");
    }
    String usualSize = saved == null && Pages.named(name).isEmpty() ? "column" : Sheet.DEFAULT_SIZE;
    Export export =
        new Export(
            new FigureRequest(
                view, options.singleModes || source.singleModes(), verify || source.verifies()),
            format,
            paper.sheet(view.sheet(), usualSize, format),
            frames);
    String file = output == null ? "" : String.valueOf(output.getFileName());
    String command =
        Commands.figure(export, format.ends(file) ? file : view.page().id() + format.ending());
    return out ->
        export.write(command, SavedViews.embedded(export), new SharedResults(), solver, out);
  }

  private FigureFormat format() {
    if (outputName == null) {
      throw new InvalidInputException(
          "The output file is missing. Give -o, such as -o figure.png.");
    }
    if (chosenFormat != null) {
      return chosenFormat;
    }
    if (output == null) {
      throw new InvalidInputException(
          "Standard output has no ending to name the format. Give it, such as --format svg.");
    }
    return FigureFormat.of(output);
  }

  private View view(FigureFormat format) {
    for (Gallery.Entry entry : Gallery.entries()) {
      if (entry.id().equals(name)) {
        requireNoViewOptions(name, entry.view().page());
        return entry.view();
      }
    }
    Page<?, ?, ?> page = page();
    View view = PageFlags.apply(spec, options.view(page));
    boolean needsCoupling = format != FigureFormat.GIF && page.has(Page.Trait.ONE_COUPLING);
    return needsCoupling ? view.withG(options.model.coupling()) : view;
  }

  private Page<?, ?, ?> page() {
    return Pages.named(name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    (name.isEmpty()
                            ? "Give the NAME of a figure, or --view FILE."
                            : "There is no figure '" + Numbers.brief(name) + "'.")
                        + " The names are "
                        + String.join(", ", saved == null ? new Names() : Pages.ids())
                        + "."));
  }

  private SavedViews.Saved savedView(Path file) {
    SavedViews.Saved read = SavedViews.open(file);
    Page<?, ?, ?> page = name.isEmpty() ? read.view().page() : page();
    requireNoViewOptions("A saved view", page);
    return page.equals(read.view().page())
        ? read
        : new SavedViews.Saved(read.view().withPage(page), read.panes());
  }

  private void requireNoViewOptions(String source, Page<?, ?, ?> page) {
    List<String> given =
        Stream.concat(matchedOptions("view").stream(), PageFlags.given(spec)).toList();
    if (!given.isEmpty()) {
      throw new InvalidInputException(
          source
              + " has fixed parameters, so "
              + given.get(0)
              + " does not apply. Use 'figure "
              + page.id()
              + "' to choose your own.");
    }
  }

  private View zoomed(View view) {
    View result = view;
    for (String zoom : zooms) {
      String[] parts = zoom.split("[:,]", -1);
      if (parts.length != 5) {
        throw new InvalidInputException(
            "The zoom '"
                + Numbers.brief(zoom)
                + "' is not understood; give a panel and four numbers, such as 0:-10,0,-5,5.");
      }
      IntToDoubleFunction edge = i -> Numbers.parse(parts[i], "An edge of the zoom");
      result =
          result.withZoom(
              new Zoom(
                      view.page(),
                      Numbers.parseWhole(parts[0], "The panel"),
                      edge.applyAsDouble(1),
                      edge.applyAsDouble(2),
                      edge.applyAsDouble(3),
                      edge.applyAsDouble(4))
                  .raised(view.page().zoomOffset(view)));
    }
    return result;
  }
}
