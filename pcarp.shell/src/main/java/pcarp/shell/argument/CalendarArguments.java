package pcarp.shell.argument;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.Dates;
import pcarp.api.Plan;
import picocli.CommandLine.Option;

/** The options that put other dates on a saved plan. */
public final class CalendarArguments {
  @Option(
      names = "--first-day",
      paramLabel = "DATE",
      description = "The date of the saved plan's day 1, in place of its own.")
  @Nullable LocalDate firstDay;

  @Option(
      names = "--workdays",
      paramLabel = "DAYS",
      description = "The weekdays that count, in place of the plan's.")
  @Nullable String workdays;

  public Plan dated(Plan plan) {
    Dates saved = plan.instance().dates();
    Dates dates =
        new Dates(
            Optional.ofNullable(firstDay).or(saved::firstDay),
            workdays == null ? saved.workdays() : Values.weekdays(workdays));
    if (dates.equals(saved)) {
      return plan;
    }
    Plan dated =
        Plan.of(plan.instance().toBuilder().dates(dates).build(), plan.closing(), plan.routes())
            .withOrigin(plan.origin());
    return plan.bound().isPresent() ? dated.withBound(plan.bound().getAsDouble()) : dated;
  }
}
