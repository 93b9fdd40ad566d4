package pcarp.api.railway;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pcarp.api.Due;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;

/**
 * Shifts from a date on, by the ids of their edges and stations, so that they outlive the instance
 * for which they were planned.
 *
 * @param repeats whether it is a cycle, whose vehicles hand their lines over as in any plan
 * @param next the requirements that have a date for their next pass after its last day
 */
public record Roster(
    LocalDate firstDay, boolean repeats, List<Line> lines, Map<RequirementId, LocalDate> next) {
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

    /** The node of an instance from which it sets out; empty if that lacks any of its track. */
    public OptionalInt start(Instance instance) {
      OptionalInt at = instance.nodeIndex(night);
      for (int back = crossings.size() - 1; back >= 0 && at.isPresent(); back--) {
        int node = at.getAsInt();
        at =
            instance.edgeIndex(crossings.get(back).edge).stream()
                .filter(edge -> instance.from(edge) == node || instance.to(edge) == node)
                .map(edge -> instance.otherEnd(edge, node))
                .findFirst();
      }
      return at;
    }

    /** The shift in an instance, as far as that still has its track and its requirements. */
    public Shift in(Instance instance) {
      Shift.Builder shift = Shift.builder();
      for (Crossing crossing : crossings) {
        instance.edgeIndex(crossing.edge).ifPresent(edge -> crossing.addTo(shift, instance, edge));
      }
      return shift.build();
    }
  }

  /**
   * One crossing of an edge, by its id.
   *
   * @param records as {@link Shift#records}
   */
  public record Crossing(String edge, boolean inspects, Optional<List<String>> records) {
    /**
     * Those of its edge's requirements for which it is a pass, as far as its vehicle measures them.
     * One that names what it records also does any job of those programmes, even a later one.
     */
    public List<Due> recorded(List<Due> dues, Predicate<String> isJob) {
      if (!inspects || records.isEmpty()) {
        return inspects ? dues : List.of();
      }
      List<Due> named = dues.stream().filter(due -> records.get().contains(due.name())).toList();
      List<String> programmes = named.stream().map(Due::programme).toList();
      return dues.stream()
          .filter(
              due ->
                  named.contains(due)
                      || (programmes.contains(due.programme()) && isJob.test(due.name())))
          .toList();
    }

    private void addTo(Shift.Builder shift, Instance instance, int index) {
      if (records.isEmpty()) {
        shift.cross(index, inspects);
      } else {
        Orders orders = instance.railway().map(Railway::orders).orElse(Orders.NONE);
        shift.inspect(
            index,
            recorded(instance.edges().get(index).dues(), orders::isJob).stream()
                .map(Due::name)
                .toList());
      }
    }
  }

  public Roster {
    lines = List.copyOf(lines);
    next = Map.copyOf(next);
  }

  /** That of a valid plan, whose days a timeline counts. */
  public static Roster of(Plan plan, Timeline timeline) {
    Instance instance = plan.instance();
    List<Line> lines =
        IntStream.range(0, instance.vehicles()).mapToObj(vehicle -> line(plan, vehicle)).toList();
    Map<RequirementId, LocalDate> next = new LinkedHashMap<>();
    RequirementId.dues(instance.edges())
        .forEach(
            (id, due) -> {
              if (instance.isOpen() && due.next() > 1) {
                next.put(id, timeline.date(instance.days() + due.next() - 1));
              }
            });
    return new Roster(timeline.date(0), !instance.isOpen(), lines, next);
  }

  private static Line line(Plan plan, int vehicle) {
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
                at ->
                    new Crossing(
                        instance.edges().get(shift.edge(at)).id(),
                        shift.inspects(at),
                        shift.records(at)))
            .toList(),
        instance.nodes().get(night));
  }

  public int days() {
    return lines.get(0).days.size();
  }

  /** With other ids for the edges, other names for the vehicles, and other dates. */
  public Roster mapped(
      UnaryOperator<String> id, UnaryOperator<String> name, UnaryOperator<LocalDate> move) {
    Map<RequirementId, LocalDate> moved = new LinkedHashMap<>();
    next.forEach((requirement, date) -> moved.put(requirement.mapped(id), move.apply(date)));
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
            .map(each -> new Crossing(id.apply(each.edge), each.inspects, each.records))
            .toList(),
        day.night);
  }
}
