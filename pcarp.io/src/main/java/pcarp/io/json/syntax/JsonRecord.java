package pcarp.io.json.syntax;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import pcarp.api.PcarpException;
import pcarp.api.railway.Days;
import pcarp.io.Source;
import pcarp.lib.notation.DayList;
import pcarp.lib.text.Words;

/** A JSON object that is read whole, and then asked for its fields by name and type. */
public final class JsonRecord {
  private final Source source;
  private final long line;
  private final Map<String, Object> fields = new HashMap<>();

  /** {@code texts} holds each text once, since a log names the same edges again and again. */
  private JsonRecord(JsonInput in, String what, Map<String, String> texts) throws IOException {
    source = in.source;
    line = in.line();
    in.object(quote(what), name -> fields.put(name, value(in, name, texts)));
  }

  public static JsonRecord at(JsonInput in, String field) throws IOException {
    return new JsonRecord(in, field, new HashMap<>());
  }

  public static <T> List<T> listAt(
      JsonInput in, String field, int most, Function<JsonRecord, T> reading) throws IOException {
    List<T> values = new ArrayList<>();
    in.list(
        field,
        most,
        () -> {
          JsonRecord item = at(in, field);
          values.add(in.source.at(item.line, () -> reading.apply(item)));
        });
    return values;
  }

  private static Object value(JsonInput in, String name, Map<String, String> texts)
      throws IOException {
    if (in.isList()) {
      List<Object> items = new ArrayList<>();
      in.list(name, Integer.MAX_VALUE, () -> items.add(value(in, name, texts)));
      return items;
    }
    if (in.isObject()) {
      return new JsonRecord(in, name, texts);
    }
    if (in.isText()) {
      return texts.computeIfAbsent(in.text(name), Function.identity());
    }
    return in.isNumber() ? (Object) in.number(name) : (Object) in.truth(name);
  }

  public boolean has(String field) {
    return fields.containsKey(field);
  }

  public String text(String field) {
    return get(field, String.class, "text in quotes");
  }

  public Optional<String> optionalText(String field) {
    return has(field) ? Optional.of(text(field)) : Optional.empty();
  }

  public double number(String field) {
    return get(field, Double.class, "a number");
  }

  public OptionalDouble optionalNumber(String field) {
    return has(field) ? OptionalDouble.of(number(field)) : OptionalDouble.empty();
  }

  /** From 0 up; 0 if it is absent. */
  public int count(String field) {
    double count = optionalNumber(field).orElse(0);
    if (count < 0 || count != (int) count) {
      throw wrong(field, "a whole number from 0 up");
    }
    return (int) count;
  }

  /** From 1 up. */
  public int positive(String field) {
    double count = number(field);
    if (count < 1 || count != (int) count) {
      throw source.error(
          line,
          "%s is %s. It must be a whole number from 1 up."
              .formatted(quote(field), Words.exact(count)));
    }
    return (int) count;
  }

  /** For an object in which a misspelt field would pass for one that is left out. */
  public void refuseAllBut(String... known) {
    for (String field : fields.keySet()) {
      if (!List.of(known).contains(field)) {
        throw PcarpException.unknown(
                "field",
                field,
                List.of(known),
                "The known ones are " + String.join(", ", known) + ".")
            .at(source.place(line));
      }
    }
  }

  /** False if it is absent. */
  public boolean truth(String field) {
    return has(field) && get(field, Boolean.class, "true or false");
  }

  public LocalDate date(String field) {
    String text = text(field);
    try {
      return LocalDate.parse(text.length() == "2027-01-04".length() ? text : "");
    } catch (DateTimeParseException e) {
      throw wrong(field, "a date such as \"2027-01-04\"");
    }
  }

  public Days days(String field) {
    String text = text(field);
    return source.at(line, () -> DayList.parse(text, quote(field) + " is " + quote(text)));
  }

  public <E extends Enum<E>> E choice(String field, Class<E> type) {
    List<E> all = Arrays.asList(type.getEnumConstants());
    return all.stream()
        .filter(each -> each.name().equalsIgnoreCase(text(field)))
        .findFirst()
        .orElseThrow(() -> wrong(field, "one of " + all));
  }

  public JsonRecord record(String field) {
    return get(field, JsonRecord.class, "an object in { }");
  }

  public List<String> texts(String field) {
    return list(field, String.class, "a list of texts");
  }

  public List<Double> numbers(String field) {
    return list(field, Double.class, "a list of numbers");
  }

  public <T> List<T> records(String field, Function<JsonRecord, T> reading) {
    return list(field, JsonRecord.class, "a list of objects").stream().map(reading).toList();
  }

  /** Empty if it is absent. */
  private <T> List<T> list(String field, Class<T> type, String wanted) {
    List<?> items = has(field) ? get(field, List.class, wanted) : List.of();
    if (!items.stream().allMatch(type::isInstance)) {
      throw wrong(field, wanted);
    }
    return items.stream().map(type::cast).toList();
  }

  private <T> T get(String field, Class<T> type, String wanted) {
    Object value = fields.get(field);
    if (value == null || !type.isInstance(value)) {
      throw wrong(field, wanted);
    }
    return type.cast(value);
  }

  public PcarpException wrong(String field, String wanted) {
    return source.error(
        line,
        quote(field) + (has(field) ? " is wrong" : " is missing") + ". It must be " + wanted + ".");
  }
}
