package pcarp.engine.replan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.api.Vehicle;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RequirementId;
import pcarp.engine.documents.HomeDeadlines;
import pcarp.engine.job.BaselinePlan;
import pcarp.engine.railway.LogKeeper;
import pcarp.engine.railway.StandingPlan;
import pcarp.lib.graph.PossiblePasses;

/**
 * The longer horizon that is solved in place of one after which nothing stands. The best plan for a
 * week alone does only what falls due in it, and leaves the next with more than it can do, or with
 * a vehicle too far from home. Only the first days of the longer plan are kept: a rolling horizon,
 * as Baker (1977) calls it.
 */
final class Outlook {
  private static final int LEAST_DAYS = 7;

  /** More days would slow the search, for work that later plans have time to place. */
  private static final int MOST_DAYS = 28;

  /** Where the search in shifts takes no more. */
  private static final int MOST_VEHICLE_DAYS = 100_000;

  private Outlook() {}

  /** Empty where there is no room, or where a cap on rests would not hold for the days kept. */
  static Optional<Instance> of(Instance open) {
    int longestPeriod =
        open.requirements().stream()
            .mapToInt(
                each ->
                    each.stated().quotas().stream()
                        .mapToInt(quota -> quota.span().workdays(open.dates()))
                        .reduce(each.period(), Math::max))
            .reduce(0, Math::max);
    int longestRule =
        open.fleet().stream()
            .flatMap(vehicle -> vehicle.home().stream())
            .mapToInt(Vehicle.Home::every)
            .reduce(longestPeriod, Math::max);
    int days =
        Math.min(
            open.days() + Math.max(LEAST_DAYS, Math.min(MOST_DAYS, longestRule)),
            Math.min(Limits.maxDays(), MOST_VEHICLE_DAYS / open.vehicles()));
    if (days <= open.days() || open.rules().contains(Rule.REST_CAP)) {
      return Optional.empty();
    }
    Railway railway = open.railway().orElseThrow();
    CalendarWindow afterwards =
        railway
            .calendar()
            .window(
                railway.timeline().from(days), Math.min(longestPeriod, Limits.maxDays()), false);
    Instance longer =
        railway
            .window(
                open.toBuilder()
                    // A cap that did not bind must not do so now.
                    .maxRest(days)
                    .edges(
                        OpenWindow.withNext(
                            open.edges(), (id, due) -> nextWhenOpen(id, due, afterwards)))
                    .fleet(
                        open.fleet().stream()
                            .map(vehicle -> vehicle.without(Vehicle.HOME_BY))
                            .toList())
                    .baseline(open.baseline().isEmpty() ? noShifts(open) : open.baseline()),
                days)
            .build();
    return Optional.of(HomeDeadlines.applyTo(longer, warning -> {})).filter(Outlook::keepsPins);
  }

  /** Pins near the last day may leave a vehicle too far from its home for the days after it. */
  private static boolean keepsPins(Instance outlook) {
    if (!outlook.features().containsAll(List.of(Feature.PINS, Feature.HOME))) {
      return true;
    }
    PossiblePasses possible = new PossiblePasses(outlook);
    return IntStream.range(0, outlook.vehicles())
        .noneMatch(vehicle -> possible.reach(vehicle).isStranded());
  }

  /**
   * What is left of an outlook once its baseline has been driven. Empty unless that is as long for
   * every vehicle, breaks no rule and leaves nothing late.
   */
  static Optional<Instance> afterBaseline(Instance outlook) {
    int told = outlook.baseline().get(0).days();
    if (told == 0 || outlook.baseline().stream().anyMatch(route -> route.days() != told)) {
      return Optional.empty();
    }
    Railway railway = outlook.railway().orElseThrow();
    List<Edge> unpromised = OpenWindow.withNext(outlook.edges(), (id, due) -> 1);
    Instance begun = railway.window(outlook.toBuilder().edges(unpromised), told).build();
    return BaselinePlan.of(begun, Closing.VEHICLE)
        .filter(plan -> plan.check().lateDays() == 0)
        .map(
            plan -> {
              StandingPlan driven = StandingPlan.of(plan, railway);
              InspectionLog log = new LogKeeper(railway, driven, told).log();
              InstanceBuilder rest =
                  outlook.toBuilder()
                      .fleet(
                          begun.fleet().stream()
                              .map(vehicle -> moved(vehicle, driven, told))
                              .toList())
                      .baseline(
                          List.of()) // which drops the pins, as those are all on days that were
                      // told
                      .baseline(noShifts(outlook))
                      .changeCost(0);
              return railway
                  .withPast(railway.calendar(), log)
                  .from(told)
                  .window(rest, outlook.days() - told)
                  .build();
            })
        .map(rest -> HomeDeadlines.applyTo(rest, warning -> {}));
  }

  /** A vehicle as so many days of a plan leave it. */
  private static Vehicle moved(Vehicle vehicle, StandingPlan driven, int days) {
    return vehicle
        .without(Vehicle.HOME_BY)
        .withStart(driven.station(vehicle.name(), days).orElseThrow())
        .withAway(
            vehicle
                .home()
                .map(
                    home -> driven.nightsAway(vehicle.name(), home.station(), days, vehicle.away()))
                .orElse(0));
  }

  /** Track that is still closed after the last day must last until it opens. */
  private static int nextWhenOpen(RequirementId id, Due due, CalendarWindow afterwards) {
    return Math.min(due.period().orElseThrow(), afterwards.closed(id.edge()).nextClearBit(0) + 1);
  }

  /** A baseline that ends early tells the search that more plans will follow. */
  private static List<Route> noShifts(Instance open) {
    return open.fleet().stream().map(vehicle -> Route.ofShifts(0, List.of())).toList();
  }
}
