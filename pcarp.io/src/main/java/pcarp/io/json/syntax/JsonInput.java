package pcarp.io.json.syntax;

import static pcarp.io.Source.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import pcarp.api.GeoPoint;
import pcarp.api.PcarpException;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.TextFile;

/**
 * A cursor on a JSON file. Each method reads the value under it, or says what is wrong and where.
 */
public final class JsonInput {
  private static final int MAX_FIELDS = 1000;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(FileLimits.NESTING)
                  .maxStringLength(FileLimits.ROW_LENGTH)
                  .build())
          .build();

  @FunctionalInterface
  public interface Reading<T> {
    T from(JsonInput in) throws IOException;
  }

  @FunctionalInterface
  public interface Field {
    void read(String name) throws IOException;
  }

  @FunctionalInterface
  public interface Item {
    void read() throws IOException;
  }

  public final Source source;
  private final JsonParser parser;

  private JsonInput(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  /** Reads the file's one value. */
  public static <T> T read(TextFile file, Reading<T> reading) throws IOException {
    return peek(
        file,
        in -> {
          T value = reading.from(in);
          in.end();
          return value;
        });
  }

  /** Reads from the file's first value, as far as is needed. */
  static <T> T peek(TextFile file, Reading<T> reading) throws IOException {
    try (JsonParser parser = JSON.createParser(file.open())) {
      try {
        parser.nextToken();
        return reading.from(new JsonInput(file.source(), parser));
      } catch (JsonProcessingException e) {
        boolean cutOff = !parser.getParsingContext().inRoot() && endsOpen(file);
        throw file.source().error(parser.currentLocation().getLineNr(), explain(e, cutOff));
      }
    }
  }

  /** A file cut inside a number or a word looks to the parser like one with a bad character. */
  private static boolean endsOpen(TextFile file) throws IOException {
    try (BufferedReader text = file.open()) {
      int last = 0;
      for (int c = text.read(); c >= 0; c = text.read()) {
        last = c > ' ' ? c : last;
      }
      return last != '}';
    }
  }

  private static String explain(JsonProcessingException e, boolean cutOff) {
    String reason = String.valueOf(e.getOriginalMessage());
    if (e instanceof StreamConstraintsException) {
      return reason.contains("nesting")
          ? "the nesting is over " + FileLimits.NESTING + " deep, which is the limit."
          : "a name, text or number is too long. Shorten it.";
    }
    if (cutOff || reason.contains("end-of-input")) {
      return "the file ends in the middle of its JSON, so it is cut off. Copy or save it again.";
    }
    // The rest of the library's sentence names its own classes and settings.
    return "this is not JSON: "
        + reason.replaceFirst("(?s)(: enable| \\(for | \\(not recognized|: maybe a ).*", "")
        + ". Check the commas, quotes and brackets there.";
  }

  public long line() {
    return parser.currentTokenLocation().getLineNr();
  }

  public PcarpException error(String message) {
    return source.error(line(), message);
  }

  public boolean isNull() {
    return parser.hasToken(JsonToken.VALUE_NULL);
  }

  public boolean isText() {
    return parser.hasToken(JsonToken.VALUE_STRING);
  }

  public boolean isList() {
    return parser.hasToken(JsonToken.START_ARRAY);
  }

  public boolean isObject() {
    return parser.hasToken(JsonToken.START_OBJECT);
  }

  /** The text at the end of a path of fields, wherever they stand. Leaves the cursor there. */
  Optional<String> find(String... path) throws IOException {
    expect(JsonToken.START_OBJECT, "the file", "an object in { }");
    for (String field : path) {
      if (!isObject() || !enter(field)) {
        return Optional.empty();
      }
    }
    return isNull() ? Optional.empty() : Optional.of(text(path[path.length - 1]));
  }

  /** Whether the file's object has a field. */
  public static boolean hasField(TextFile file, String field) throws IOException {
    return peek(file, in -> in.isObject() && in.enter(field));
  }

  private boolean enter(String field) throws IOException {
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      if (name.equals(field)) {
        return true;
      }
      skip();
    }
    return false;
  }

  /** Visits an object's fields. One that is null counts as absent. */
  public void object(String what, Field field) throws IOException {
    expect(JsonToken.START_OBJECT, what, "an object in { }");
    Set<String> seen = new HashSet<>();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      if (!seen.add(name)) {
        throw error(what + " has the field " + quote(name) + " twice. Remove one.");
      }
      if (seen.size() > MAX_FIELDS) {
        throw error(what + " has over " + MAX_FIELDS + " fields. Remove the unknown ones.");
      }
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        field.read(name);
      }
    }
  }

  public void list(String field, int most, Item item) throws IOException {
    expect(JsonToken.START_ARRAY, quote(field), "a list in [ ]");
    for (int count = 1; parser.nextToken() != JsonToken.END_ARRAY; count++) {
      if (count > most) {
        throw source.overLimit(line(), quote(field) + " has", most, "item", "");
      }
      item.read();
    }
  }

  /** Text; a number counts as it is written, since ids and stations are often numbered. */
  public String text(String field) throws IOException {
    if (!parser.hasToken(JsonToken.VALUE_STRING) && !parser.currentToken().isNumeric()) {
      throw wrong(quote(field), "text in quotes");
    }
    return parser.getText();
  }

  /** A text that names something, and so has a limit of length. */
  public String name(String field) throws IOException {
    String name = text(field);
    FileLimits.checkName(name, source, line());
    return name;
  }

  /** A list of such texts. */
  public List<String> names(String field, int most) throws IOException {
    List<String> names = new ArrayList<>();
    list(field, most, () -> names.add(name(field)));
    return names;
  }

  public double number(String field) throws IOException {
    if (!parser.currentToken().isNumeric() || !Double.isFinite(parser.getDoubleValue())) {
      throw wrong(quote(field), "a number such as 7.5, without quotes");
    }
    return parser.getDoubleValue();
  }

  /** Passes a number on, and puts its place in front of any complaint about it. */
  public void number(String field, DoubleFunction<?> taker) throws IOException {
    double number = number(field);
    source.at(line(), () -> taker.apply(number));
  }

  /** A point as {@code [longitude, latitude]}. A height after those is passed over. */
  public GeoPoint position(String field) throws IOException {
    if (!isList()) {
      throw wrong("a point of " + quote(field), "[longitude, latitude]");
    }
    List<Double> numbers = new ArrayList<>(2);
    list(field, 4, () -> numbers.add(number(field)));
    if (numbers.size() < 2) {
      throw error(
          "a point of " + quote(field) + " lacks a number. It must be [longitude, latitude].");
    }
    return source.at(line(), () -> new GeoPoint(numbers.get(0), numbers.get(1)));
  }

  public boolean isNumber() {
    return parser.currentToken().isNumeric();
  }

  /** A text, number, true or false, as it is written. */
  public String literal() throws IOException {
    return parser.getText();
  }

  public boolean truth(String field) throws IOException {
    if (!parser.currentToken().isBoolean()) {
      throw wrong(quote(field), "true or false, without quotes");
    }
    return parser.getBooleanValue();
  }

  public int whole(String field, int least, int most) throws IOException {
    double value = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
    if (!(value >= least && value <= most && value == Math.rint(value))) {
      throw wrong(
          quote(field),
          "a whole number from " + least + (most == Integer.MAX_VALUE ? " up" : " to " + most));
    }
    return (int) value;
  }

  public long wholeLong(String field) throws IOException {
    return parser.hasToken(JsonToken.VALUE_NUMBER_INT)
        ? parser.getLongValue()
        : whole(field, 0, Integer.MAX_VALUE);
  }

  public void skip() throws IOException {
    parser.skipChildren();
  }

  private void end() throws IOException {
    if (parser.nextToken() != null) {
      throw error("there is more after the closing }. A file holds one object; remove the rest.");
    }
  }

  private void expect(JsonToken token, String what, String wanted) throws IOException {
    if (!parser.hasToken(token)) {
      throw wrong(what, wanted);
    }
  }

  /** The refusal of the value under the cursor. */
  public PcarpException wrong(String what, String wanted) throws IOException {
    JsonToken token = parser.currentToken();
    String found =
        token == null
            ? "empty"
            : switch (token) {
              case START_OBJECT -> "an object";
              case START_ARRAY -> "a list";
              case VALUE_STRING -> quote(parser.getText());
              default -> parser.getText();
            };
    return error(what + " is " + found + ". It must be " + wanted + ".");
  }
}
