package pcarp.api.railway;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;

/**
 * Shifts from a date on, by the ids of their edges and stations, so that they outlive the instance
 * for which they were planned.
 *
 * @param repeats whether it is a cycle, whose vehicles hand their lines over as in any plan
 * @param next by id, the edges that have a date for their next inspection after its last day
 */
public record Roster(
    LocalDate firstDay, boolean repeats, List<Line> lines, Map<String, LocalDate> next) {
  /**
   * The days of one vehicle. All lines have as many.
   *
   * @param vehicle its name; empty where it has left the fleet, and nobody drives them
   */
  public record Line(String vehicle, String start, List<Day> days) {
    public Line {
      days = List.copyOf(days);
    }

    /** The station on the morning of a day, from 0 up to the day after the last. */
    public String station(int day) {
      return day == 0 ? start : days.get(day - 1).night;
    }
  }

  /** A shift, or with no crossing a rest, and the station at which it ends. */
  public record Day(List<Crossing> crossings, String night) {
    public Day {
      crossings = List.copyOf(crossings);
    }

    /** The ids of the edges that it inspects. */
    public List<String> passes() {
      return crossings.stream().filter(Crossing::inspects).map(Crossing::edge).toList();
    }

    /** The shift in an instance, as far as that still has its track. */
    public Shift in(Instance instance) {
      Shift.Builder shift = Shift.builder();
      for (Crossing crossing : crossings) {
        instance.edgeIndex(crossing.edge).ifPresent(edge -> shift.cross(edge, crossing.inspects));
      }
      return shift.build();
    }
  }

  public record Crossing(String edge, boolean inspects) {}

  public Roster {
    lines = List.copyOf(lines);
    next = Map.copyOf(next);
  }

  /** That of a valid plan, whose days a timeline counts. */
  public static Roster of(Plan plan, Timeline timeline) {
    Instance instance = plan.instance();
    List<Line> lines =
        IntStream.range(0, instance.vehicles()).mapToObj(vehicle -> line(plan, vehicle)).toList();
    Map<String, LocalDate> next = new LinkedHashMap<>();
    for (Edge edge : instance.edges()) {
      if (instance.isOpen() && edge.next() > 1) {
        next.put(edge.id(), timeline.date(instance.days() + edge.next() - 1));
      }
    }
    return new Roster(timeline.date(0), !instance.isOpen(), lines, next);
  }

  /** The days of one vehicle of a valid plan. */
  public static Line line(Plan plan, int vehicle) {
    Instance instance = plan.instance();
    Route route = plan.routes().get(vehicle);
    int[] mornings = route.positions(instance);
    return new Line(
        instance.vehicle(vehicle).name(),
        instance.nodes().get(route.start()),
        IntStream.range(0, route.days())
            .mapToObj(day -> day(instance, route.shift(day), mornings[day + 1]))
            .toList());
  }

  private static Day day(Instance instance, Shift shift, int night) {
    return new Day(
        IntStream.range(0, shift.crossings())
            .mapToObj(
                at -> new Crossing(instance.edges().get(shift.edge(at)).id(), shift.inspects(at)))
            .toList(),
        instance.nodes().get(night));
  }

  public int days() {
    return lines.get(0).days.size();
  }

  /** With other ids for the edges, other names for the vehicles, and other dates. */
  public Roster mapped(
      UnaryOperator<String> id, UnaryOperator<String> name, UnaryOperator<LocalDate> move) {
    Map<String, LocalDate> moved = new LinkedHashMap<>();
    next.forEach((edge, date) -> moved.put(id.apply(edge), move.apply(date)));
    return new Roster(
        move.apply(firstDay),
        repeats,
        lines.stream()
            .map(
                line ->
                    new Line(
                        name.apply(line.vehicle),
                        line.start,
                        line.days.stream().map(day -> renamed(day, id)).toList()))
            .toList(),
        moved);
  }

  private static Day renamed(Day day, UnaryOperator<String> id) {
    return new Day(
        day.crossings.stream()
            .map(each -> new Crossing(id.apply(each.edge), each.inspects))
            .toList(),
        day.night);
  }
}
