package pcarp.engine.rota;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.io.RotaReader.Entry;
import pcarp.api.io.RotaReader.Leg;
import pcarp.lib.text.Words;
import pcarp.toolkit.TrackGraph;

/** Lets two vehicle-days of a plan trade their work. */
public final class ShiftMove {
  /** Two vehicle-days, counted from 0. Either may be a rest. */
  public record Swap(int vehicle, int day, int toVehicle, int toDay) {}

  private ShiftMove() {}

  /** As {@link pcarp.api.analysis.RotaEditor#move}. */
  static Plan of(Plan plan, int vehicle, int day, int toVehicle, int toDay) {
    Instance instance = plan.instance();
    require(plan, vehicle, day);
    require(plan, toVehicle, toDay);
    if (plan.routes().get(vehicle).shift(day).isRest()) {
      throw PcarpException.badInput(
          "%s has no shift on day %d.".formatted(instance.vehicle(vehicle).name(), day + 1));
    }
    return of(plan, List.of(new Swap(vehicle, day, toVehicle, toDay)));
  }

  /** One after another, and then with the transit that joins the days up again. */
  public static Plan of(Plan plan, List<Swap> swaps) {
    TrackGraph track = TrackGraph.of(plan.instance());
    List<Entry> entries = entries(plan);
    swaps.forEach(swap -> entries.replaceAll(entry -> swapped(track, entry, swap)));
    return new Sketch(plan.instance(), plan.closing(), entries).filledIn(track);
  }

  private static Entry swapped(TrackGraph track, Entry entry, Swap swap) {
    if (entry.vehicle() == swap.vehicle && entry.day() == swap.day) {
      return moved(track, entry, swap.toVehicle, swap.toDay);
    }
    return entry.vehicle() == swap.toVehicle && entry.day() == swap.toDay
        ? moved(track, entry, swap.vehicle, swap.day)
        : entry;
  }

  private static void require(Plan plan, int vehicle, int day) {
    int vehicles = Math.min(plan.routes().size(), plan.instance().vehicles());
    if (vehicle < 0 || vehicle >= vehicles || day < 0 || day >= days(plan, vehicle)) {
      throw PcarpException.badInput(
          "There is no day %d of vehicle %d. The plan has %s and %s."
              .formatted(
                  day + 1,
                  vehicle + 1,
                  Words.count(vehicles, "vehicle"),
                  Words.count(plan.instance().days(), "day")));
    }
  }

  private static int days(Plan plan, int vehicle) {
    return Math.min(plan.routes().get(vehicle).days(), plan.instance().days());
  }

  private static List<Entry> entries(Plan plan) {
    Instance instance = plan.instance();
    List<Entry> entries = new ArrayList<>();
    for (int vehicle = 0;
        vehicle < Math.min(plan.routes().size(), instance.vehicles());
        vehicle++) {
      Route route = plan.routes().get(vehicle);
      int at = route.start();
      for (int day = 0; day < days(plan, vehicle); day++) {
        Shift shift = route.shift(day);
        int morning = at;
        List<Leg> legs = new ArrayList<>(shift.crossings());
        for (int crossing = 0; crossing < shift.crossings(); crossing++) {
          int edge = shift.edge(crossing);
          int from = entrance(instance, shift, crossing, at);
          legs.add(new Leg(edge, from, shift.inspects(crossing), shift.records(crossing)));
          at = instance.otherEnd(edge, from);
        }
        entries.add(new Entry(vehicle, day, morning, legs));
      }
    }
    return entries;
  }

  /** A broken plan may leap. It then enters an edge at the end that does not lead on. */
  private static int entrance(Instance instance, Shift shift, int crossing, int at) {
    int edge = shift.edge(crossing);
    if (at == instance.from(edge) || at == instance.to(edge)) {
      return at;
    }
    boolean forwards =
        crossing + 1 == shift.crossings()
            || instance.edgesAt(instance.to(edge)).contains(shift.edge(crossing + 1));
    return forwards ? instance.from(edge) : instance.to(edge);
  }

  /** It is to record what it did, and finds new transit if the old is barred in its new place. */
  private static Entry moved(TrackGraph track, Entry entry, int vehicle, int day) {
    Instance instance = track.instance();
    BitSet barred = track.barredArcs(vehicle, day);
    boolean detours =
        entry.legs().stream()
            .anyMatch(leg -> !leg.inspects() && barred.get(TrackGraph.arc(leg.edge(), false)));
    List<Leg> legs = new ArrayList<>();
    for (Leg leg : entry.legs()) {
      if (leg.inspects()) {
        List<String> measured =
            instance.requirements(leg.edge()).stream()
                .filter(due -> instance.measures(entry.vehicle(), due))
                .map(Requirement::name)
                .toList();
        legs.add(
            new Leg(leg.edge(), leg.from(), true, Optional.of(leg.records().orElse(measured))));
      } else if (!detours) {
        legs.add(leg);
      }
    }
    return new Entry(vehicle, day, entry.from(), legs);
  }
}
