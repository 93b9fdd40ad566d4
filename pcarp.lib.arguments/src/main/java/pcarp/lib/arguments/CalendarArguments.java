package pcarp.lib.arguments;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.Dates;
import pcarp.api.Plan;
import pcarp.api.analysis.Cycles;
import picocli.CommandLine.Option;

/** The options that put other dates on a saved plan. */
public final class CalendarArguments {
  @Option(
      names = "--first-day",
      paramLabel = "DATE",
      description = "The date of the saved plan's day 1, where it has none.")
  @Nullable LocalDate firstDay;

  @Option(
      names = "--workdays",
      paramLabel = "DAYS",
      description = "The weekdays that count, for a plan without dates.")
  @Nullable String workdays;

  public Plan dated(Plan plan, Caller caller) {
    Dates saved = plan.instance().dates();
    Dates dates =
        new Dates(
            Optional.ofNullable(firstDay).or(saved::firstDay),
            workdays == null ? saved.workdays() : Values.weekdays(workdays));
    return dates.equals(saved) ? plan : caller.service(Cycles.class).startingOn(plan, dates);
  }
}
