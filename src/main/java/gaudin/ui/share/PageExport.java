package gaudin.ui.share;

import gaudin.explorer.PageOption;
import gaudin.explorer.View;
import gaudin.explorer.export.FigureRequest;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.ExportGate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;

/**
 * The export of the open tab while its dialog is shown. It follows the window, with layers of its
 * own.
 */
final class PageExport {
  private final ExportGate gate;
  private final ExportPreview preview;

  /** The layers that were switched in the dialog, by their ids. */
  private final Map<String, Boolean> switched = new HashMap<>();

  private FigureRequest previewed;

  PageExport(ExportGate gate) {
    this.gate = gate;
    FigureRequest first = gate.inHand();
    preview = new ExportPreview(first.view());
    previewed = first.unframed();
    computePreview();
  }

  ExportPreview preview() {
    return preview;
  }

  private static List<PageOption.Check> layersOf(View view) {
    return view.page().options().stream()
        .flatMap(
            option -> option instanceof PageOption.Check check ? Stream.of(check) : Stream.empty())
        .filter(check -> check.layer() && check.applies().test(view))
        .toList();
  }

  /** Returns the request for the view in hand, with the chosen layers. */
  FigureRequest request() {
    FigureRequest inHand = gate.inHand();
    View view = inHand.view();
    for (PageOption.Check layer : layersOf(view)) {
      Boolean shown = switched.get(layer.id());
      if (shown != null && !shown.equals(layer.read().apply(view))) {
        view = layer.write().apply(view, shown);
      }
    }
    return inHand.withView(view);
  }

  /** Brings the preview in step with the window. */
  void follow() {
    FigureRequest request = request();
    if (!request.unframed().equals(previewed)) {
      previewed = request.unframed();
      computePreview();
    }
    preview.frame(request.view());
  }

  private void computePreview() {
    preview.await();
    gate.preview(previewed, preview::show, preview::refuse);
  }

  /** Returns a check box for each layer that the figure can have. */
  List<Node> layers() {
    return layersOf(previewed.view()).stream().map(this::box).toList();
  }

  private Node box(PageOption.Check layer) {
    CheckBox box =
        Controls.named(
            new CheckBox(layer.name()), "export-" + layer.id(), layer.name(), layer.help());
    box.setSelected(layer.read().apply(previewed.view()));
    box.setOnAction(
        event -> {
          switched.put(layer.id(), box.isSelected());
          follow();
        });
    return box;
  }
}
