package pcarp.api.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Check;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Vehicle;
import pcarp.api.railway.Days;
import pcarp.api.railway.Railway;

/** One vehicle's part of a {@link Rota}. */
public final class Crew {
  final Instance instance;
  final Check check;
  final Itineraries itineraries;

  /** A pinned shift that the crew has yet to be told is no part of the baseline. */
  final Set<Integer> pinnedInRailway;

  private final int vehicle;
  private final Route route;
  private final Route baseline;
  private final int[] mornings;
  private final int[] baselineMornings;

  Crew(Plan plan, int vehicle, Itineraries itineraries) {
    this.vehicle = vehicle;
    this.itineraries = itineraries;
    instance = plan.instance();
    check = plan.check();
    route = plan.routes().get(vehicle);
    baseline = instance.baseline().isEmpty() ? Route.of(0) : instance.baseline().get(vehicle);
    mornings = mornings(route);
    baselineMornings = mornings(baseline);
    pinnedInRailway = instance.railway().map(this::pinnedDays).orElse(Set.of());
  }

  private Set<Integer> pinnedDays(Railway railway) {
    Days pins = railway.orders().pins().getOrDefault(instance.vehicle(vehicle).name(), Days.NONE);
    return pins.dates().map(railway.timeline()::onOrAfter).collect(Collectors.toSet());
  }

  private int[] mornings(Route driven) {
    int[] nodes = new int[driven.days() + 1];
    nodes[0] = driven.start();
    for (int day = 0; day < driven.days(); day++) {
      nodes[day + 1] = itineraries.end(driven.shift(day), nodes[day]);
    }
    return nodes;
  }

  /** Its index in the fleet. */
  public int vehicle() {
    return vehicle;
  }

  /** Empty where all vehicles are alike, and go by their numbers from 1. */
  public Optional<String> name() {
    return instance.fleet().stream().skip(vehicle).findFirst().map(Vehicle::name);
  }

  /** Its name, or else {@code Vehicle 2}. */
  public String title() {
    return name().orElse("Vehicle " + (vehicle + 1));
  }

  /** One for each day. */
  public List<Duty> duties() {
    return IntStream.range(0, route.days())
        .mapToObj(day -> new Duty(this, day, route.shift(day), mornings[day], false))
        .toList();
  }

  Duty baseline(int day) {
    return new Duty(this, day, baseline.shift(day), baselineMornings[day], true);
  }

  /** Its duties as the rows of a rota: rests of one kind share a row, unless they are news. */
  public List<List<Duty>> rows() {
    List<List<Duty>> rows = new ArrayList<>();
    List<Duty> duties = duties();
    int first = 0;
    for (int end = 1; end <= duties.size(); end++) {
      if (end == duties.size() || !shareARow(duties.get(first), duties.get(end))) {
        rows.add(duties.subList(first, end));
        first = end;
      }
    }
    return List.copyOf(rows);
  }

  private static boolean shareARow(Duty one, Duty other) {
    return one.isRest()
        && other.isRest()
        && one.isOff() == other.isOff()
        && one.isPinned() == other.isPinned()
        && !one.isChanged()
        && !other.isChanged();
  }

  /** The days on which it drives. */
  public List<Duty> shifts() {
    return duties().stream().filter(duty -> !duty.isRest()).toList();
  }

  /** How many days it is not off, and so could drive. */
  public int availableDays() {
    return (int) duties().stream().filter(duty -> !duty.isOff()).count();
  }

  /** The days that differ from what it was told. */
  public List<Duty> changes() {
    return duties().stream().filter(Duty::isChanged).toList();
  }

  /** Its shifts after the last day that it was told. */
  public List<Duty> newShifts() {
    return shifts().stream().filter(duty -> duty.day() >= baseline.days()).toList();
  }

  public Work work() {
    return Work.sum(shifts().stream().map(Duty::work).toList());
  }

  /** What all its travel costs, with the prices of its shifts. */
  public double cost() {
    return cost(work(), shifts().size());
  }

  double cost(Work work, int shifts) {
    return Work.rounded(
        work.cost() + (instance.inShifts() ? shifts * instance.shiftCost(vehicle) : 0));
  }
}
