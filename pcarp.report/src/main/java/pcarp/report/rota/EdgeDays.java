package pcarp.report.rota;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pcarp.api.Plan;
import pcarp.lib.notation.DayText;

/**
 * When each edge is inspected or closed. Days count from 1, and read as dates where they have any.
 */
public final class EdgeDays {
  private final Plan plan;
  private final List<String> dates;

  EdgeDays(Plan plan, List<Optional<LocalDate>> dates) {
    this.plan = plan;
    this.dates = dates.stream().flatMap(Optional::stream).map(LocalDate::toString).toList();
  }

  /**
   * None for an edge without a period: it is only travelled over, whatever the routes call that.
   */
  public List<Integer> inspected(int edge) {
    return isDue(edge)
        ? plan.check().inspectionDays(edge).stream().map(day -> day + 1).toList()
        : List.of();
  }

  public OptionalInt longestInterval(int edge) {
    return isDue(edge) ? plan.check().longestGap(edge) : OptionalInt.empty();
  }

  /** The last inspection before an open horizon: a date, else the days before day 1, or "". */
  public Object last(int edge) {
    OptionalInt last = plan.instance().edges().get(edge).last();
    return isDue(edge) && last.isPresent() ? dateOr(-last.getAsInt(), last.getAsInt()) : "";
  }

  /**
   * The inspection after an open horizon that late days are counted up to: a date, else which day
   * after it, or "".
   */
  public Object next(int edge) {
    int next = plan.instance().edges().get(edge).next();
    return isDue(edge) ? dateOr(plan.instance().days() + next - 1, next) : "";
  }

  private Object dateOr(int day, int number) {
    return plan.instance().dates().dateOf(day).<Object>map(date -> date).orElse(number);
  }

  private boolean isDue(int edge) {
    return plan.instance().period(edge) > 0;
  }

  /**
   * As the column {@code closed} takes them: {@code 3, 10-12}, or {@code 2027-03-01..2027-03-07}.
   */
  public String text(List<Integer> days) {
    return dates.isEmpty()
        ? DayText.of(days, String::valueOf, "-")
        : DayText.of(days, day -> dates.get(day - 1), "..");
  }
}
