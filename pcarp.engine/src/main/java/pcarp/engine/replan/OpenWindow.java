package pcarp.engine.replan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.Railway;
import pcarp.api.railway.Roster;
import pcarp.engine.railway.StandingPlan;
import pcarp.lib.text.Words;

/**
 * Makes the instance of a new horizon: a window on today's railway, whose vehicles start, and
 * perhaps end, where the standing plan has them.
 *
 * @param at by name, the stations at which vehicles are said to be this morning
 */
record OpenWindow(
    Instance saved,
    Railway railway,
    StandingPlan standing,
    NewHorizon horizon,
    Map<String, String> at) {
  /**
   * Makes it of today's track and fleet.
   *
   * @param rejoins whether the standing plan is to go on afterwards, which must then cover these
   *     days
   */
  Instance of(InstanceBuilder draft, boolean rejoins) {
    Instance track = draft.trackAlone();
    List<Vehicle> fleet =
        draft.fleet().stream().map(vehicle -> placed(vehicle, track, rejoins)).toList();
    List<Route> baseline = fleet.stream().map(vehicle -> baseline(vehicle.name(), track)).toList();
    draft
        .edges(
            rejoins
                ? withNext(draft.edges())
                : draft.edges().stream().map(edge -> edge.withNext(1)).toList())
        .fleet(fleet)
        .baseline(baseline.stream().anyMatch(route -> route.days() > 0) ? baseline : List.of());
    return railway.window(draft, horizon.days()).build();
  }

  /**
   * Each edge must last until its next pass. Where a change has left it without one in time, a
   * later plan must find one, so it need only last until it is open.
   */
  private List<Edge> withNext(List<Edge> edges) {
    StandingPlan.NextPasses next = standing.nextPasses(horizon.end(), railway.calendar());
    Set<String> changed = new HashSet<>(next.calledOff());
    railway.log().formerTrack().forEach(old -> changed.add(old.id()));
    CalendarWindow afterwards =
        railway.calendar().window(horizon.timeline().from(horizon.end()), Limits.maxDays(), false);
    List<Edge> promised = new ArrayList<>();
    for (Edge edge : edges) {
      int period = edge.period().orElse(0);
      int untilOpen =
          next.calledOff().contains(edge.id()) ? afterwards.closed(edge.id()).nextClearBit(0) : 0;
      int wait =
          Optional.ofNullable(next.days().get(edge.id()))
              .map(day -> day - horizon.end())
              .filter(days -> days < period || !changed.contains(edge.id()))
              .orElse(Math.min(untilOpen, period - 1));
      promised.add(edge.withNext(period == 0 ? 1 : Math.min(wait + 1, Limits.maxSpan())));
    }
    return promised;
  }

  private Vehicle placed(Vehicle listed, Instance track, boolean rejoins) {
    String name = listed.name();
    Optional<String> planned = standing.station(name, horizon.today());
    Optional<String> start = Optional.ofNullable(at.get(name)).or(() -> planned).or(listed::start);
    if (start.isPresent() && track.nodeIndex(start.get()).isEmpty()) {
      throw PcarpException.badInput(
          "%s is at %s, which today's track lacks. Say where it is with --at, as in --at %s=%s."
              .formatted(name, start.get(), name, track.label(0)));
    }
    Vehicle vehicle = listed.withoutEnd().without(Vehicle.HOME_BY).without(Vehicle.AWAY_AFTER);
    vehicle = start.map(vehicle::withStart).orElse(vehicle);
    Optional<String> end =
        standing
            .day(name, horizon.end() - 1)
            .map(Roster.Day::night)
            .filter(station -> rejoins && track.nodeIndex(station).isPresent());
    vehicle = end.map(vehicle::withEnd).orElse(vehicle);
    if (listed.home().isEmpty()) {
      return vehicle;
    }
    Vehicle.Home home = listed.home().get();
    if (planned.isPresent()) {
      vehicle = vehicle.withAway(nightsAway(name, home.station(), start.orElseThrow()));
    }
    // Nothing plans the later days of a vehicle that the old rota lacks, so it must end at home.
    return rejoins
        ? vehicle.withAwayAfter(end.isPresent() ? nightsAwayAfter(name, home) : home.every() - 1)
        : vehicle;
  }

  /** Last night is where it is this morning. Before an open plan, that plan's own count holds. */
  private int nightsAway(String vehicle, String home, String morning) {
    if (morning.equals(home)
        && (horizon.today() > 0 || !saved.isOpen() || at.containsKey(vehicle))) {
      return 0;
    }
    int first = -standing.daysRunBefore();
    int nights = 0;
    for (int night = horizon.today() - 1; night >= first; night--) {
      Optional<String> station =
          night < 0
              ? standing.day(vehicle, night).map(Roster.Day::night)
              : standing.station(vehicle, night + 1);
      if (nights > 0 && station.equals(Optional.of(home))) {
        return nights;
      }
      nights++;
    }
    int earlier =
        saved.fleet().stream()
            .filter(old -> saved.isOpen() && old.name().equals(vehicle))
            .filter(old -> old.home().map(Vehicle.Home::station).equals(Optional.of(home)))
            .mapToInt(Vehicle::away)
            .sum();
    return Math.min(Limits.maxSpan(), Math.max(at.containsKey(vehicle) ? 1 : 0, nights + earlier));
  }

  private int nightsAwayAfter(String vehicle, Vehicle.Home home) {
    return (int)
        IntStream.range(horizon.end(), horizon.end() + Math.min(home.every(), Limits.maxSpan()) - 1)
            .takeWhile(
                night ->
                    standing
                        .day(vehicle, night)
                        .filter(day -> !day.night().equals(home.station()))
                        .isPresent())
            .count();
  }

  /** As far as the standing plan has days for the vehicle. */
  private Route baseline(String vehicle, Instance track) {
    List<Shift> shifts =
        IntStream.range(horizon.today(), horizon.end())
            .mapToObj(day -> standing.day(vehicle, day))
            .takeWhile(Optional::isPresent)
            .map(day -> day.orElseThrow().in(track))
            .toList();
    int start =
        standing
            .station(vehicle, horizon.today())
            .map(track::nodeIndex)
            .orElse(OptionalInt.empty())
            .orElse(0);
    return Route.ofShifts(start, shifts);
  }

  /**
   * With the saved cap on rests in proportion to the days. It rises to the rests that a vehicle has
   * been told to take or must now take, since a breakdown would otherwise leave no plan.
   */
  Instance withRestCap(Instance open, Consumer<String> notices) {
    if (saved.maxRest().isEmpty()) {
      return open;
    }
    int old = saved.maxRest().getAsInt();
    int cap = Math.min(open.days(), (old * open.days() + saved.days() - 1) / saved.days());
    for (int vehicle = 0; vehicle < open.vehicles(); vehicle++) {
      int rests = 0;
      for (int day = 0; day < open.days(); day++) {
        Optional<Roster.Day> planned =
            standing.day(open.vehicle(vehicle).name(), horizon.today() + day);
        rests +=
            open.isOff(vehicle, day)
                    || planned.filter(each -> each.crossings().isEmpty()).isPresent()
                ? 1
                : 0;
      }
      cap = Math.max(cap, rests);
    }
    if (cap != old) {
      notices.accept(
          "The saved plan lets a vehicle rest on %d of %s. The new one allows %d of %d."
              .formatted(old, Words.count(saved.days(), "day"), cap, open.days()));
    }
    return open.toBuilder().maxRest(cap).build();
  }
}
