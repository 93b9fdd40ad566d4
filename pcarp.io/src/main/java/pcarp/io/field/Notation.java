package pcarp.io.field;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import pcarp.api.Limits;
import pcarp.api.railway.Days;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.json.syntax.JsonOutput;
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
            List<String> kinds = new ArrayList<>();
            in.list(key, Limits.maxVehicles(), () -> kinds.add(in.name(key)));
            return known(kinds);
          },
          JsonOutput::list);

  /** Only the numbers are written. Dates go to the instance's calendar. */
  static final Notation<Days> DAY_LIST =
      new Notation<>(
          (cell, context) -> DayList.parse(cell.days(), cell.says(), context.calendar),
          (in, key, days) -> {
            DayFields.Listed listed = days.list(key);
            return context -> listed.all(context.calendar);
          },
          (out, key, days) -> out.list(key, days.numbers()));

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

  private static <T> Function<FieldContext, T> known(T value) {
    return context -> value;
  }
}
