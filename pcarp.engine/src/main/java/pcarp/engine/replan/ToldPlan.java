package pcarp.engine.replan;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.Days;
import pcarp.api.railway.Railway;
import pcarp.api.railway.Timeline;
import pcarp.engine.railway.StandingPlan;
import pcarp.lib.notation.VehicleLookup;

/**
 * What the crews have been told, as a later plan sees it.
 *
 * @param announced as in the railway of the plan that told them
 * @param today the day of that plan on which the later one begins
 */
record ToldPlan(StandingPlan shifts, Map<String, Days> announced, Timeline timeline, int today) {
  /** See {@link pcarp.api.analysis.Replanning#against}. */
  static Plan against(Optional<Plan> told, Plan draft) {
    Instance instance = draft.instance();
    Railway railway = Railway.of(instance);
    InstanceBuilder anew = instance.toBuilder().baseline(List.of());
    if (told.isEmpty()) {
      anew.changeCost(0).railway(railway.withAnnounced(Map.of()));
    } else {
      Railway before = Railway.of(told.get().instance());
      int today = before.timeline().onOrAfter(railway.timeline().date(0));
      if (today < 0) {
        throw PcarpException.badInput("The plan that crews were told begins after the new one.");
      }
      ToldPlan known =
          new ToldPlan(
              StandingPlan.of(told.get(), before), before.announced(), before.timeline(), today);
      anew.baseline(known.baseline(instance))
          .railway(railway.withAnnounced(known.stillAnnounced(railway, instance.days())));
    }
    Instance other = anew.build();
    Plan plan = Plan.of(other, draft.closing(), draft.routes()).withOrigin(draft.origin());
    boolean samePrices = other.baseline().equals(instance.baseline()) || instance.changeCost() == 0;
    return draft.bound().isPresent() && samePrices && !instance.features().contains(Feature.PINS)
        ? plan.withBound(draft.bound().getAsDouble())
        : plan;
  }

  /** For each vehicle of the later instance, as far as it has days. None if nobody has any. */
  List<Route> baseline(Instance later) {
    List<Route> routes =
        VehicleLookup.fleetOf(later).stream().map(vehicle -> route(vehicle.name(), later)).toList();
    return routes.stream().anyMatch(route -> route.days() > 0) ? routes : List.of();
  }

  private Route route(String vehicle, Instance later) {
    List<Shift> days =
        IntStream.range(today, today + later.days())
            .mapToObj(day -> shifts.day(vehicle, day))
            .takeWhile(Optional::isPresent)
            .map(day -> day.orElseThrow().in(later))
            .toList();
    int start = shifts.station(vehicle, today).map(id -> later.nodeIndex(id).orElse(0)).orElse(0);
    return Route.ofShifts(start, days);
  }

  /**
   * {@link Railway#announced} for a later railway and the days of its plan. A shift after those is
   * off as soon as the calendar rules it out, although it is kept until a horizon reaches it.
   */
  Map<String, Days> stillAnnounced(Railway later, int days) {
    Map<String, Set<LocalDate>> dates = new HashMap<>();
    announced.forEach(
        (vehicle, told) ->
            dates.put(
                vehicle,
                told.dates()
                    .filter(date -> !date.isBefore(timeline.date(today)))
                    .collect(Collectors.toCollection(HashSet::new))));
    int end = Math.max(days, shifts.endOfAnnounced(today) - today);
    StandingPlan ahead = StandingPlan.ahead(later);
    CalendarWindow calendar = later.calendar().window(later.timeline(), end, false);
    for (int day = 0; day < end; day++) {
      LocalDate date = timeline.date(today + day);
      for (StandingPlan.Duty duty : shifts.duties(today + day)) {
        if (!duty.vehicle().isEmpty() && !duty.day().crossings().isEmpty()) {
          Set<LocalDate> own = dates.computeIfAbsent(duty.vehicle(), any -> new HashSet<>());
          if (day >= days && ahead.drives(duty.vehicle(), day, calendar)) {
            own.remove(date);
          } else {
            own.add(date);
          }
        }
      }
    }
    dates.values().removeIf(Set::isEmpty);
    return dates.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, own -> Days.ofDates(own.getValue().stream())));
  }
}
