package gaudin.explorer.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.explorer.Page;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.pages.Pages;
import gaudin.figure.Style;
import gaudin.figure.export.Arrangement;
import gaudin.figure.export.AxisTitle;
import gaudin.figure.export.Sheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The choices of each tab's last export, in a saved view. Their keys are spelled out here. */
public final class SavedSheets {
  private SavedSheets() {}

  public static void save(View view, ObjectNode root) {
    ArrayNode sheets = root.putArray("exports");
    for (Page<?, ?, ?> page : Pages.ALL) {
      view.withPage(page)
          .sheet()
          .ifPresent(sheet -> save(sheet, sheets.addObject().put("page", page.id())));
    }
  }

  private static void save(Sheet sheet, ObjectNode keys) {
    Arrangement arrangement = sheet.arrangement();
    keys.put("size", sheet.size())
        .put("scale", sheet.scale())
        .put("style", SavedEntry.name(sheet.style()))
        .put("dark", sheet.dark())
        .put("transparent", sheet.transparent())
        .put("arrange", SavedEntry.name(arrangement.direction()))
        .put("share", SavedEntry.name(arrangement.shared()))
        .put("key", arrangement.key());
    arrangement.panels().forEach(keys.putArray("panels")::add);
    ArrayNode titles = keys.putArray("axis_titles");
    for (AxisTitle title : arrangement.titles()) {
      ObjectNode entry = titles.addObject().put("axis", axisName(title.horizontal()));
      title.panel().ifPresent(panel -> entry.put("panel", panel));
      entry.put("text", title.text());
    }
  }

  private static String axisName(boolean horizontal) {
    return horizontal ? "x" : "y";
  }

  public static Map<Page<?, ?, ?>, Sheet> load(SavedEntry root) {
    Map<Page<?, ?, ?>, Sheet> sheets = new HashMap<>();
    if (!root.isOlderThan(7)) {
      for (SavedEntry keys : root.get("exports").list(entry -> entry)) {
        sheets.put(keys.get("page").choice(Pages.ALL, Page::id), sheet(keys));
      }
    }
    return sheets;
  }

  private static Sheet sheet(SavedEntry keys) {
    return new Sheet(
        keys.get("size").text(),
        keys.get("scale").number(),
        keys.get("style").choice(Style.values()),
        keys.get("dark").flag(),
        keys.get("transparent").flag(),
        new Arrangement(
            keys.get("panels").list(SavedEntry::whole),
            keys.get("arrange").choice(Arrangement.Direction.values()),
            keys.get("share").choice(Arrangement.Shared.values()),
            keys.get("key").flag(),
            keys.get("axis_titles").list(SavedSheets::title)));
  }

  private static AxisTitle title(SavedEntry keys) {
    return new AxisTitle(
        keys.get("axis").choice(List.of(true, false), SavedSheets::axisName),
        keys.get("panel").node().isMissingNode()
            ? OptionalInt.empty()
            : OptionalInt.of(keys.get("panel").whole()),
        keys.get("text").text());
  }
}
