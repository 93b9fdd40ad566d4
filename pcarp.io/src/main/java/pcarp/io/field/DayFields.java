package pcarp.io.field;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Limits;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.Days;
import pcarp.io.FileLimits;
import pcarp.io.json.syntax.JsonInput;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.DaySpans;
import pcarp.lib.notation.DayText;
import pcarp.lib.notation.Horizon;

/**
 * Reads the values that count days. A text is understood last, since the calendar may stand after
 * it in the file.
 */
public final class DayFields {
  /** A text, where it stands, and how a complaint about it starts. */
  record Written(String field, String text, long line) {
    String says() {
      return quote(field) + " is " + quote(text);
    }
  }

  /** The days of a field: those that it gives by number, and its texts. */
  public final class Listed {
    private final BitSet numbers = new BitSet();
    private final List<Written> texts = new ArrayList<>();
    private final String name;
    private final long line = in.line();

    private Listed(String name) {
      this.name = name;
    }

    Days all(Dates calendar) {
      return texts.stream()
          .map(
              each ->
                  in.source.at(each.line, () -> DayList.parse(each.text, each.says(), calendar)))
          .reduce(Days.ofNumbers(CalendarWindow.numbers(numbers)), Days::and);
    }

    /** All, but for the numbers that only spell out the file's own calendar. */
    public Days besides(BitSet spelledOut, Horizon horizon) {
      BitSet own = (BitSet) numbers.clone();
      own.andNot(spelledOut);
      Written all = new Written(name, DayText.of(CalendarWindow.numbers(own), Dates.NONE), line);
      return Stream.concat(Stream.of(all), texts.stream())
          .map(
              each -> in.source.at(each.line, () -> DayList.parse(each.text, each.says(), horizon)))
          .reduce(Days.NONE, Days::and);
    }

    private void read(String field) throws IOException {
      if (in.isText()) {
        texts.add(DayFields.this.written(field));
        return;
      }
      numbers.set(in.whole(field, 1, Limits.maxDays()) - 1);
    }
  }

  private final JsonInput in;
  private int texts;

  public DayFields(JsonInput in) {
    this.in = in;
  }

  /** A list of days, dates, days of the week and ranges of those; or one of them alone. */
  public Listed list(String field) throws IOException {
    Listed days = new Listed(field);
    if (in.isList()) {
      in.list(field, Integer.MAX_VALUE, () -> days.read(field));
    } else {
      days.read(field);
    }
    return days;
  }

  /** A whole number of days, or a text such as {@code 4 weeks}. */
  public ToIntFunction<Dates> span(String field) throws IOException {
    if (!in.isText()) {
      int days = in.whole(field, 1, Integer.MAX_VALUE);
      return calendar -> days;
    }
    Written span = written(field);
    return calendar ->
        in.source.at(span.line, () -> DaySpans.days(span.text(), span.says(), calendar));
  }

  /** The text under the cursor, to be understood later. */
  Written written(String field) throws IOException {
    if (++texts > FileLimits.DAY_TEXTS) {
      throw in.source.overLimit(
          in.line(),
          "days are given by",
          FileLimits.DAY_TEXTS,
          "text",
          "Write ranges, or the days' numbers.");
    }
    return new Written(field, in.text(field), in.line());
  }
}
