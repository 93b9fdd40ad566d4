package pcarp.engine.replan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Quota;
import pcarp.api.Vehicle;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.LaterPasses;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RequirementId;
import pcarp.api.railway.Roster;
import pcarp.engine.railway.NextPasses;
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
   * Makes it of today's track and fleet, as yet without a baseline.
   *
   * @param rejoins whether the standing plan is to go on afterwards, which must then cover these
   *     days
   */
  Instance of(InstanceBuilder draft, Instance track, boolean rejoins) {
    List<Edge> edges = draft.edges();
    draft.fleet(draft.fleet().stream().map(vehicle -> placed(vehicle, track, rejoins)).toList());
    if (!rejoins) {
      return railway.window(draft.edges(withNext(edges, (id, due) -> 1)), horizon.days()).build();
    }
    Set<RequirementId> windowed = new HashSet<>(railway.orders().windows().keySet());
    RequirementId.dues(edges)
        .forEach(
            (id, due) -> {
              if (!due.quotas().isEmpty()) {
                windowed.add(id);
              }
            });
    int lookAhead =
        windowed.isEmpty() && railway.orders().jobs().isEmpty() ? 0 : Quota.LONGEST_SPAN;
    StandingPlan recording = standing.with(edges, draft.fleet(), railway);
    NextPasses next = recording.nextPasses(horizon.end(), lookAhead, railway.calendar());
    Set<RequirementId> changed = new HashSet<>();
    railway.log().formerTrack().forEach(old -> changed.add(old.requirement()));
    CalendarWindow afterwards =
        railway.calendar().window(horizon.timeline().from(horizon.end()), Limits.maxDays(), false);
    draft.edges(withNext(edges, (id, due) -> next(id, due, next, changed, afterwards)));
    windowed.removeAll(changed);
    windowed.removeAll(next.calledOff().keySet());
    return railway.window(draft, horizon.days(), later(windowed, next, recording)).build();
  }

  /** Some edges whose requirements have their next passes on other days after the horizon. */
  static List<Edge> withNext(List<Edge> edges, ToIntBiFunction<RequirementId, Due> next) {
    List<Edge> promised = new ArrayList<>();
    for (Edge edge : edges) {
      List<Due> dues =
          edge.dues().stream()
              .map(
                  due ->
                      due.withNext(
                          due.period().isEmpty()
                              ? 1
                              : next.applyAsInt(RequirementId.of(edge, due), due)))
              .toList();
      promised.add(edge.withDues(dues));
    }
    return promised;
  }

  /**
   * Each requirement must last until its next pass, or without one for as long as shifts stand.
   * Where a change has left it without one in time, a later plan must find one, so it need only
   * last until its edge is open.
   */
  private int next(
      RequirementId id,
      Due due,
      NextPasses next,
      Set<RequirementId> changed,
      CalendarWindow afterwards) {
    int period = due.period().orElseThrow();
    boolean calledOff = next.isFirstCalledOff(id);
    boolean asPlanned = !calledOff && !changed.contains(id);
    int untilOpen = calledOff ? afterwards.closed(id.edge()).nextClearBit(0) : 0;
    int end = standing.endOfAllPasses(horizon.end());
    int untilEnd =
        asPlanned && end - horizon.end() < period && !standing.covers(end)
            ? end - horizon.end()
            : 0;
    int wait =
        next.first(id, horizon.end())
            .map(day -> day - horizon.end())
            .filter(days -> days < period || asPlanned)
            .orElse(Math.max(untilEnd, Math.min(untilOpen, period - 1)));
    return Math.min(wait + 1, Limits.maxSpan());
  }

  /** The passes on which some requirements' windows can count, and any jobs'. */
  private LaterPasses later(Set<RequirementId> windowed, NextPasses next, StandingPlan recording) {
    Map<RequirementId, BitSet> days = new HashMap<>();
    windowed.forEach(id -> days.put(id, new BitSet()));
    next.standing()
        .forEach(
            (id, passes) -> {
              if (windowed.contains(id) || railway.orders().isJob(id.name())) {
                days.put(id, passes.get(horizon.today(), passes.length()));
              }
            });
    for (int day = 0; day < horizon.days() && !windowed.isEmpty(); day++) {
      for (StandingPlan.Duty duty : recording.duties(horizon.today() + day)) {
        for (RequirementId id : recording.passes(duty, horizon.today() + day)) {
          days.getOrDefault(id, new BitSet()).set(day);
        }
      }
    }
    int end = standing.endOfAllPasses(horizon.end());
    return new LaterPasses(
        days, (standing.covers(end) ? horizon.end() + Quota.LONGEST_SPAN : end) - horizon.today());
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
    Vehicle vehicle =
        listed
            .withoutEnd()
            .without(Vehicle.HOME_BY)
            .without(Vehicle.AWAY_AFTER)
            .without(Vehicle.DEPARTURES);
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
      vehicle = vehicle.withAway(nightsAway(listed, start.orElseThrow()));
    }
    // Nothing plans the later days of a vehicle that the old rota lacks, so it must end at home.
    return rejoins
        ? vehicle.withAwayAfter(end.isPresent() ? nightsAwayAfter(name, home) : home.every() - 1)
        : vehicle;
  }

  /** Last night is where it is this morning, unless the saved plan's own count is for today. */
  private int nightsAway(Vehicle vehicle, String morning) {
    if (horizon.today() == 0 && saved.isOpen() && !at.containsKey(vehicle.name())) {
      return savedAway(vehicle, saved).orElse(0);
    }
    return morning.equals(vehicle.home().orElseThrow().station())
        ? 0
        : Math.min(Limits.maxSpan(), railway.awayBefore().getOrDefault(vehicle.name(), 0) + 1);
  }

  /** {@link Railway#awayBefore} for today's fleet. */
  static Map<String, Integer> awayBefore(
      Instance saved, Railway old, StandingPlan standing, List<Vehicle> fleet, int today) {
    Map<String, Integer> nights = new HashMap<>();
    for (Vehicle vehicle : fleet) {
      String name = vehicle.name();
      if (vehicle.home().isPresent() && standing.station(name, today).isPresent()) {
        Optional<Integer> away = savedAway(vehicle, saved);
        nights.put(
            name,
            today == 0 && saved.isOpen()
                ? away.map(count -> count > 0 ? count - 1 : old.awayBefore().getOrDefault(name, 0))
                    .orElse(0)
                : standing.nightsAway(
                    name, vehicle.home().get().station(), today - 1, away.orElse(0)));
      }
    }
    nights.values().removeIf(count -> count == 0);
    return nights;
  }

  /** What an open plan says of the nights before it, if the vehicle had the same home then. */
  private static Optional<Integer> savedAway(Vehicle vehicle, Instance saved) {
    return saved.fleet().stream()
        .filter(old -> saved.isOpen() && old.name().equals(vehicle.name()))
        .filter(
            old ->
                old.home()
                    .map(Vehicle.Home::station)
                    .equals(vehicle.home().map(Vehicle.Home::station)))
        .findFirst()
        .map(Vehicle::away);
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
