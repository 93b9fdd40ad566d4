package pcarp.engine.rota;

import static pcarp.engine.rota.Gap.ANYWHERE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Origin;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.analysis.RotaEditor;
import pcarp.api.io.RotaReader.Entry;
import pcarp.api.io.RotaReader.Leg;
import pcarp.engine.rota.RouteFilling.Ends;
import pcarp.toolkit.TrackGraph;

/** What each vehicle is to do on each day, in legs that need not join. */
final class Sketch {
  private final Instance instance;
  private final Closing closing;

  /** By vehicle, the days that have legs. */
  private final List<NavigableMap<Integer, List<Leg>>> work = new ArrayList<>();

  /** By vehicle, where it is said to be on some morning, or {@link Gap#ANYWHERE}. */
  private final int[] seenAt;

  /** The entries of one vehicle and day are in the order in which they are driven. */
  Sketch(Instance instance, Closing closing, List<Entry> entries) {
    this.instance = instance;
    this.closing = closing;
    seenAt = new int[instance.vehicles()];
    Arrays.fill(seenAt, ANYWHERE);
    vehicles().forEach(vehicle -> work.add(new TreeMap<>()));
    for (Entry entry : entries) {
      seenAt[entry.vehicle()] = entry.from();
      if (!entry.legs().isEmpty()) {
        work.get(entry.vehicle())
            .computeIfAbsent(entry.day(), day -> new ArrayList<>())
            .addAll(entry.legs());
      }
    }
  }

  Plan filledIn(TrackGraph track) {
    int[] starts = starts();
    int[] ends = instance.isOpen() ? ownEnds() : closingEnds(starts);
    List<Route> routes = new ArrayList<>();
    for (int vehicle = 0; vehicle < starts.length; vehicle++) {
      NavigableMap<Integer, List<Leg>> days = work.get(vehicle);
      if (instance.inShifts()) {
        Ends own = new Ends(starts[vehicle], ends[vehicle]);
        days = new RouteFilling(new Transit(track, vehicle), days, own).fill();
      }
      routes.add(route(vehicle, starts[vehicle], days));
    }
    return Plan.of(instance, closing, routes)
        .withOrigin(
            Origin.unknown().withStrategy(RotaEditor.BY_HAND).withFoundBy(RotaEditor.BY_HAND));
  }

  private IntStream vehicles() {
    return IntStream.range(0, instance.vehicles());
  }

  private int node(Optional<String> station) {
    return station.map(id -> instance.nodeIndex(id).orElseThrow()).orElse(ANYWHERE);
  }

  /** A start station that names no vehicle goes to one that is there, or else to an idle one. */
  private int[] starts() {
    int[] starts = vehicles().map(vehicle -> node(instance.vehicle(vehicle).start())).toArray();
    List<Integer> left = new ArrayList<>();
    instance.starts().forEach(station -> left.add(node(Optional.of(station))));
    Arrays.stream(starts).boxed().forEach(left::remove);
    for (int vehicle = 0; vehicle < starts.length; vehicle++) {
      if (starts[vehicle] == ANYWHERE && left.remove(Integer.valueOf(firstStation(vehicle)))) {
        starts[vehicle] = firstStation(vehicle);
      }
    }
    IntStream.concat(vehicles().filter(vehicle -> work.get(vehicle).isEmpty()), vehicles())
        .forEachOrdered(
            vehicle -> {
              if (starts[vehicle] == ANYWHERE && !left.isEmpty()) {
                starts[vehicle] = left.remove(0);
              }
            });
    return starts;
  }

  private int firstStation(int vehicle) {
    return departure(work.get(vehicle)).orElse(seenAt[vehicle]);
  }

  private static Optional<Integer> departure(NavigableMap<Integer, List<Leg>> days) {
    return days.values().stream().findFirst().map(legs -> legs.get(0).from());
  }

  private int lastStation(int vehicle) {
    List<Leg> legs = work.get(vehicle).descendingMap().values().iterator().next();
    Leg last = legs.get(legs.size() - 1);
    return instance.otherEnd(last.edge(), last.from());
  }

  private int[] ownEnds() {
    return vehicles().map(vehicle -> node(instance.vehicle(vehicle).end())).toArray();
  }

  /** Vehicles that may swap places do so where one ends at another's start, which is then fixed. */
  private int[] closingEnds(int[] starts) {
    int[] ends = starts.clone();
    if (closing != Closing.FLEET || !instance.fleet().isEmpty()) {
      return ends;
    }
    int[] mornings =
        vehicles()
            .map(each -> starts[each] == ANYWHERE ? firstStation(each) : starts[each])
            .toArray();
    List<Integer> open =
        vehicles()
            .filter(each -> !work.get(each).isEmpty() && instance.isStabling(mornings[each]))
            .filter(each -> lastStation(each) != mornings[each])
            .boxed()
            .toList();
    int[] successor = vehicles().toArray();
    boolean[] served = new boolean[starts.length];
    for (int vehicle : open) {
      for (int other : open) {
        if (!served[other] && mornings[successor[other]] == lastStation(vehicle)) {
          int own = successor[vehicle];
          successor[vehicle] = successor[other];
          successor[other] = own;
          served[vehicle] = true;
          break;
        }
      }
    }
    for (int vehicle : open) {
      if (successor[vehicle] != vehicle) {
        starts[vehicle] = mornings[vehicle];
        ends[vehicle] = mornings[successor[vehicle]];
      }
    }
    return ends;
  }

  private Route route(int vehicle, int start, NavigableMap<Integer, List<Leg>> days) {
    List<Shift> shifts =
        IntStream.range(0, instance.days())
            .mapToObj(day -> shift(vehicle, days.getOrDefault(day, List.of())))
            .toList();
    int first = start == ANYWHERE ? idleStation(vehicle) : start;
    return Route.ofShifts(departure(days).orElse(first), shifts);
  }

  private int idleStation(int vehicle) {
    Vehicle own = instance.vehicle(vehicle);
    int end = node(own.end().filter(any -> instance.isOpen()));
    return IntStream.concat(
            IntStream.of(end, seenAt[vehicle], node(own.home().map(Vehicle.Home::station))),
            IntStream.range(0, instance.nodes().size()))
        .filter(station -> station != ANYWHERE && instance.isStabling(station))
        .findFirst()
        .orElse(0);
  }

  private Shift shift(int vehicle, List<Leg> legs) {
    Shift.Builder shift = Shift.builder();
    for (Leg leg : legs) {
      leg.records()
          .filter(names -> !Set.copyOf(names).equals(measurable(vehicle, leg.edge())))
          .ifPresentOrElse(
              names -> shift.inspect(leg.edge(), names),
              () -> shift.cross(leg.edge(), leg.inspects()));
    }
    return shift.build();
  }

  private Set<String> measurable(int vehicle, int edge) {
    return Set.copyOf(
        instance.requirements(edge).stream()
            .filter(due -> instance.measures(vehicle, due))
            .map(Requirement::name)
            .toList());
  }
}
