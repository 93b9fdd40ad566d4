package pcarp.io.table.value;

import java.util.List;
import java.util.function.IntSupplier;
import pcarp.api.Dates;
import pcarp.api.Edge;
import pcarp.io.FileLimits;
import pcarp.io.VehicleKinds;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.header.TrackField;
import pcarp.lib.notation.DayNumbers;
import pcarp.lib.notation.DaySpans;

/** Gives edges the rules of an operating plan, from the columns that are read with a range. */
public final class RuleColumns {
  private final VehicleKinds kinds;
  private final Dates calendar;
  private final IntSupplier horizon;
  private final boolean readsLast;
  private final boolean readsNext;

  /**
   * Prepares to read the rules.
   *
   * @param horizon the number of days, which is asked for only where it is needed
   * @param readsLast whether last inspections are read, or passed over; so too {@code readsNext}
   */
  public RuleColumns(
      VehicleKinds kinds,
      Dates calendar,
      IntSupplier horizon,
      boolean readsLast,
      boolean readsNext) {
    this.kinds = kinds;
    this.calendar = calendar;
    this.horizon = horizon;
    this.readsLast = readsLast;
    this.readsNext = readsNext;
  }

  public Edge ruled(Edge plain, Stretch stretch) {
    Edge edge = plain;
    for (TrackField field : TrackField.RULES) {
      FieldValue value = stretch.value(field);
      if (!value.isNone()) {
        edge = with(edge, value);
      }
    }
    return edge;
  }

  private Edge with(Edge edge, FieldValue value) {
    return switch (value.field()) {
      case ONLY -> edge.withOnly(kinds(value));
      case ONE_WAY -> edge.withOneWay(value.isYes());
      case MIN_GAP -> {
        int days = value.minGap();
        yield value.placed(() -> edge.withMinGap(days));
      }
      case LAST -> readsLast ? edge.withLast(last(value)) : edge;
      default -> readsNext ? edge.withNext(next(value)) : edge;
    };
  }

  private List<String> kinds(FieldValue value) {
    TableCell cell = value.cell();
    if (cell.kind() == TableCell.Kind.DATE || cell.kind() == TableCell.Kind.BROKEN) {
      throw value.error(", not a kind of vehicle. Write it as text.");
    }
    FileLimits.checkName(cell.text(), value.table().source, value.row().line());
    return kinds.in(cell.text());
  }

  private int last(FieldValue value) {
    if (calendar.firstDay().isEmpty() && DaySpans.parse(value.dateOrSpan(), calendar).isEmpty()) {
      throw value.error(
          ", but the plan has no dates. Give that of its first day with --first-day DATE, or plan a cycle with --horizon cycle.");
    }
    return value.placed(() -> DayNumbers.last(value.dateOrSpan(), value.says(), calendar));
  }

  private int next(FieldValue value) {
    int days = horizon.getAsInt();
    return value.placed(() -> DayNumbers.next(value.dateOrSpan(), value.says(), calendar, days));
  }
}
