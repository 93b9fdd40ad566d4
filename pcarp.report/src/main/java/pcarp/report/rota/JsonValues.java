package pcarp.report.rota;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, streams, optionals and dates as JSON, without Jackson's data binding. */
public final class JsonValues {
  private JsonValues() {}

  public static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof BaseStream<?, ?> stream) {
      array(stream.iterator(), json);
    } else if (value instanceof List<?> list) {
      array(list.iterator(), json);
    } else if (value instanceof Optional<?> optional) {
      write(optional.orElse(null), json);
    } else {
      json.writeObject(value instanceof LocalDate ? value.toString() : value);
    }
  }

  private static void array(Iterator<?> values, JsonGenerator json) throws IOException {
    json.writeStartArray();
    while (values.hasNext()) {
      write(values.next(), json);
    }
    json.writeEndArray();
  }
}
