package gaudin.io.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import gaudin.explorer.SavedEntry;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** One JSON object. It uses Jackson's generator alone, since the mapper is slow to load. */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_CONTENT).build();

  private final Map<String, @Nullable Object> keys = new LinkedHashMap<>();

  private interface Body {
    void write(JsonGenerator out) throws IOException;
  }

  /** Takes text, a number, a truth value, another object, or a list of such. */
  Json put(String key, @Nullable Object value) {
    keys.put(key, value);
    return this;
  }

  Json putModel(Model model) {
    return put("model", SavedEntry.name(model.kind()))
        .put("levels", Arrays.stream(model.levels().toArray()).boxed().toList())
        .put("g", model.g())
        .put("g0", model.g0())
        .put("omega0", model.omega0())
        .put("family", SavedEntry.name(model.family()))
        .put(
            "site_spins",
            IntStream.range(0, model.size()).mapToObj(j -> spin(model.spins().get(j))).toList());
  }

  /** Returns a spin or a sector, which is written with no point if it is whole. */
  static BigDecimal spin(double value) {
    return new BigDecimal(Numbers.exact(value));
  }

  String line() {
    return text(false, out -> write(this, out));
  }

  /** Returns a whole file, with a line for each key. */
  String document() {
    return text(true, out -> write(this, out)) + "\n";
  }

  /** Writes the same without holding it in memory. */
  void writeDocument(OutputStream stream) throws IOException {
    try (JsonGenerator out = FACTORY.createGenerator(stream)) {
      write(
          this,
          out.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setPrettyPrinter(new Spacing(true)));
      out.writeRaw('\n');
    }
  }

  /** Returns the start of this object, up to the bracket of a last list that is written later. */
  String opening(String list) {
    return text(
        false,
        out -> {
          writeKeys(out);
          out.writeArrayFieldStart(list);
        });
  }

  private static String text(boolean tall, Body body) {
    StringWriter text = new StringWriter(256);
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      body.write(out.setPrettyPrinter(new Spacing(tall)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void writeKeys(JsonGenerator out) throws IOException {
    out.writeStartObject();
    for (Map.Entry<String, @Nullable Object> entry : keys.entrySet()) {
      out.writeFieldName(entry.getKey());
      write(entry.getValue(), out);
    }
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Double number) {
      out.writeNumber(Decimals.of(number));
    } else if (value instanceof Complex number) {
      write(List.of(number.real(), number.imag()), out);
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Json object) {
      object.writeKeys(out);
      out.writeEndObject();
    } else {
      out.writeObject(value);
    }
  }

  /** A blank after each comma and colon, and if tall a line for each outermost key. */
  private static final class Spacing extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    private final boolean tall;

    Spacing(boolean tall) {
      this.tall = tall;
    }

    private boolean breaks(JsonGenerator out) {
      return tall && out.getOutputContext().getNestingDepth() == 1;
    }

    @Override
    public void writeStartObject(JsonGenerator out) throws IOException {
      out.writeRaw(breaks(out) ? "{\n  " : "{");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
      out.writeRaw(breaks(out) ? ",\n  " : ", ");
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) throws IOException {
      out.writeRaw(breaks(out) ? "\n}" : "}");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(", ");
    }
  }
}
