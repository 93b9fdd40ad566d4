package pcarp.io.field;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import pcarp.api.Limits;
import pcarp.api.railway.Days;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.json.syntax.JsonOutput;
import pcarp.io.json.syntax.JsonRecord;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.DaySpans;

/** How a kind of value is read from a cell and from JSON, and written to JSON. */
public record Notation<T>(
    BiFunction<Value, FieldContext, T> cell, JsonReader<T> json, JsonWriter<T> writer) {
  @FunctionalInterface
  interface JsonReader<T> {
    Function<FieldContext, T> read(JsonInput in, String key, DayFields days) throws IOException;
  }

  @FunctionalInterface
  interface JsonWriter<T> {
    void write(JsonOutput out, String key, T value) throws IOException;
  }

  /** Counts the days of a text such as {@code 4 weeks}. A complaint starts with {@code says}. */
  @FunctionalInterface
  interface DayCount {
    int of(String text, String says, FieldContext context);
  }

  /** Of each unit of length, and of the one that a unit of speed counts. */
  private static final Map<String, Double> METRES =
      Map.of(
          "", 1000.0, "km", 1000.0, "m", 1.0, "mi", 1609.344, "miles", 1609.344, "mph", 1609.344);

  static final DayCount SPAN = (text, says, context) -> DaySpans.days(text, says, context.calendar);

  static final Notation<Double> AMOUNT =
      new Notation<>(
          (cell, context) -> cell.amount(),
          (in, key, days) -> known(in.number(key)),
          JsonOutput::number);

  /** An amount that the pieces of a drawn line share by their lengths. */
  static final Notation<Double> SHARED_AMOUNT =
      new Notation<>(
          (cell, context) -> cell.notNegative() * cell.share(), AMOUNT.json, AMOUNT.writer);

  /** A time in the unit of the range. One with a unit of its own becomes minutes. */
  static final Notation<Double> MINUTES =
      new Notation<>((cell, context) -> minutes(cell), AMOUNT.json, AMOUNT.writer);

  static final Notation<Boolean> YES_OR_NO =
      new Notation<>(
          (cell, context) -> cell.isYes(),
          (in, key, days) -> known(in.truth(key)),
          JsonOutput::truth);

  static final Notation<String> STATION =
      new Notation<>(
          (cell, context) -> context.stationId(cell.name()),
          (in, key, days) -> {
            String typed = in.name(key);
            return context -> context.stationId(typed);
          },
          JsonOutput::text);

  static final Notation<List<String>> KINDS =
      new Notation<>(
          (cell, context) -> context.kinds.in(cell.name()),
          (in, key, days) -> {
            if (!in.isList()) {
              String typed = in.name(key);
              return context -> context.kinds.in(typed);
            }
            return known(in.names(key, Limits.maxVehicles()));
          },
          JsonOutput::list);

  static final Notation<String> NAME =
      new Notation<>(
          (cell, context) -> cell.name(), (in, key, days) -> known(in.name(key)), JsonOutput::text);

  static final Notation<List<String>> NAMES =
      new Notation<>(
          (cell, context) -> List.of(cell.name()),
          (in, key, days) -> known(in.names(key, FileLimits.COLUMNS)),
          JsonOutput::list);

  /** Empty for all of them. */
  static final Notation<Optional<List<String>>> PROGRAMMES =
      new Notation<>(
          (cell, context) -> context.programmes(cell.name()),
          (in, key, days) -> {
            if (in.isList()) {
              return known(Optional.of(in.names(key, Limits.maxRequirementsOfEdge())));
            }
            String typed = in.name(key);
            return context -> context.programmes(typed);
          },
          (out, key, programmes) -> out.list(key, programmes.orElseThrow()));

  /** In the unit of the costs an hour. */
  static final Notation<Double> SPEED = new Notation<>(Notation::speed, AMOUNT.json, AMOUNT.writer);

  /** A multiple, which a table may give as {@code 1.2}, {@code 1.2x} or {@code 120%}. */
  static final Notation<Double> FACTOR =
      new Notation<>((cell, context) -> factor(cell), AMOUNT.json, AMOUNT.writer);

  /** Only the numbers are written. Dates go to the instance's calendar. */
  static final Notation<Days> DAY_LIST =
      new Notation<>(
          (cell, context) -> DayList.parse(cell.days(), cell.says(), context.calendar),
          (in, key, days) -> {
            DayFields.Listed listed = days.list(key);
            return context -> listed.all(context.calendar);
          },
          (out, key, days) -> out.list(key, days.numbers()));

  /** A list of objects, which only JSON has. */
  static <T> Notation<List<T>> objects(
      Function<JsonRecord, T> reading, JsonOutput.Fields<T> writing) {
    return new Notation<>(
        (cell, context) -> List.of(),
        (in, key, days) -> known(JsonRecord.listAt(in, key, Limits.maxDays(), reading)),
        (out, key, values) -> out.objects(key, values, writing));
  }

  /** A whole number of days from 1 up, or a text that gives one. */
  static Notation<Integer> days(DayCount count) {
    return days(count, OptionalInt.empty());
  }

  /** The same, where 0 is allowed too and means {@code zero}. */
  static Notation<Integer> days(DayCount count, OptionalInt zero) {
    return new Notation<>(
        (cell, context) -> {
          String text = cell.span();
          boolean isZero = zero.isPresent() && (text + " ").startsWith("0 ");
          return isZero ? zero.getAsInt() : count.of(text, cell.says(), context);
        },
        (in, key, days) -> {
          if (in.isText()) {
            DayFields.Written written = days.written(key);
            return context -> count.of(written.text(), written.says(), context);
          }
          return known(
              Math.max(zero.orElse(1), in.whole(key, zero.isPresent() ? 0 : 1, Integer.MAX_VALUE)));
        },
        (out, key, days) -> out.whole(key, days));
  }

  private static double minutes(Value cell) {
    Value.Quantity time =
        cell.quantity()
            .filter(given -> given.amount() >= 0 && given.unit().matches("|s|min|h"))
            .orElseThrow(() -> cell.error(", which is no time. Write it like 10 min."));
    return switch (time.unit()) {
      case "s" -> time.amount() / 60;
      case "h" -> time.amount() * 60;
      default -> time.amount();
    };
  }

  /** Costs are taken to be in km unless they name a unit. */
  private static double speed(Value cell, FieldContext context) {
    Value.Quantity speed =
        cell.quantity()
            .filter(given -> given.amount() > 0)
            .orElseThrow(
                () ->
                    cell.error(
                        ", which is no speed. Write it like 80 or 80 km/h, or leave it empty for no limit."));
    if (speed.unit().isEmpty()) {
      return speed.amount();
    }
    Double unitOfCosts = METRES.get(context.costUnit);
    if (unitOfCosts == null) {
      throw cell.error(
          ", in %s, but the costs are in %s. Give it as a bare number of those an hour."
              .formatted(speed.unit(), Source.quote(context.costUnit)));
    }
    return speed.amount() * (METRES.getOrDefault(speed.unit(), 1000.0) / unitOfCosts);
  }

  private static double factor(Value cell) {
    Value.Quantity factor =
        cell.quantity()
            .filter(given -> given.amount() >= 0)
            .orElseThrow(() -> cell.error(", which is no factor. Write it like 1.5 or 150%."));
    return factor.unit().equals("%") ? factor.amount() / 100 : factor.amount();
  }

  private static <T> Function<FieldContext, T> known(T value) {
    return context -> value;
  }
}
