package pcarp.engine.replan;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Vehicle;
import pcarp.lib.notation.WeeklyDaysOff;
import pcarp.lib.text.Words;

/** Moves the rules of a saved plan onto the days of a new horizon, and adds what has gone wrong. */
final class OpenInstance {
  private final SavedRota rota;
  private final Instance saved;
  private final NewHorizon horizon;
  private final Disruptions disruptions;
  private final Consumer<String> notices;

  OpenInstance(
      SavedRota rota, NewHorizon horizon, Disruptions disruptions, Consumer<String> notices) {
    this.rota = rota;
    saved = rota.instance();
    this.horizon = horizon;
    this.disruptions = disruptions;
    this.notices = notices;
  }

  /**
   * Makes the instance.
   *
   * @param rejoins whether the old rota is to go on after the horizon, which it must then cover
   */
  Instance build(LastInspections last, boolean rejoins, double changeCost) {
    List<Route> baseline =
        rota.covers(horizon.today())
            ? IntStream.range(0, saved.vehicles())
                .mapToObj(vehicle -> rota.routeOver(vehicle, horizon))
                .toList()
            : List.of();
    Instance open =
        saved.toBuilder()
            .open(true)
            .days(horizon.days())
            .dates(horizon.dates())
            .starts(List.of())
            .edges(edges(last, rejoins))
            .fleet(fleet(rejoins))
            .daysOff(daysOff(saved.daysOff(), Disruptions.EVERYBODY, "Everybody"))
            .baseline(baseline)
            .changeCost(baseline.isEmpty() ? 0 : changeCost)
            .build();
    return saved.maxRest().isEmpty() ? open : open.toBuilder().maxRest(restCap(open)).build();
  }

  private List<Edge> edges(LastInspections last, boolean rejoins) {
    int[] next = rejoins ? rota.nextInspections(horizon.end()) : new int[0];
    List<Edge> edges = new ArrayList<>();
    for (int index = 0; index < saved.edges().size(); index++) {
      Edge edge = saved.edges().get(index);
      Set<Integer> closed = moved(edge.closedDays());
      closed.addAll(disruptions.closed(index));
      edge =
          edge.withClosedDays(closed)
              .withNext(
                  rejoins && edge.period().isPresent()
                      ? Math.min(next[index], NewHorizon.LONGEST_PAST)
                      : 1);
      OptionalInt ago = last.of(index);
      edges.add(ago.isPresent() ? edge.withLast(ago.getAsInt()) : edge);
    }
    return edges;
  }

  private List<Vehicle> fleet(boolean rejoins) {
    List<Vehicle> fleet = new ArrayList<>();
    for (Vehicle old : ReplanService.fleetOf(saved)) {
      int index = fleet.size();
      Vehicle vehicle =
          withoutEnd(old)
              .withStart(disruptions.station(index).orElse(station(index, horizon.today())))
              .withDaysOff(daysOff(old.daysOff(), index, old.name()));
      fleet.add(rejoins ? vehicle.withEnd(station(index, horizon.end())) : vehicle);
    }
    return fleet;
  }

  private String station(int vehicle, int day) {
    return saved.nodes().get(rota.position(vehicle, day));
  }

  private static Vehicle withoutEnd(Vehicle old) {
    Vehicle vehicle = Vehicle.named(old.name());
    vehicle = old.kind().map(vehicle::withKind).orElse(vehicle);
    vehicle = old.range().isPresent() ? vehicle.withRange(old.range().getAsDouble()) : vehicle;
    return old.home().isPresent()
        ? vehicle.withHome(old.home().get().station(), old.home().get().every())
        : vehicle;
  }

  /** Days of the saved plan as days of the new horizon, both from 1. Those of a cycle recur. */
  private Set<Integer> moved(List<Integer> days) {
    Set<Integer> moved = new TreeSet<>();
    for (int day = horizon.today();
        !days.isEmpty() && day < horizon.end() && rota.covers(day);
        day++) {
      if (Collections.binarySearch(days, rota.dayOfPlan(day) + 1) >= 0) {
        moved.add(day - horizon.today() + 1);
      }
    }
    return moved;
  }

  private Set<Integer> daysOff(List<Integer> old, int vehicle, String who) {
    Set<Integer> off = moved(old);
    off.addAll(disruptions.off(vehicle));
    Set<DayOfWeek> weekly = WeeklyDaysOff.in(saved, old);
    List<Integer> missing = pastTheEnd(weekly).filter(day -> !off.contains(day)).boxed().toList();
    if (!missing.isEmpty()) {
      String pattern =
          "%s is off on every %s of the saved plan".formatted(who, WeeklyDaysOff.names(weekly));
      if (saved.isOpen()) {
        off.addAll(missing);
        notices.accept(pattern + ", and stays so after its end.");
      } else {
        notices.accept(
            pattern
                + ", but its cycle is no whole number of weeks, so other weekdays are off the next time round. --off adds days.");
      }
    } else if (saved.isOpen()
        && vehicle == Disruptions.EVERYBODY
        && !old.isEmpty()
        && weekly.isEmpty()
        && horizon.end() > saved.days()
        && disruptions.off(vehicle).isEmpty()) {
      notices.accept(
          "The saved plan's days off end with it, on %s. Give any later ones with --off."
              .formatted(horizon.name(saved.days() - 1)));
    }
    return off;
  }

  /**
   * The days of the new horizon, from 1, that lie past the saved plan's and fall on some weekdays.
   */
  private IntStream pastTheEnd(Set<DayOfWeek> weekdays) {
    return IntStream.range(
            Math.max(saved.days(), horizon.today()), weekdays.isEmpty() ? 0 : horizon.end())
        .filter(day -> weekdays.contains(saved.dates().dateOf(day).orElseThrow().getDayOfWeek()))
        .map(day -> day - horizon.today() + 1);
  }

  /**
   * The old cap in proportion to the days. It rises to the rests that a vehicle has been told to
   * take or must now take, since a breakdown would otherwise leave no plan.
   */
  private int restCap(Instance open) {
    int old = saved.maxRest().orElseThrow();
    int cap = Math.min(open.days(), (old * open.days() + saved.days() - 1) / saved.days());
    for (int vehicle = 0; vehicle < open.vehicles(); vehicle++) {
      int rests = 0;
      for (int day = 0; day < open.days(); day++) {
        int then = horizon.today() + day;
        if (open.isOff(vehicle, day) || (rota.covers(then) && rota.shift(vehicle, then).isRest())) {
          rests++;
        }
      }
      cap = Math.max(cap, rests);
    }
    if (cap != old) {
      notices.accept(
          "The saved plan lets a vehicle rest on %d of %s. The new one allows %d of %d."
              .formatted(old, Words.count(saved.days(), "day"), cap, open.days()));
    }
    return cap;
  }
}
