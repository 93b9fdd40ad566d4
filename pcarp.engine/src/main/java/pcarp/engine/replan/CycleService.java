package pcarp.engine.replan;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.api.analysis.Cycles;
import pcarp.api.analysis.Handover;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RailwayCalendar;
import pcarp.api.railway.Timeline;

/** Moves a plan to other dates, where its railway's calendar lets it. */
@Component
public final class CycleService implements Cycles {
  private static final int MOST_CYCLES = 10_000;
  private static final int LAST_YEAR = 9999;

  @Override
  public Plan nth(Plan plan, int cycle) {
    Instance instance = plan.instance();
    if (cycle < 1 || cycle > MOST_CYCLES) {
      throw PcarpException.badInput(
          "--cycle is %d. It must be from 1, the plan as it was saved, to %d."
              .formatted(cycle, MOST_CYCLES));
    }
    if (!plan.check().isValid()) {
      throw new PcarpException(
          PcarpException.Kind.NO_PLAN,
          "A plan that breaks a rule does not repeat. " + plan.check().brokenRules().get(0),
          null);
    }
    if (cycle == 1) {
      return plan;
    }
    if (instance.isOpen()) {
      throw PcarpException.badInput(
          "--cycle is %d, but this plan has an open horizon, and does not repeat. pcarp:replan with --today %d plans the days after it."
              .formatted(cycle, instance.days() + 1));
    }
    if (instance
        .dates()
        .dateOf(cycle * instance.days() - 1)
        .filter(last -> last.getYear() > LAST_YEAR)
        .isPresent()) {
      throw PcarpException.badInput(
          "Cycle " + cycle + " would end after the year " + LAST_YEAR + ". Give a lower --cycle.");
    }
    Railway later = Railway.of(instance).from((cycle - 1) * instance.days());
    Instance round =
        instance.dates().firstDay().isEmpty()
            ? instance
            : later.window(instance.toBuilder(), instance.days()).build();
    Plan moved =
        on(
            round,
            plan,
            Arrays.stream(new Handover(plan).routesIn(cycle))
                .mapToObj(plan.routes()::get)
                .toList());
    if (!moved.check().isValid()) {
      LocalDate first = later.timeline().date(0);
      throw PcarpException.badInput(
          "Cycle %d, from %s, runs into the calendar. %s %s"
              .formatted(
                  cycle,
                  first,
                  moved.check().brokenRules().get(0),
                  instance.inShifts()
                      ? "This mends it: replan PLAN --today %s --out cycle-%d.json"
                          .formatted(first, cycle)
                      : "Solve it anew with --first-day " + first + "."));
    }
    return moved;
  }

  @Override
  public Plan startingOn(Plan plan, Dates dates) {
    Instance instance = plan.instance();
    if (dates.equals(instance.dates())) {
      return plan;
    }
    Railway railway = Railway.of(instance);
    instance.dates().firstDay().ifPresent(first -> refuseOtherMeaning(instance, railway, dates));
    InstanceBuilder moved = instance.toBuilder().dates(dates);
    if (instance.railway().isPresent()) {
      moved.railway(railway.movedTo(new Timeline(dates)));
    }
    return on(moved.build(), plan, plan.routes());
  }

  private static void refuseOtherMeaning(Instance instance, Railway railway, Dates dates) {
    if (!dates.workdays().equals(instance.dates().workdays())
        && (instance.inShifts() || instance.rules().contains(Rule.CLOSED_DAYS))) {
      throw PcarpException.badInput(
          "Other --workdays would change what the plan's periods and dates mean. For days on which nobody drives, give replan --off, such as --off sat,sun; or solve the tables anew with these --workdays.");
    }
    List<CalendarEntry> dated = railway.calendar().datedEntries();
    int shift = railway.timeline().onOrAfter(dates.firstDay().orElseThrow());
    if (instance.isOpen()
        || dated.stream().anyMatch(entry -> !entry.days().spans().isEmpty())
        || shift % RailwayCalendar.repeat(dated, instance.dates()) != 0) {
      throw PcarpException.badInput(
          "Another --first-day would move the plan off the dates of its calendar or its inspections. It begins on %s. To plan from a later day, use replan with --today."
              .formatted(railway.timeline().date(0)));
    }
  }

  /** The bound holds only where no closure or day off has come or gone. */
  private static Plan on(Instance other, Plan plan, List<Route> routes) {
    Instance saved = plan.instance();
    Plan moved = Plan.of(other, plan.closing(), routes).withOrigin(plan.origin());
    return plan.bound().isPresent()
            && other.edges().equals(saved.edges())
            && other.fleet().equals(saved.fleet())
            && other.daysOff().equals(saved.daysOff())
        ? moved.withBound(plan.bound().getAsDouble())
        : moved;
  }
}
