package pcarp.engine.railway;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Edge;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Vehicle;
import pcarp.api.analysis.Handover;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RailwayCalendar;
import pcarp.api.railway.RequirementId;
import pcarp.api.railway.Roster;
import pcarp.api.railway.Timeline;
import pcarp.lib.notation.VehicleLookup;

/**
 * What the crews drive unless they are told otherwise: a saved plan, and then the shifts that stand
 * ahead of it. Days are counted from the saved plan's first, as 0. A cycle has run before, and runs
 * on.
 */
public final class StandingPlan {
  /** One vehicle's day. The name is empty where that vehicle has left the fleet. */
  public record Duty(String vehicle, Roster.Day day) {}

  /** A roster, and who drives which of its lines each time round. */
  private static final class Layer {
    final Roster roster;
    final int first;
    private final Handover handover;
    private final TreeMap<Integer, int[]> linesByRound = new TreeMap<>();
    private final Map<String, Integer> vehicles = new HashMap<>();

    Layer(Roster roster, Timeline timeline) {
      this.roster = roster;
      first = timeline.onOrAfter(roster.firstDay());
      List<String> starts = roster.lines().stream().map(Roster.Line::start).toList();
      handover =
          new Handover(
              starts.stream().mapToInt(starts::indexOf).toArray(),
              roster.lines().stream()
                  .mapToInt(line -> starts.indexOf(line.station(roster.days())))
                  .toArray());
      linesByRound.put(0, handover.routesIn(1));
      IntStream.range(0, starts.size())
          .forEach(at -> vehicles.put(roster.lines().get(at).vehicle(), at));
    }

    int end() {
      return first + roster.days();
    }

    Roster.Day day(int vehicle, int day) {
      int round = Math.max(0, (day - first) / roster.days());
      Map.Entry<Integer, int[]> known = linesByRound.floorEntry(round);
      int[] lines = known.getValue();
      for (int before = known.getKey(); before < round; before++) {
        lines = handover.next(lines);
      }
      linesByRound.put(round, lines);
      return roster
          .lines()
          .get(lines[vehicle])
          .days()
          .get(Math.floorMod(day - first, roster.days()));
    }
  }

  /** For so many days are a cycle's later rounds searched for a pass that stands. */
  private static final int LONGEST_WAIT = 366;

  private final Timeline timeline;
  private final List<Layer> layers;

  private final Recorders recorders;

  private StandingPlan(Timeline timeline, Stream<Roster> rosters, Recorders recorders) {
    this.timeline = timeline;
    this.recorders = recorders;
    layers = rosters.map(roster -> new Layer(roster, timeline)).toList();
  }

  /** Just the shifts that a railway keeps for after its plan. */
  public static StandingPlan ahead(Railway railway) {
    return new StandingPlan(
        railway.timeline(), railway.ahead().stream(), Recorders.of(List.of(), List.of(), railway));
  }

  public static StandingPlan of(Plan saved, Railway railway) {
    if (!saved.check().isValid()) {
      throw new PcarpException(
          PcarpException.Kind.NO_PLAN,
          "A plan that breaks a rule cannot be carried on. " + saved.check().brokenRules().get(0),
          null);
    }
    return new StandingPlan(
        railway.timeline(),
        Stream.concat(Stream.of(Roster.of(saved, railway.timeline())), railway.ahead().stream()),
        Recorders.of(saved.instance().edges(), VehicleLookup.fleetOf(saved.instance()), railway));
  }

  /** With other ids for the edges, and other names for the vehicles. */
  public StandingPlan renamed(UnaryOperator<String> id, UnaryOperator<String> name) {
    return new StandingPlan(
        timeline,
        layers.stream().map(layer -> layer.roster.mapped(id, name, date -> date)),
        recorders.renamed(id));
  }

  /** The same shifts, which record what another track asks for and another fleet measures. */
  public StandingPlan with(List<Edge> edges, List<Vehicle> fleet, Railway railway) {
    return new StandingPlan(
        timeline, layers.stream().map(layer -> layer.roster), Recorders.of(edges, fleet, railway));
  }

  Recorders recorders() {
    return recorders;
  }

  /** What a vehicle's day is a pass for. */
  public Set<RequirementId> passes(Duty duty, int day) {
    return recorders.passes(duty.vehicle, duty.day, timeline.date(day));
  }

  /** Whether a vehicle has a shift on a day, and a calendar lets all of it be driven. */
  public boolean drives(String vehicle, int day, CalendarWindow calendar) {
    List<Roster.Crossing> crossings =
        day(vehicle, day).map(Roster.Day::crossings).orElse(List.of());
    return !crossings.isEmpty()
        && crossings.stream().allMatch(each -> calendar.allows(vehicle, each.edge(), day));
  }

  private Optional<Layer> layer(int day) {
    return layers.stream()
        .limit(day < 0 ? 1 : layers.size())
        .filter(layer -> layer.roster.repeats() || (day >= layer.first && day < layer.end()))
        .findFirst();
  }

