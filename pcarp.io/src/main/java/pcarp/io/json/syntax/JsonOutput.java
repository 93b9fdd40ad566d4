package pcarp.io.json.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.core.util.Separators.Spacing;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import pcarp.api.GeoPoint;
import pcarp.lib.text.Words;

/** Writes JSON for people and for diff: a line for each field, edge, route, shift and stage. */
public final class JsonOutput {
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
  private static final DefaultIndenter LINES = new DefaultIndenter("  ", "\n");
  private static final DefaultPrettyPrinter.Indenter SPACE =
      DefaultPrettyPrinter.FixedSpaceIndenter.instance;

  /** Stays on the line, but ends a level of indentation that {@link #LINES} began. */
  private static final DefaultIndenter NESTED_SPACE = new DefaultIndenter("", " ");

  @FunctionalInterface
  public interface Fields<T> {
    void write(T value, JsonOutput out) throws IOException;
  }

  private final JsonGenerator json;
  private final DefaultPrettyPrinter layout =
      new DefaultPrettyPrinter(
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Spacing.AFTER)
              .withArrayEmptySeparator(""));

  private int rowsOpen;

  private JsonOutput(JsonGenerator json) {
    this.json = json;
    json.setPrettyPrinter(layout);
    layout.indentObjectsWith(LINES);
  }

  public static <T> void write(T value, Fields<T> fields, OutputStream out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      new JsonOutput(json).object(value, fields);
      json.writeRaw('\n');
    }
  }

  private <T> void object(T value, Fields<T> fields) throws IOException {
    json.writeStartObject();
    fields.write(value, this);
    json.writeEndObject();
  }

  public <T> void object(String name, T value, Fields<T> fields) throws IOException {
    json.writeFieldName(name);
    object(value, fields);
  }

  /** A list of objects, a line each. */
  public <T> void rows(String name, List<T> values, Fields<T> fields) throws IOException {
    layout.indentArraysWith(LINES);
    json.writeArrayFieldStart(name);
    layout.indentObjectsWith(SPACE);
    rowsOpen++;
    for (T value : values) {
      object(value, fields);
      layout.indentArraysWith(LINES);
    }
    json.writeEndArray();
    layout.indentObjectsWith(--rowsOpen == 0 ? LINES : SPACE);
  }

  /** Inside one of the {@link #rows}, a list of lists of objects, with a line for each list. */
  public <T> void table(String name, List<List<T>> lists, Fields<T> fields) throws IOException {
    layout.indentArraysWith(LINES);
    json.writeArrayFieldStart(name);
    for (List<T> list : lists) {
      json.writeStartArray();
      layout.indentArraysWith(NESTED_SPACE);
      for (T value : list) {
        object(value, fields);
        layout.indentArraysWith(NESTED_SPACE);
      }
      json.writeEndArray();
      layout.indentArraysWith(LINES);
    }
    json.writeEndArray();
  }

  /** Inside one of the {@link #rows}, a list of objects that stays on its line. */
  public <T> void objects(String name, List<T> values, Fields<T> fields) throws IOException {
    layout.indentArraysWith(SPACE);
    json.writeArrayFieldStart(name);
    for (T value : values) {
      object(value, fields);
    }
    json.writeEndArray();
  }

  /** A list of texts, whole numbers and nulls, on one line. */
  public void list(String name, List<? extends @Nullable Object> values) throws IOException {
    layout.indentArraysWith(SPACE);
    json.writeArrayFieldStart(name);
    for (Object value : values) {
      json.writeObject(value);
    }
    json.writeEndArray();
  }

  /** A list of {@code [longitude, latitude]}, on one line. */
  public void positions(String name, List<GeoPoint> points) throws IOException {
    layout.indentArraysWith(SPACE);
    json.writeArrayFieldStart(name);
    for (GeoPoint point : points) {
      json.writeRawValue(
          "[" + Words.exact(point.longitude()) + ", " + Words.exact(point.latitude()) + "]");
    }
    json.writeEndArray();
  }

  public void text(String name, @Nullable String value) throws IOException {
    json.writeStringField(name, value);
  }

  /** Leaves the field out where there is no text. */
  public void text(String name, Optional<String> value) throws IOException {
    if (value.isPresent()) {
      text(name, value.get());
    }
  }

  public void truth(String name, boolean value) throws IOException {
    json.writeBooleanField(name, value);
  }

  public void whole(String name, long value) throws IOException {
    json.writeNumberField(name, value);
  }

  /** JSON has no infinity, so that is null. */
  public void number(String name, double value) throws IOException {
    json.writeFieldName(name);
    if (Double.isFinite(value)) {
      json.writeNumber(Words.exact(value));
    } else {
      json.writeNull();
    }
  }

  public void number(String name, OptionalDouble value) throws IOException {
    number(name, value.orElse(Double.NaN));
  }
}
