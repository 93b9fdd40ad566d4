package pcarp.io.table.rules;

import static pcarp.io.Source.quote;

import java.util.Optional;
import java.util.function.Consumer;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.PcarpException;
import pcarp.api.railway.RuleBook;
import pcarp.io.FileLimits;
import pcarp.lib.notation.CalendarLength;
import pcarp.lib.notation.Interval;

/**
 * A row of a rule book, understood.
 *
 * @param due empty where it says that the track needs no such inspection
 */
record Rule(RuleBook.Row row, Optional<Due> due) {
  /** {@code counted} takes what a number of months is counted as. */
  static Rule of(RuleBook.Row row, Dates calendar, Consumer<String> counted) {
    try {
      return new Rule(row, due(row, calendar, counted));
    } catch (PcarpException e) {
      throw e.at(row.place());
    }
  }

  private static Optional<Due> due(RuleBook.Row row, Dates calendar, Consumer<String> counted) {
    String says = says(row, "interval", row.interval());
    Interval interval = Interval.parse(row.interval(), says, calendar);
    if (interval.longest().isEmpty() && interval.quotas().isEmpty()) {
      return Optional.empty();
    }
    Due due = Due.of(row.programme()).withQuotas(interval.quotas());
    if (interval.longest().isPresent()) {
      due = due.withPeriod(days(interval.longest().get(), true, row.interval(), counted));
    }
    if (!row.minGap().matches("(0+( ?\\p{L}+)?)?")) {
      String gap = says(row, "min gap", row.minGap());
      due =
          due.withMinGap(
              days(CalendarLength.of(row.minGap(), gap, calendar), false, row.minGap(), counted));
      if (due.minGap() > due.period().orElse(Integer.MAX_VALUE)) {
        throw PcarpException.badInput(
            "%s, which is %d days, but the interval allows at most %d. Shorten it."
                .formatted(gap, due.minGap(), due.period().orElseThrow()));
      }
    }
    if (!row.target().isEmpty()) {
      String target = says(row, "target", row.target());
      due =
          due.withTarget(
              days(CalendarLength.of(row.target(), target, calendar), true, row.target(), counted));
      checkTarget(due, target, row.interval());
    }
    Interval.checkRoom(due, says, calendar);
    return Optional.of(
        row.penalty().isPresent() ? due.withPenalty(row.penalty().getAsDouble()) : due);
  }

  /** A limit must hold in the shortest months, and a gap in the longest. */
  private static int days(
      CalendarLength length, boolean isLimit, String text, Consumer<String> counted) {
    int days = isLimit ? length.fewest() : length.most();
    if (length.varies()) {
      counted.accept(
          "%s counts as %d days, the %s that it can have."
              .formatted(quote(text), days, isLimit ? "fewest" : "most"));
    }
    return days;
  }

  private static void checkTarget(Due due, String says, String interval) {
    int target = due.target().orElseThrow();
    if (due.period().isEmpty()) {
      throw PcarpException.badInput(
          "%s, but %s sets no longest time between passes for it to lie below. Leave it empty, or add one after a \";\"."
              .formatted(says, quote(interval)));
    }
    if (target >= due.period().getAsInt()) {
      throw PcarpException.badInput(
          "%s, which is %d days, and not below the interval's %d. Shorten it, or leave it empty."
              .formatted(says, target, due.period().getAsInt()));
    }
    if (target < due.minGap()) {
      throw PcarpException.badInput(
          "%s, which is %d days, but the min gap is %d. Lengthen it, or leave it empty."
              .formatted(says, target, due.minGap()));
    }
  }

  /** The start of a complaint about one of a row's cells. */
  static String says(RuleBook.Row row, String column, String text) {
    return "the %s of %s is %s"
        .formatted(column, row.programme(), text.isEmpty() ? "empty" : quote(text));
  }

  /** Of two rules for one edge and programme, the higher holds. A section outranks any class. */
  int precedence() {
    return row.tags().size() + (row.section().isEmpty() ? 0 : FileLimits.COLUMNS);
  }
}
