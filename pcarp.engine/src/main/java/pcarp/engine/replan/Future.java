package pcarp.engine.replan;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.Days;
import pcarp.api.railway.Roster;
import pcarp.engine.railway.StandingPlan;

/**
 * What becomes of the saved plan's days from today on: which shifts stand, and which may be off.
 */
final class Future {
  /** Without the names of vehicles that have left the fleet. */
  final StandingPlan standing;

  /** Whether it goes on after the new horizon. */
  final boolean rejoins;

  private final TodaysRailway today;
  private final StandingPlan driven;
  private final NewHorizon horizon;

  Future(
      TodaysRailway today,
      StandingPlan driven,
      NewHorizon horizon,
      boolean freeEnd,
      Consumer<String> notices) {
    this.today = today;
    this.driven = driven;
    this.horizon = horizon;
    Set<String> fleet = today.vehicles();
    standing = driven.renamed(id -> id, name -> fleet.contains(name) ? name : "");
    rejoins = !freeEnd && standing.covers(horizon.end() - 1);
    if (!rejoins && !freeEnd) {
      notices.accept(
          "The saved plan ends on %s, so there is no old rota to go back to, and vehicles may end anywhere."
              .formatted(horizon.name(standing.endOfAllPasses(0) - 1)));
    }
  }

  List<Roster> kept() {
    return rejoins ? standing.from(horizon.end()) : List.of();
  }

  /**
   * Brings {@link Railway#announced} up to today. A shift after the horizon is off as soon as the
   * calendar rules it out, although it is kept until a horizon reaches it.
   */
  Map<String, Days> announced(Map<String, Days> before) {
    Map<String, Set<LocalDate>> dates = new HashMap<>();
    before.forEach(
        (vehicle, days) ->
            dates.put(
                vehicle,
                days.dates()
                    .filter(date -> !date.isBefore(horizon.firstDay()))
                    .collect(Collectors.toCollection(HashSet::new))));
    int end = Math.max(horizon.end(), driven.endOfAnnounced(horizon.today()));
    Set<String> goingOn = rejoins ? today.vehicles() : Set.of();
    CalendarWindow calendar = today.calendar().window(horizon.timeline(), end, false);
    for (int day = horizon.today(); day < end; day++) {
      for (StandingPlan.Duty duty : driven.duties(day)) {
        if (!duty.vehicle().isEmpty() && !duty.day().crossings().isEmpty()) {
          Set<LocalDate> own = dates.computeIfAbsent(duty.vehicle(), any -> new HashSet<>());
          if (day >= horizon.end()
              && goingOn.contains(duty.vehicle())
              && duty.fits(calendar, day)) {
            own.remove(horizon.timeline().date(day));
          } else {
            own.add(horizon.timeline().date(day));
          }
        }
      }
    }
    dates.values().removeIf(Set::isEmpty);
    return dates.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, own -> Days.ofDates(own.getValue().stream())));
  }
}
