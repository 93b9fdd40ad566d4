package pcarp.io.json.instance;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Limits;
import pcarp.io.FileLimits;
import pcarp.io.ListedVehicle;
import pcarp.io.json.syntax.JsonInput;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.DaySpans;
import pcarp.lib.text.Words;

/**
 * Reads the values that count days. A text is understood last, since the calendar may stand after
 * it in the file.
 */
final class DayFields {
  /** A text, where it stands, and how a complaint about it starts. */
  record Written(String field, String text, long line) {
    String says() {
      return quote(field) + " is " + quote(text);
    }
  }

  /** The days of a field: those that it gives by number, and its texts. */
  final class Listed {
    private final BitSet numbers = new BitSet();
    private final List<Written> texts = new ArrayList<>();
    private Optional<Written> highest = Optional.empty();

    List<Integer> numbers() {
      return DayList.boxed(numbers);
    }

    boolean hasTexts() {
      return !texts.isEmpty();
    }

    /** All the days, of which none may lie beyond the horizon. */
    List<Integer> within(Dates calendar, int horizon) {
      BitSet days = (BitSet) numbers.clone();
      Stream.concat(highest.stream(), texts.stream())
          .forEach(
              each ->
                  at(each, () -> DayList.parse(each.text(), each.says()).within(calendar, horizon))
                      .forEach(days::set));
      return DayList.boxed(days);
    }

    private void read(String field) throws IOException {
      if (in.isText()) {
        texts.add(written(field));
        return;
      }
      int day = in.whole(field, 1, Limits.maxDays());
      if (day >= numbers.length()) {
        highest = Optional.of(new Written(field, String.valueOf(day), in.line()));
      }
      numbers.set(day);
    }
  }

  private final JsonInput in;
  private int texts;

  DayFields(JsonInput in) {
    this.in = in;
  }

  /** A list of days, dates, days of the week and ranges of those; or one of them alone. */
  Listed list(String field) throws IOException {
    Listed days = new Listed();
    if (in.isList()) {
      in.list(field, Integer.MAX_VALUE, () -> days.read(field));
    } else {
      days.read(field);
    }
    return days;
  }

  /** A whole number of days, or a text such as {@code 4 weeks}. */
  ListedVehicle.Span span(String field) throws IOException {
    if (!in.isText()) {
      int days = in.whole(field, 1, Integer.MAX_VALUE);
      return calendar -> days;
    }
    Written span = written(field);
    return calendar -> at(span, () -> DaySpans.days(span.text(), span.says(), calendar));
  }

  /** The text under the cursor, to be understood later. */
  Written written(String field) throws IOException {
    if (++texts > FileLimits.DAY_TEXTS) {
      throw in.error(
          "more than %s give days, which is the limit. Write ranges, or the days' numbers."
              .formatted(Words.count(FileLimits.DAY_TEXTS, "text")));
    }
    return new Written(field, in.text(field), in.line());
  }

  <T> T at(Written text, Supplier<T> step) {
    return in.source.at(text.line(), step);
  }
}
