package pcarp.report.cycle;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.analysis.Cycles;
import pcarp.api.analysis.Handover;

/** Moves a plan's dates on, and hands its routes over. */
@Component
public final class CycleService implements Cycles {
  private static final int MOST_CYCLES = 10_000;
  private static final int LAST_YEAR = 9999;

  @Override
  public Plan nth(Plan plan, int cycle) {
    if (cycle < 1 || cycle > MOST_CYCLES) {
      throw PcarpException.badInput(
          "--cycle is "
              + cycle
              + ". It must be from 1, the plan as it was saved, to "
              + MOST_CYCLES
              + ".");
    }
    if (!plan.check().isValid()) {
      throw new PcarpException(
          PcarpException.Kind.NO_PLAN,
          "A plan that breaks a rule does not repeat. " + plan.check().brokenRules().get(0),
          null);
    }
    Instance instance = plan.instance();
    if (instance.isOpen()) {
      if (cycle == 1) {
        return plan;
      }
      throw PcarpException.badInput(
          "--cycle is %d, but this plan has an open horizon, and does not repeat. pcarp:replan with --today %d plans the days after it."
              .formatted(cycle, instance.days() + 1));
    }
    Dates dates = instance.dates();
    if (dates
        .dateOf(cycle * instance.days() - 1)
        .filter(last -> last.getYear() > LAST_YEAR)
        .isPresent()) {
      throw PcarpException.badInput(
          "Cycle " + cycle + " would end after the year " + LAST_YEAR + ". Give a lower --cycle.");
    }
    Dates later = new Dates(dates.dateOf((cycle - 1) * instance.days()), dates.workdays());
    Plan moved =
        Plan.of(
                instance.toBuilder().dates(later).build(),
                plan.closing(),
                Arrays.stream(new Handover(plan).routesIn(cycle))
                    .mapToObj(plan.routes()::get)
                    .toList())
            .withOrigin(plan.origin());
    return plan.bound().isPresent() ? moved.withBound(plan.bound().getAsDouble()) : moved;
  }
}
