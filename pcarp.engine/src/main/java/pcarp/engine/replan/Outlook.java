package pcarp.engine.replan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.api.Vehicle;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.Railway;
import pcarp.engine.documents.HomeDeadlines;
import pcarp.engine.job.BaselinePlan;
import pcarp.engine.railway.LogKeeper;
import pcarp.engine.railway.StandingPlan;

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
        IntStream.range(0, open.edges().size()).map(open::period).max().orElseThrow();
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
                        open.edges().stream().map(edge -> nextWhenOpen(edge, afterwards)).toList())
                    .fleet(
                        open.fleet().stream()
                            .map(vehicle -> vehicle.without(Vehicle.HOME_BY))
                            .toList())
                    .baseline(open.baseline().isEmpty() ? noShifts(open) : open.baseline()),
                days)
            .build();
    return Optional.of(HomeDeadlines.applyTo(longer, warning -> {}));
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
    List<Edge> unpromised = outlook.edges().stream().map(edge -> edge.withNext(1)).toList();
    Instance begun = railway.window(outlook.toBuilder().edges(unpromised), told).build();
    return BaselinePlan.of(begun, Closing.VEHICLE)
        .filter(plan -> plan.check().lateDays() == 0)
        .map(
            plan -> {
              InspectionLog log =
                  new LogKeeper(railway, StandingPlan.of(plan, railway), told).log();
              InstanceBuilder rest =
                  outlook.toBuilder()
                      .fleet(
                          IntStream.range(0, begun.vehicles())
                              .mapToObj(vehicle -> moved(vehicle, plan))
                              .toList())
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

  /** A vehicle as a plan leaves it. */
  private static Vehicle moved(int index, Plan plan) {
    Instance instance = plan.instance();
    Vehicle vehicle = instance.vehicle(index);
    int[] mornings = plan.routes().get(index).positions(instance);
    Optional<String> home = vehicle.home().map(Vehicle.Home::station);
    int night = instance.days();
    while (night > 0 && !home.equals(Optional.of(instance.nodes().get(mornings[night])))) {
      night--;
    }
    return vehicle
        .without(Vehicle.HOME_BY)
        .withStart(instance.nodes().get(mornings[instance.days()]))
        .withAway(home.isEmpty() ? 0 : instance.days() - night + (night == 0 ? vehicle.away() : 0));
  }

  /** Track that is still closed after the last day must last until it opens. */
  private static Edge nextWhenOpen(Edge edge, CalendarWindow afterwards) {
    return edge.withNext(
        Math.min(edge.period().orElse(1), afterwards.closed(edge.id()).nextClearBit(0) + 1));
  }

  /** A baseline that ends early tells the search that more plans will follow. */
  private static List<Route> noShifts(Instance open) {
    return open.fleet().stream().map(vehicle -> Route.ofShifts(0, List.of())).toList();
  }
}