  public boolean covers(int day) {
    return layer(day).isPresent();
  }

  /** The length of the saved plan, if that is a cycle; or else 0. */
  public int daysRunBefore() {
    return layers.get(0).roster.repeats() ? layers.get(0).end() : 0;
  }

  /** The day after the last that is covered; or where a cycle stands, a whole round after a day. */
  public int endOfAllPasses(int from) {
    int end = from;
    for (Layer layer : layers) {
      end = layer.roster.repeats() ? end + layer.roster.days() : Math.max(end, layer.end());
    }
    return end;
  }

  /**
   * The day after the last of which crews may have heard by a day: of a cycle, that day's round.
   */
  public int endOfAnnounced(int day) {
    int end = 0;
    for (Layer layer : layers) {
      int length = layer.roster.days();
      int rounds = layer.roster.repeats() ? Math.floorDiv(day - layer.first, length) : 0;
      end = Math.max(end, layer.end() + rounds * length);
    }
    return end;
  }

  /** None where the day is not covered. */
  public List<Duty> duties(int day) {
    return layer(day)
        .map(
            layer ->
                IntStream.range(0, layer.roster.lines().size())
                    .mapToObj(
                        at -> new Duty(layer.roster.lines().get(at).vehicle(), layer.day(at, day)))
                    .toList())
        .orElse(List.of());
  }

  /** Empty where nothing is planned for the vehicle, not even a rest. */
  public Optional<Roster.Day> day(String vehicle, int day) {
    return layer(day)
        .flatMap(
            layer ->
                Optional.ofNullable(layer.vehicles.get(vehicle)).map(at -> layer.day(at, day)));
  }

  /** Where a vehicle is on a morning from 0 on. It stays where its last planned day left it. */
  public Optional<String> station(String vehicle, int morning) {
    return IntStream.iterate(morning - 1, day -> day >= 0, day -> day - 1)
        .mapToObj(day -> day(vehicle, day))
        .flatMap(Optional::stream)
        .findFirst()
        .map(Roster.Day::night)
        .or(
            () ->
                layers.get(0).roster.lines().stream()
                    .filter(line -> line.vehicle().equals(vehicle))
                    .findFirst()
                    .map(Roster.Line::start));
  }

  /**
   * The nights running that a vehicle has spent away from a station by a morning.
   *
   * @param earlier those before day 0, for a plan that has not run before
   */
  public int nightsAway(String vehicle, String home, int morning, int earlier) {
    int nights = 0;
    for (int night = morning - 1; night >= -daysRunBefore(); night--) {
      Optional<String> station =
          night < 0 ? day(vehicle, night).map(Roster.Day::night) : station(vehicle, night + 1);
      if (station.equals(Optional.of(home))) {
        return nights;
      }
      nights++;
    }
    return Math.min(Limits.maxSpan(), nights + earlier);
  }

  /** Each requirement's first pass from a day on, and all its passes in so many days from there. */
  public NextPasses nextPasses(int from, int days, RailwayCalendar said) {
    Map<RequirementId, BitSet> standing = new HashMap<>();
    Map<RequirementId, BitSet> calledOff = new HashMap<>();
    int end = Math.max(endOfAllPasses(from), from + days);
    CalendarWindow calendar = said.window(timeline, end + LONGEST_WAIT, false);
    for (int day = from; day < end + LONGEST_WAIT; day++) {
      if (day >= end && standing.keySet().containsAll(calledOff.keySet())) {
        break;
      }
      for (Duty duty : duties(day)) {
        for (RequirementId id : passes(duty, day)) {
          boolean stands = !duty.vehicle.isEmpty() && calendar.allows(duty.vehicle, id.edge(), day);
          (stands ? standing : calledOff).computeIfAbsent(id, any -> new BitSet()).set(day);
        }
      }
    }
    layers
        .get(layers.size() - 1)
        .roster
        .next()
        .forEach(
            (id, date) -> {
              int day = timeline.onOrAfter(date);
              if (day >= from && !calendar.closed(id.edge()).get(day)) {
                standing.computeIfAbsent(id, any -> new BitSet()).set(day);
              }
            });
    return new NextPasses(standing, calledOff);
  }

  /** What stands from a day on, to be kept ahead of a plan that ends there. */
  public List<Roster> from(int day) {
    List<Roster> kept = new ArrayList<>();
    for (Layer layer : layers) {
      Roster roster = layer.roster;
      int past = Math.max(0, day - layer.first);
      if (roster.repeats()) {
        kept.add(roster);
      } else if (past < roster.days()) {
        List<Roster.Line> lines =
            roster.lines().stream()
                .map(
                    line ->
                        new Roster.Line(
                            line.vehicle(),
                            line.station(past),
                            line.days().subList(past, roster.days())))
                .toList();
        kept.add(new Roster(timeline.date(layer.first + past), false, lines, roster.next()));
      }
    }
    return kept;
  }
}
