package gaudin.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import gaudin.figure.Figure;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.numerics.Cancellation;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The numbers behind a figure, as CSV or JSON. */
final class PlottedData {
  private record Series(
      String name,
      int from,
      int to,
      IntToDoubleFunction x,
      IntToDoubleFunction y,
      IntFunction<String> labels,
      @Nullable IntToDoubleFunction value) {}

  private PlottedData() {}

  /** A detail only repeats the points of its whole. */
  private static List<Panel> wholePanels(Figure figure) {
    return figure.panels().stream().filter(panel -> panel.detailOf().isEmpty()).toList();
  }

  private static Series series(Mark.Points points) {
    return new Series(
        points.series(),
        points.from(),
        points.to(),
        points::xAt,
        i -> points.y()[i],
        points.names(),
        null);
  }

  private static List<Series> series(Panel panel) {
    List<Series> all = new ArrayList<>();
    for (Mark mark : panel.allMarks()) {
      if (mark instanceof Mark.Points points) {
        all.add(series(points));
      } else if (mark instanceof Mark.DataOnly data) {
        data.points().get().map(PlottedData::series).forEach(all::add);
      } else if (mark instanceof Mark.Curve curve) {
        all.add(
            new Series(
                curve.series(),
                0,
                curve.x().length,
                i -> curve.x()[i],
                i -> curve.y()[i],
                i -> curve.state(),
                null));
      } else if (mark instanceof Mark.Cells map) {
        List<Mark.Cell> cells = map.cells();
        all.add(
            new Series(
                map.series(),
                0,
                cells.size(),
                i -> cells.get(i).x(),
                i -> cells.get(i).y(),
                i -> "",
                i -> cells.get(i).value()));
      }
    }
    return all.stream()
        .filter(series -> !series.name.isEmpty() && series.to > series.from)
        .toList();
  }

  /** Title, parameters and command are filled on the first row only. A map adds a column. */
  static void writeCsv(Figure figure, String command, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    boolean mapped =
        figure.panels().stream()
            .flatMap(panel -> panel.allMarks().stream())
            .anyMatch(Mark.Cells.class::isInstance);
    out.write(
        "panel,series,label,x,y,x_axis,y_axis,title,parameters,command"
            + (mapped ? ",value\n" : "\n"));
    String about = text(figure.title()) + "," + text(figure.caption()) + "," + text(command);
    for (int p = 0; p < wholePanels(figure).size(); p++) {
      Panel panel = wholePanels(figure).get(p);
      for (Series series : series(panel)) {
        Cancellation.check();
        for (int i = series.from; i < series.to; i++) {
          out.write(
              p
                  + ","
                  + series.name
                  + ","
                  + series.labels.apply(i)
                  + ","
                  + series.x.applyAsDouble(i)
                  + ","
                  + series.y.applyAsDouble(i)
                  + ","
                  + panel.x().label()
                  + ","
                  + panel.y().label()
                  + ","
                  + about
                  + (!mapped
                      ? ""
                      : series.value == null ? "," : "," + series.value.applyAsDouble(i))
                  + "\n");
          about = ",,";
        }
      }
    }
    out.flush();
  }

  /** Quotes a field. An apostrophe stops a spreadsheet from running it as a formula. */
  private static String text(String value) {
    return "\""
        + (value.matches("(?s)\\s*[=+@-].*") ? "'" : "")
        + value.replace("\"", "\"\"")
        + "\"";
  }

  static void writeJson(Figure figure, String command, OutputStream stream) throws IOException {
    try (JsonGenerator json =
        new JsonFactory()
            .createGenerator(stream)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      json.writeStartObject();
      json.writeStringField("title", figure.title());
      json.writeStringField("parameters", figure.caption());
      json.writeStringField("command", command);
      json.writeArrayFieldStart("panels");
      for (Panel panel : wholePanels(figure)) {
        json.writeStartObject();
        json.writeStringField("x_axis", panel.x().label());
        json.writeStringField("y_axis", panel.y().label());
        json.writeArrayFieldStart("series");
        for (Series series : series(panel)) {
          writeSeries(json, series);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeSeries(JsonGenerator json, Series series) throws IOException {
    Cancellation.check();
    int count = series.to - series.from;
    json.writeStartObject();
    json.writeStringField("series", series.name);
    json.writeFieldName("label");
    json.writeArray(
        IntStream.range(series.from, series.to).mapToObj(series.labels).toArray(String[]::new),
        0,
        count);
    json.writeFieldName("x");
    json.writeArray(
        IntStream.range(series.from, series.to).mapToDouble(series.x).toArray(), 0, count);
    json.writeFieldName("y");
    json.writeArray(
        IntStream.range(series.from, series.to).mapToDouble(series.y).toArray(), 0, count);
    if (series.value != null) {
      json.writeFieldName("value");
      json.writeArray(
          IntStream.range(series.from, series.to).mapToDouble(series.value).toArray(), 0, count);
    }
    json.writeEndObject();
  }
}
